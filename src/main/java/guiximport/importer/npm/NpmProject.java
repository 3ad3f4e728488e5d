package guiximport.importer.npm;

import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import guiximport.text.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A package that is read from its files. Nothing is built, so they have to be ready for use. */
record NpmProject(SourceProject project, Manifest manifest, SourceTree tree) {
  static final String MANIFEST = "package.json";

  private static final String PNPM_WORKSPACE = "pnpm-workspace.yaml";

  /** A dependency that pnpm's workspace gives the range of, such as {@code catalog:tools}. */
  private static final String CATALOG = "catalog:";

  static NpmProject of(SourceProject project) {
    Data json =
        Projects.parse(project, project.manifestName().orElse(MANIFEST), Json::parse)
            .orElseThrow(
                () ->
                    new Problem.Malformed(
                            project.place(), "expected a package.json file, found none")
                        .exception());
    if (!json.get("name").text().matches(Name.FORM)) {
      throw new Problem.Refused(
              "expected a package's name in the package.json of "
                  + project.place()
                  + ", found none",
              "give the directory of a package, or package-lock.json for what an application needs")
          .exception();
    }
    NpmProject read =
        new NpmProject(
            project,
            new Manifest(withCatalog(project, json), Data.absent()),
            Projects.tree(project, Selection.NONE));
    read.buildScript()
        .ifPresent(
            script ->
                read.missingFile()
                    .ifPresent(
                        file -> {
                          throw new Problem.Refused(
                                  project.place()
                                      + " lacks "
                                      + file
                                      + ", which its '"
                                      + script
                                      + "' script makes, and we run no code",
                                  "import "
                                      + json.get("name").text()
                                      + " from the registry, or give the archive that 'npm pack' makes of it")
                              .exception();
                        }));
    return read;
  }

  Optional<String> buildScript() {
    return Stream.of("build", "prepack", "prepublishOnly", "prepare", "prepublish")
        .filter(script -> manifest.get("scripts", script).isPresent())
        .findFirst();
  }

  /** The first entry point that is not there, in any of the spellings that Node.js tries. */
  private Optional<String> missingFile() {
    return Stream.of("main", "bin", "exports")
        .flatMap(key -> leaves(manifest.get(key)))
        .map(Projects::normalized)
        .filter(path -> !path.isEmpty() && !path.contains("*") && !path.matches(".*\\.d\\.[cm]?ts"))
        .filter(
            path ->
                Stream.of("", ".js", ".json", "/index.js")
                        .noneMatch(ending -> tree.has(path + ending))
                    && tree.under(path).paths().isEmpty())
        .findFirst();
  }

  private static Stream<String> leaves(Data value) {
    return Stream.concat(
        value.texts().stream(), value.fields().values().stream().flatMap(NpmProject::leaves));
  }

  private static Data withCatalog(SourceProject project, Data json) {
    Lazy<Data> workspace =
        new Lazy<>(
            () ->
                Projects.holding(project, PNPM_WORKSPACE)
                    .flatMap(root -> Projects.parse(root, PNPM_WORKSPACE, Yaml::parse))
                    .orElse(Data.absent()));
    Map<String, Data> fields = new LinkedHashMap<>(json.fields());
    for (String table : Requirements.TABLES) {
      Map<String, Data> needs = new LinkedHashMap<>(json.get(table).fields());
      needs.replaceAll(
          (name, wanted) ->
              !wanted.text().startsWith(CATALOG)
                  ? wanted
                  : Stream.of(
                          workspace
                              .get()
                              .get("catalogs", wanted.text().substring(CATALOG.length()), name),
                          workspace.get().get("catalog", name))
                      .filter(Data::isPresent)
                      .findFirst()
                      .orElse(wanted));
      fields.computeIfPresent(
          table, (key, old) -> new Data.Mapping(needs, old.line(), old.column()));
    }
    return new Data.Mapping(fields, json.line(), json.column());
  }

  /**
   * The dependencies that are other members of its workspace, whatever range is written for them.
   */
  List<OwnSources.Pin> members() {
    Map<String, String> wanted = new TreeMap<>();
    Requirements.TABLES.forEach(table -> wanted.putAll(manifest.table(table)));
    Map<String, Location> members = new TreeMap<>();
    Projects.upwards(project)
        .filter(root -> !globs(root).isEmpty())
        .findFirst()
        .ifPresent(
            root -> {
              List<String> globs = globs(root);
              String up =
                  "../"
                      .repeat(
                          project.pathFrom(root).isEmpty()
                              ? 0
                              : project.pathFrom(root).split("/", -1).length);
              root.tree(
                      path ->
                          path.endsWith("/" + MANIFEST)
                                  && !path.contains("node_modules/")
                                  && Projects.isListed(directoryOf(path), globs)
                              ? Limits.KEPT_FILE_BYTES
                              : 0)
                  .texts()
                  .forEach(
                      (path, text) -> {
                        if (path.endsWith("/" + MANIFEST)) {
                          members.putIfAbsent(
                              SyntaxException.in(root.place() + "/" + path, () -> Json.parse(text))
                                  .get("name")
                                  .text(),
                              Location.path(project, up + directoryOf(path)));
                        }
                      });
            });
    wanted.forEach(
        (name, range) -> {
          if (range.startsWith("workspace:") && !range.contains("/")) {
            members.putIfAbsent(
                name, Location.unreadable(range, "no member of the workspace has that name"));
          }
        });
    members.keySet().retainAll(wanted.keySet());
    return members.entrySet().stream()
        .map(
            member ->
                new OwnSources.Pin(member.getKey(), member.getValue(), "The workspace", false))
        .toList();
  }

  private static List<String> globs(SourceProject root) {
    Data listed =
        Projects.parse(root, MANIFEST, Json::parse).orElse(Data.absent()).get("workspaces");
    return Stream.of(
            listed,
            listed.get("packages"),
            Projects.parse(root, PNPM_WORKSPACE, Yaml::parse).orElse(Data.absent()).get("packages"))
        .flatMap(list -> list.texts().stream())
        .toList();
  }

  private static String directoryOf(String path) {
    return path.substring(0, path.lastIndexOf('/'));
  }
}
