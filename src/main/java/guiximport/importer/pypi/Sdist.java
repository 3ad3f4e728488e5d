package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.model.SourceTree;
import guiximport.text.SyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Python project's files, from an sdist, a checkout or a directory. */
record Sdist(SourceTree tree, PyProject pyproject, Setuptools setuptools, Scripts scripts) {
  /** A part of a path that leads nowhere, such as {@code tests/../}. */
  private static final Pattern DETOUR = Pattern.compile("[^/]+/\\.\\./|^\\./");

  /** The end of a requirement with its indented notes, such as {@code # via pytest}. */
  private static final Pattern ENTRY_BREAK = Pattern.compile("\n(?=\\S)");

  /** No back end, or one such as {@code setuptools.build_meta}. */
  private static final Pattern SETUPTOOLS_OR_NONE = Pattern.compile("|setuptools\\..*");

  /** A script that has something like {@code open("requirements.txt")}. */
  private static final Pattern READS_REQUIREMENTS =
      Pattern.compile("(?s).*[\"'/]requirements\\.txt[\"'].*");

  /** A line such as {@code __version__ = "1.0"}. */
  private static final Pattern VERSION_ASSIGNMENT =
      Pattern.compile("(?m)^__version__(?: *: *str)? *= *(?:\\w+ *= *)?[\"'](\\d[^\"'\\s]*)[\"']");

  /** A file such as {@code gear/__init__.py}, or a test. */
  private static final Pattern FRONT = Pattern.compile(KeptFiles.FRONT + "|" + KeptFiles.TESTS);

  static Sdist of(SourceTree tree) {
    return new Sdist(
        tree,
        SyntaxException.in(
            "pyproject.toml", () -> PyProject.parse(tree.text("pyproject.toml").orElse(""))),
        Setuptools.of(tree),
        new Scripts(tree));
  }

  /** Everything that the files state. Generated metadata is the most complete, and comes first. */
  Metadata metadata() {
    Metadata generated =
        tree.text("PKG-INFO").map(text -> PkgInfo.parse(text, false)).orElse(Metadata.NONE);
    return generated
        .or(pyproject.metadata())
        .or(Metadata.requiring(eggRequirements()))
        .or(Poetry.metadata(pyproject.root().get("tool", "poetry")))
        .or(Flit.metadata(pyproject.root().get("tool", "flit", "metadata"), tree))
        .or(setuptools.metadata())
        .or(Metadata.requiring(listedRequirements()));
  }

  private @Nullable List<Requirement> eggRequirements() {
    return tree.matching("((src|lib|python)/)?[^/]+\\.egg-info/requires\\.txt").stream()
        .min(Comparator.comparing(String::length))
        .flatMap(tree::text)
        .map(RequiresTxt::parse)
        .orElse(null);
  }

  private @Nullable List<Requirement> listedRequirements() {
    boolean readsFile = usesPbr() || READS_REQUIREMENTS.matcher(setuptools.script()).matches();
    List<String> files = readsFile ? List.of("requirements.txt") : pyproject.dependencyFiles();
    List<Requirement> listed =
        Stream.concat(
                pyproject.plainDependencies().stream(),
                files.stream().flatMap(file -> requirementsIn(file).stream()))
            .toList();
    return listed.isEmpty() ? null : listed;
  }

  /** Whether the package's own code, as far as we read it, imports a module. */
  boolean imports(String module) {
    Pattern statement = Pattern.compile("(?m)^\\s*(import|from) " + module + "\\b");
    return tree.texts().entrySet().stream()
        .anyMatch(
            file ->
                file.getKey().matches(".*/.*\\.py") && statement.matcher(file.getValue()).find());
  }

  boolean usesPbr() {
    return setuptools.usesPbr() || !tree.matching("[^/]+\\.egg-info/pbr\\.json").isEmpty();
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

  /** What a file that pip-compile wrote says of its direct requirements; any other file, whole. */
  private static String withoutIndirect(String text) {
    return Stream.of(ENTRY_BREAK.split(text))
        .filter(entry -> !entry.contains("# via") || entry.contains(" -r "))
        .collect(joining("\n"));
  }

  /** The requirements of a pip file in the tree, and of those that it includes. */
  List<Requirement> requirementsIn(String file) {
    List<Requirement> requirements = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(List.of(file)); !pending.isEmpty(); ) {
      String path = pending.remove();
      // What pip-compile wrote lists indirect requirements too; its input does not.
      for (PipFile.Line line :
          PipFile.parse(
              seen.add(path)
                  ? tree.text(path.replaceFirst("\\.txt$", ".in"))
                      .or(() -> tree.text(path).map(Sdist::withoutIndirect))
                      .orElse("")
                  : "")) {
        if (line instanceof PipFile.Wanted wanted) {
          requirements.add(wanted.requirement());
        } else if (line instanceof PipFile.Include include && !include.constraints()) {
          pending.add(
              DETOUR
                  .matcher((path.substring(0, path.lastIndexOf('/') + 1) + include.file()))
                  .replaceAll(""));
        }
      }
    }
    return requirements;
  }

  /** The version that the code itself states, for projects whose manifest leaves it out. */
  Optional<String> versionInCode() {
    return tree.texts().entrySet().stream()
        .filter(file -> isFront(file.getKey()))
        .map(file -> VERSION_ASSIGNMENT.matcher(file.getValue()))
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .findFirst();
  }

  /** Whether a file speaks for the project, as a module deep inside or a bundled one may not. */
  static boolean isFront(String path) {
    return FRONT.matcher(path).matches();
  }
}
