package guiximport.importer.gem;

import guiximport.importer.Context;
import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.model.Constraint;
import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A gem that is read from a directory, a repository or a .gem file of the user's. */
record GemProject(
    SourceProject project,
    String name,
    Projects.Version version,
    Source source,
    Gemspec spec,
    Constraint ruby,
    SourceTree tree,
    Optional<String> gemspec,
    List<String> doubts) {
  /** A version as RubyGems allows it, such as {@code 1.0.rc1}. */
  private static final Pattern VERSION = Pattern.compile("\\d[\\w.-]*");

  /** The gem of this name. Bundler looks for it two levels deep. */
  static SourceProject holding(SourceProject source, String name) {
    return source
        .tree(Selection.NONE)
        .matching("([^/]+/){0,3}" + Pattern.quote(name) + "\\.gemspec")
        .stream()
        .min(Comparator.comparing(String::length))
        .flatMap(path -> Projects.at(source, path.substring(0, path.lastIndexOf('/') + 1)))
        .orElse(source);
  }

  /** {@code wanted} decides between several gemspecs. */
  static GemProject of(SourceProject project, String wanted) {
    List<String> names =
        project.manifestName().map(List::of).orElseGet(() -> Projects.fileNames(project));
    List<String> gemspecs = names.stream().filter(file -> file.endsWith(".gemspec")).toList();
    List<String> gems = names.stream().filter(file -> file.endsWith(".gem")).toList();
    Optional<Path> directory = Projects.localDirectory(project);
    if (gemspecs.isEmpty() && gems.size() == 1 && directory.isPresent()) {
      return packed(project, directory.get().resolve(gems.get(0)));
    }
    String file =
        gemspecs.stream()
            .filter(each -> gemspecs.size() == 1 || each.equals(wanted + ".gemspec"))
            .findFirst()
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "expected one .gemspec file in "
                                + project.place()
                                + ", found "
                                + (gemspecs.isEmpty() ? "none" : String.join(", ", gemspecs)),
                            gemspecs.isEmpty()
                                ? "import a published gem by its name, or give an application's Gemfile.lock"
                                : "give the one that you mean")
                        .exception());
    SourceTree tree = Projects.tree(project, TagSource.FILES);
    GemspecCode code =
        GemspecCode.parse(
            project.text(file).orElse(""), tree.paths(), path -> fileOf(project, path));
    List<String> doubts =
        new ArrayList<>(code.doubts().stream().map(doubt -> file + ": " + doubt).toList());
    if (code.name().isEmpty() && code.version().isEmpty() && code.spec().summary().isEmpty()) {
      throw new Problem.Refused(
              project.place()
                  + "/"
                  + file
                  + " computes the whole specification, and we run no code",
              "run 'gem build " + file + "', and give the .gem file")
          .exception();
    }
    if (code.name().isEmpty()) {
      doubts.add(file + " computes the gem's name, so that of the file stands in");
    }
    Projects.Version version =
        Projects.version(
            project, VERSION.matcher(code.version()).matches() ? code.version() : "", file);
    return new GemProject(
        project,
        code.name().isEmpty() ? file.replaceFirst("\\.gemspec$", "") : code.name(),
        version,
        project.source(version.number()),
        code.spec(),
        code.ruby(),
        tree,
        Optional.of(file),
        doubts);
  }

  /** A gemspec may read a file of the directories above it, but of nowhere else. */
  private static Optional<String> fileOf(SourceProject project, String path) {
    String plain = Projects.normalized(path);
    return Projects.upwards(project)
        .skip(Projects.climbs(plain))
        .findFirst()
        .flatMap(directory -> directory.text(plain.replace("../", "")));
  }

  private static GemProject packed(SourceProject project, Path file) {
    GemFile gem = GemFile.read(file, file.toString(), TagSource.FILES);
    return SyntaxException.in(
        file.toString(),
        () -> {
          Data metadata = Yaml.parse(gem.metadata());
          String platform = metadata.get("platform").text();
          return new GemProject(
              project,
              metadata.required("name"),
              new Projects.Version(metadata.get("version").required("version"), List.of()),
              new Source.Local(file, false, false),
              Gemspec.parse(gem.metadata()),
              Constraint.ANY,
              gem.tree(),
              Optional.empty(),
              platform.matches("|ruby")
                  ? List.of()
                  : List.of("the gem is precompiled for " + platform));
        });
  }

  /** What its Gemfile.lock, if it has one, takes from elsewhere than a server. */
  List<OwnSources.Pin> pins(Context context) {
    return gemspec
        .flatMap(unused -> Projects.parse(project, "Gemfile.lock", GemfileLock::parse))
        .stream()
        .flatMap(lock -> lock.gems().stream())
        .flatMap(
            gem ->
                LockedGems.location(context, gem, project)
                    .or(
                        () ->
                            LockedGems.server(gem)
                                .map(
                                    url ->
                                        Location.unreadable(
                                            url, "give Gemfile.lock for the gems of that server")))
                    .map(
                        location -> new OwnSources.Pin(gem.name(), location, "Gemfile.lock", false))
                    .stream())
        .toList();
  }
}
