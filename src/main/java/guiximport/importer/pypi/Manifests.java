package guiximport.importer.pypi;

import guiximport.text.Data;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Finds a project's requirements in whichever manifest its back end would read. */
record Manifests(PyProject pyproject, Setuptools setuptools, NamedFiles files) {
  private static final String FILE = "pyproject.toml";

  /** Whether {@code [project]} holds them all. */
  boolean areStatic() {
    Data project = pyproject.root().get("project");
    return project.isPresent()
        && !isDynamic("dependencies")
        && !isDynamic("optional-dependencies")
        && (project.get("dependencies").isPresent() || !tool("poetry", "dependencies").isPresent());
  }

  Declared declared() {
    Declared declared = new Declared(files);
    Data project = pyproject.root().get("project");
    declared.lines(project.get("dependencies").texts(), Marker.always(), FILE);
    forExtras(
        project.get("optional-dependencies"),
        (extra, list) -> declared.lines(list.texts(), extra, FILE));
    if (areStatic()) {
      return declared;
    }
    boolean named = declareFiles(declared);
    boolean settled = project.isPresent() && !isDynamic("dependencies");
    if (tool("poetry", "dependencies").isPresent() && !project.get("dependencies").isPresent()) {
      Poetry.declare(tool("poetry"), declared);
    } else if (tool("flit", "metadata").isPresent()) {
      Data flit = tool("flit", "metadata");
      declared.lines(flit.get("requires").texts(), Marker.always(), FILE);
      forExtras(
          flit.get("requires-extra"), (extra, list) -> declared.lines(list.texts(), extra, FILE));
    } else {
      if (!named && !settled) {
        setuptools.declareRequirements(declared);
      }
      setuptools.declareExtras(declared);
      if (!named && isDynamic("dependencies") && !setuptools.statesRequirements()) {
        declared.gap(Marker.always(), FILE + " leaves the dependencies to its back end");
      }
    }
    return declared;
  }

  /** Returns whether a file is named for the requirements at run time. */
  private boolean declareFiles(Declared declared) {
    Data dynamic = tool("setuptools", "dynamic");
    Data hatch = tool("hatch", "metadata", "hooks", "requirements_txt");
    List<String> main =
        Stream.of(dynamic.get("dependencies", "file"), hatch.get("files"), hatch.get("filename"))
            .flatMap(list -> list.texts().stream())
            .toList();
    if (main.isEmpty() && hatch.isPresent() && isDynamic("dependencies")) {
      main = List.of("requirements.txt");
    }
    main.forEach(file -> declared.file(file, Marker.always(), FILE));
    forExtras(
        dynamic.get("optional-dependencies"),
        (extra, entry) ->
            entry.get("file").texts().forEach(file -> declared.file(file, extra, FILE)));
    forExtras(
        hatch.get("optional-dependencies"),
        (extra, list) -> list.texts().forEach(file -> declared.file(file, extra, FILE)));
    // This plug-in is a common way to write a workspace's own version into the list.
    Data templated = tool("hatch", "metadata", "hooks", "uv-dynamic-versioning");
    declared.lines(templated.get("dependencies").texts(), Marker.always(), FILE);
    forExtras(
        templated.get("optional-dependencies"),
        (extra, list) -> declared.lines(list.texts(), extra, FILE));
    return !main.isEmpty() || templated.get("dependencies").isPresent();
  }

  private static void forExtras(Data table, BiConsumer<Marker, Data> action) {
    table.fields().forEach((extra, value) -> action.accept(Marker.forExtra(extra), value));
  }

  private boolean isDynamic(String field) {
    return pyproject.root().get("project", "dynamic").texts().contains(field);
  }

  private Data tool(String... path) {
    return pyproject.root().get("tool").get(path);
  }
}
