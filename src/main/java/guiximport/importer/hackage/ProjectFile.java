package guiximport.importer.hackage;

import guiximport.importer.Context;
import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.model.Digest;
import guiximport.model.Problem;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.Lazy;
import guiximport.text.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads where cabal.project, or else stack.yaml, takes packages from in place of Hackage. */
record ProjectFile(Context context, SourceProject project, List<String> wanted) {
  private static final String CABAL = "cabal.project";
  private static final String STACK = "stack.yaml";

  /** Either file may be in a directory above the package. */
  List<OwnSources.Pin> pins() {
    return Projects.holding(project, CABAL)
        .flatMap(
            root -> Projects.parse(root, CABAL, text -> ofCabal(root, CabalSyntax.parse(text))))
        .or(
            () ->
                Projects.holding(project, STACK)
                    .flatMap(
                        root ->
                            Projects.parse(root, STACK, text -> ofStack(root, Yaml.parse(text)))))
        .orElse(List.of());
  }

  /** Conditions are not evaluated: what any branch names counts. */
  private List<OwnSources.Pin> ofCabal(SourceProject root, List<Stanza> stanzas) {
    List<String> listed =
        Stream.of("packages", "optional-packages")
            .flatMap(field -> Stanza.fields(stanzas, field).stream())
            .flatMap(field -> field.words().stream())
            .toList();
    List<OwnSources.Pin> pins = new ArrayList<>(members(root, listed, CABAL));
    for (Stanza stanza : stanzas) {
      if (stanza instanceof Stanza.Section section
          && section.kind().equals("source-repository-package")) {
        Function<String, List<String>> words =
            field ->
                Stanza.fields(section.body(), field).stream()
                    .flatMap(found -> found.words().stream())
                    .filter(word -> !word.equals("--"))
                    .toList();
        UnaryOperator<String> first =
            fields ->
                Stream.of(fields.split(" "))
                    .flatMap(field -> words.apply(field).stream())
                    .findFirst()
                    .orElse("");
        pins.addAll(
            first.apply("type").equalsIgnoreCase("git")
                ? inGit(
                    first.apply("location"),
                    first.apply("tag branch"),
                    words.apply("subdir"),
                    CABAL)
                : List.of(
                    pin(
                        Location.unreadable(first.apply("location"), "only Git is supported"),
                        CABAL)));
      } else if (stanza instanceof Stanza.Section section) {
        pins.addAll(ofCabal(root, section.body()));
      }
    }
    return pins;
  }

  private List<OwnSources.Pin> ofStack(SourceProject root, Data file) {
    List<String> listed = new ArrayList<>(file.get("packages").texts());
    file.get("extra-deps").texts().stream()
        .filter(entry -> entry.contains("/"))
        .forEach(listed::add);
    List<OwnSources.Pin> pins = new ArrayList<>(members(root, listed, STACK));
    for (Data entry : file.get("extra-deps").items()) {
      String url =
          entry.get("github").isPresent()
              ? "https://github.com/" + entry.get("github").text()
              : entry.get("git").text();
      if (!url.isEmpty()) {
        pins.addAll(inGit(url, entry.get("commit").text(), entry.get("subdirs").texts(), STACK));
      } else if (entry.get("url").isPresent()) {
        pins.add(
            pin(
                Location.archive(
                    context.http(),
                    entry.get("url").text(),
                    Digest.ifGiven("SHA-256", entry.get("sha256").text())),
                STACK));
      } else if (entry.get("hg").isPresent()) {
        pins.add(pin(Location.unreadable(entry.get("hg").text(), "only Git is supported"), STACK));
      }
    }
    return pins;
  }

  private List<OwnSources.Pin> inGit(
      String url, String revision, List<String> directories, String file) {
    return (directories.isEmpty() ? List.of("") : directories)
        .stream()
            .map(directory -> pin(Location.git(context.git(), url, revision, directory), file))
            .toList();
  }

  /**
   * An entry is an address, or a pattern for directories or Cabal files. A Cabal file is named
   * after its package.
   */
  private List<OwnSources.Pin> members(SourceProject root, List<String> entries, String file) {
    List<OwnSources.Pin> pins = new ArrayList<>();
    String down = project.pathFrom(root);
    String up = down.isEmpty() ? "" : "../".repeat(down.split("/", -1).length);
    Lazy<List<String>> manifests =
        new Lazy<>(() -> root.tree(Selection.NONE).matching(".*\\.cabal"));
    for (String entry : entries) {
      String glob = entry.replaceFirst("[^/]*\\.cabal$", "");
      if (entry.contains("://")) {
        pins.add(pin(Location.archive(context.http(), entry, List.of()), file));
      } else if (Projects.climbs(glob) > 0 || LocalProject.isArchiveName(entry)) {
        pins.add(pin(Location.path(project, up + glob), file));
      } else {
        for (String path : manifests.get()) {
          String directory = path.substring(0, Math.max(0, path.lastIndexOf('/')));
          if (Projects.isListed(directory, List.of(glob))) {
            pins.add(
                new OwnSources.Pin(
                    path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.cabal$", ""),
                    Location.path(project, up + directory),
                    file,
                    false));
          }
        }
      }
    }
    return pins;
  }

  private OwnSources.Pin pin(Location location, String file) {
    return OwnSources.unnamed(
        location, file, wanted, source -> manifestOf(source).replaceFirst("\\.cabal$", ""));
  }

  /**
   * The name of a package's Cabal file. Only hpack reads package.yaml, from which it makes that.
   */
  static String manifestOf(SourceProject project) {
    List<String> names = Projects.fileNames(project);
    List<String> manifests =
        project
            .manifestName()
            .filter(name -> !name.equals("package.yaml"))
            .map(List::of)
            .orElseGet(() -> names.stream().filter(name -> name.matches(".+\\.cabal")).toList());
    if (manifests.isEmpty() && names.contains("package.yaml")) {
      throw new Problem.Refused(
              "expected a .cabal file in "
                  + project.place()
                  + ", found only package.yaml, which is hpack's",
              "run hpack to make it from package.yaml")
          .exception();
    }
    if (manifests.size() != 1) {
      throw new Problem.Refused(
              "expected one .cabal file in "
                  + project.place()
                  + ", found "
                  + (manifests.isEmpty() ? "none" : String.join(", ", manifests)),
              "name the package's own directory or its .cabal file")
          .exception();
    }
    return manifests.get(0);
  }
}
