package guiximport.importer.pypi;

import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Python project's files, from an sdist, a checkout or a directory.
 *
 * @param directory its place in its source; "" if it is the whole
 */
record Sdist(
    NamedFiles files,
    PyProject pyproject,
    Setuptools setuptools,
    Scripts scripts,
    ConstantModules modules,
    Python python,
    String directory) {
  /** No back end, or one such as {@code setuptools.build_meta}. */
  private static final Pattern SETUPTOOLS_OR_NONE = Pattern.compile("|setuptools\\..*");

  /** A file such as {@code gear/__init__.py}, or a test. */
  private static final Pattern FRONT = Pattern.compile(KeptFiles.FRONT + "|" + KeptFiles.TESTS);

  /** For a tree of which no more can be read. */
  static Sdist of(SourceTree tree, Python python) {
    return of(new NamedFiles(tree, tree::text), python, "");
  }

  static Sdist of(Download archive, Python python) {
    return of(archive, Archives.tree(archive, KeptFiles.selection()), python);
  }

  /** The tree has the {@link KeptFiles}; any other file is read from the archive. */
  static Sdist of(Download archive, SourceTree tree, Python python) {
    return of(
        new NamedFiles(
            tree,
            file ->
                tree.has(file)
                    ? Archives.tree(archive, Selection.whole(Pattern.quote(file))).text(file)
                    : Optional.empty()),
        python,
        "");
  }

  static Sdist of(SourceProject project, Python python) {
    return of(
        new NamedFiles(
            Surroundings.withNotices(project, project.tree(KeptFiles.selection())), project::text),
        python,
        project.directory());
  }

  private static Sdist of(NamedFiles files, Python python, String directory) {
    ConstantModules modules = new ConstantModules(files, python);
    return new Sdist(
        files,
        SyntaxException.in(
            "pyproject.toml",
            () -> PyProject.parse(files.tree().text("pyproject.toml").orElse(""))),
        Setuptools.of(files, modules),
        new Scripts(files.tree()),
        modules,
        python,
        directory);
  }

  SourceTree tree() {
    return files.tree();
  }

  /**
   * Everything that the files state. Generated metadata is the most complete, and comes first. The
   * requirements are left unknown unless they are known in full.
   */
  Metadata metadata() {
    Metadata stated = description();
    return stated.requirements() != null
        ? stated
        : stated.or(Metadata.requiring(completeRequirements()));
  }

  String name() {
    return description().name();
  }

  private Metadata description() {
    return tree()
        .text("PKG-INFO")
        .map(text -> PkgInfo.parse(text, false))
        .orElse(Metadata.NONE)
        .or(pyproject.metadata())
        .or(Poetry.metadata(pyproject.root().get("tool", "poetry")))
        .or(Flit.metadata(pyproject.root().get("tool", "flit", "metadata"), tree()))
        .or(setuptools.metadata());
  }

  /** What the manifests themselves require, as far as that can be read. */
  Declared declared() {
    return new Manifests(pyproject, setuptools, files).declared();
  }

  /** An egg's list is fresh in an sdist, but may be a leftover in a working directory. */
  private @Nullable List<Requirement> completeRequirements() {
    boolean settled = new Manifests(pyproject, setuptools, files).areStatic();
    List<Requirement> generated = settled ? null : eggRequirements();
    if (generated != null && tree().has("PKG-INFO")) {
      return generated;
    }
    Declared declared = declared();
    return declared.gaps(python, Set.of()).isEmpty()
            && (settled || !declared.requirements().isEmpty())
        ? declared.requirements()
        : generated;
  }

  boolean hasEggInfo() {
    return !tree().matching("(src/)?[^/]+\\.egg-info/PKG-INFO").isEmpty();
  }

  private @Nullable List<Requirement> eggRequirements() {
    return tree().matching("((src|lib|python)/)?[^/]+\\.egg-info/requires\\.txt").stream()
        .min(Comparator.comparing(String::length))
        .flatMap(tree()::text)
        .map(RequiresTxt::parse)
        .orElse(null);
  }

  /** Whether the package's own code, as far as we read it, imports a module. */
  boolean imports(String module) {
    Pattern statement = Pattern.compile("(?m)^\\s*(import|from) " + module + "\\b");
    return tree().texts().entrySet().stream()
        .anyMatch(
            file ->
                file.getKey().matches(".*/.*\\.py") && statement.matcher(file.getValue()).find());
  }

  boolean usesPbr() {
    return setuptools.usesPbr() || !tree().matching("[^/]+\\.egg-info/pbr\\.json").isEmpty();
  }

  List<Requirement> buildRequirements() {
    List<Requirement> requirements = new ArrayList<>(pyproject.buildRequirements());
    requirements.addAll(setuptools.requirements("setup_requires"));
    if (usesPbr()) {
      requirements.add(Requirement.of("pbr"));
    }
    if (pyproject.buildRequirements().isEmpty()
        || usesPbr()
        || SETUPTOOLS_OR_NONE
            .matcher(pyproject.root().get("build-system", "build-backend").text())
            .matches()) {
      requirements.add(Requirement.of("setuptools"));
    }
    // setuptools-scm does nothing unless it is configured.
    boolean usesScm =
        pyproject.root().get("tool", "setuptools_scm").isPresent()
            || setuptools.script().contains("scm")
            || pyproject.root().get("tool", "setuptools", "dynamic", "version").fields().isEmpty();
    requirements.removeIf(requirement -> !usesScm && requirement.key().equals("setuptools-scm"));
    return requirements;
  }

  /** The requirements of a pip file in the tree, and of those that it includes. */
  List<Requirement> requirementsIn(String file) {
    Declared declared = new Declared(files);
    declared.file(file, Marker.always(), file);
    return declared.requirements();
  }

  /** Whether a file speaks for the project, as a module deep inside or a bundled one may not. */
  static boolean isFront(String path) {
    return FRONT.matcher(path).matches();
  }
}
