package guiximport.importer.pypi;

import guiximport.importer.common.project.Projects;
import guiximport.model.PackageName;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.Toml;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the version of a project that has no generated metadata, where its manifest says it is. */
record StatedVersion(Sdist sdist) {
  /** A line such as {@code __version__ = "1.0"} or {@code VERSION: str = "v1.0"}. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?m)^(__version__|VERSION|version)(?: *: *\\w+)? *= *(?:\\w+ *= *)?[\"']v?(\\d[^\"'\\s]*)[\"']");

  /** The version in {@code project('gear', 'c', version: '1.0')}. */
  private static final Pattern MESON =
      Pattern.compile("\\bproject\\s*\\([^)]{0,500}?\\bversion\\s*:\\s*'([^']+)'");

  /** A file that may hold a version, such as {@code gear/about.py} or {@code VERSION}. */
  private static final Pattern VERSION_FILE =
      Pattern.compile("(?i)(?!setup\\.py$).*(?:\\.py|version[^/]*)");

  /** A build requirement that takes the version from Git, such as {@code hatch-vcs}. */
  private static final Pattern ASKS_GIT =
      Pattern.compile(".*-(?:scm|vcs|versioning)|versioneer|versioningit|pbr");

  /** What stands in a manifest until a tool replaces it: {@code 0} or {@code 0.0.0}. */
  private static final Pattern PLACEHOLDER = Pattern.compile("0(?:\\.0){0,2}");

  /** Empty if it is computed, and so is best told by a tag. */
  Optional<String> find(Metadata stated) {
    boolean asksGit = asksGit();
    if (!stated.version().isEmpty()
        && !(asksGit && PLACEHOLDER.matcher(stated.version()).matches())) {
      return Optional.of(stated.version());
    }
    return named(stated.name(), asksGit)
        .map(String::strip)
        .filter(text -> Version.parse(text).isPresent())
        .map(text -> text.replaceFirst("^v", ""));
  }

  private Optional<String> named(String project, boolean asksGit) {
    Data tool = sdist.pyproject().root().get("tool");
    Data dynamic = tool.get("setuptools", "dynamic", "version");
    String configured = sdist.setuptools().config().get("metadata", "version");
    if (dynamic.get("attr").isPresent() || configured.startsWith("attr:")) {
      return attribute(
          dynamic.get("attr").isPresent()
              ? dynamic.get("attr").text()
              : configured.substring("attr:".length()).strip());
    }
    Optional<String> file =
        Stream.of(
                dynamic.get("file"),
                tool.get("hatch", "version", "path"),
                tool.get("pdm", "version", "path"),
                tool.get("pdm", "version", "from"),
                tool.get("scikit-build", "metadata", "version", "input"))
            .flatMap(path -> path.texts().stream())
            .findFirst()
            .or(
                () ->
                    configured.startsWith("file:")
                        ? Optional.of(configured.substring("file:".length()).strip())
                        : Optional.empty());
    if (file.isPresent()) {
      return inFile(file.get());
    }
    if (asksGit) {
      return Optional.empty();
    }
    if (sdist.setuptools().argument("version") instanceof Value.Unknown computed) {
      file = sdist.files().spelledBy(computed.clues(), VERSION_FILE.asMatchPredicate());
    }
    return file.isPresent() ? inFile(file.get()) : byConvention(project, tool);
  }

  private Optional<String> byConvention(String project, Data tool) {
    String backend = sdist.pyproject().root().get("build-system", "build-backend").text();
    if (backend.equals("mesonpy")) {
      return sdist
          .files()
          .text("meson.build")
          .flatMap(text -> MESON.matcher(text).results().findFirst())
          .map(match -> match.group(1));
    }
    if (backend.equals("maturin")) {
      String manifest =
          Projects.directoryOf(tool.get("maturin", "manifest-path").text()) + "Cargo.toml";
      return cargo(manifest, "package", "version")
          .or(() -> cargo("Cargo.toml", "workspace", "package", "version"));
    }
    String module =
        Stream.of(tool.get("flit", "module", "name"), tool.get("flit", "metadata", "module"))
            .flatMap(name -> name.texts().stream())
            .findFirst()
            .orElse(PackageName.hyphenated(project).replace('-', '_'));
    return Stream.of("", ".__about__", ".__version__", "._version", ".version")
        .flatMap(inner -> attribute(module + inner + ".__version__").stream())
        .findFirst()
        .or(this::inOnlyPackage);
  }

  /** A project's package may have another name than it has; with several, none is sure to be it. */
  private Optional<String> inOnlyPackage() {
    List<String> packages =
        sdist.tree().matching("(src/)?(?!tests?/|docs?/|examples?/)[^/]+/__init__\\.py");
    return packages.size() == 1 ? inFile(packages.get(0)) : Optional.empty();
  }

  private Optional<String> cargo(String manifest, String... path) {
    return sdist
        .files()
        .text(manifest)
        .map(text -> SyntaxException.in(manifest, () -> Toml.parse(text)).get(path).text())
        .filter(text -> !text.isEmpty());
  }

  private Optional<String> attribute(String reference) {
    int dot = reference.lastIndexOf('.');
    String module = dot < 0 ? "__init__" : reference.substring(0, dot);
    String stem = Pattern.quote(module.replace('.', '/'));
    // package_dir may put the module below any directory.
    return sdist
        .modules()
        .fileOf("", module)
        .or(() -> sdist.tree().matching("[^/]+/" + stem + "(/__init__)?\\.py").stream().findFirst())
        .flatMap(file -> constant(file, reference.substring(dot + 1)));
  }

  private Optional<String> inFile(String path) {
    String file = Projects.normalized(path);
    Optional<String> text = sdist.files().text(file);
    return text.map(String::strip)
        .filter(whole -> Version.parse(whole).isPresent())
        .or(
            () ->
                Stream.of("__version__", "VERSION", "version")
                    .flatMap(name -> constant(file, name).stream())
                    .findFirst());
  }

  /** Only the start of a module is kept, so the rest is searched if that does not tell. */
  private Optional<String> constant(String file, String name) {
    Value value = sdist.modules().of(file).get(name);
    if (value.isKnown() && !value.texts().isEmpty()) {
      return Optional.of(String.join(".", value.texts()));
    }
    return sdist.files().text(file).stream()
        .flatMap(text -> ASSIGNMENT.matcher(text).results())
        .filter(match -> match.group(1).equals(name))
        .map(match -> match.group(2))
        .findFirst();
  }

  private boolean asksGit() {
    Data tool = sdist.pyproject().root().get("tool");
    return tool.get("pdm", "version", "source").text().equals("scm")
        || tool.get("poetry-dynamic-versioning").isPresent()
        || sdist.setuptools().arguments().containsKey("use_scm_version")
        || sdist.tree().has("versioneer.py")
        || sdist.buildRequirements().stream()
            .map(Requirement::key)
            .anyMatch(ASKS_GIT.asMatchPredicate());
  }
}
