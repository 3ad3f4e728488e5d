package guiximport.importer.pypi;

import guiximport.model.Amendment;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out whether a project has tests, what runs them and what they need. */
final class TestSuite {
  /** Options that need pytest-xdist, such as {@code -n auto}. */
  private static final Pattern PARALLEL_OPTIONS =
      Pattern.compile("(?s)(.*\\s)?(-n|--numprocesses|--dist).*");

  /** Nose or a plug-in such as {@code nose-timer}, but not nose2. */
  private static final Pattern NOSE = Pattern.compile("nose([^2].*)?");

  /** The name of a list for the tests, such as {@code tests} or {@code test-core}. */
  private static final Pattern TEST_NAME =
      Pattern.compile("(?i)(unit[-_]?)?test(s|ing)?([-_](core|minimal|base))?");

  /** The name of a list for developers, such as {@code dev}. */
  private static final Pattern DEVELOPMENT_NAME = Pattern.compile("(?i)dev(el|elop|elopment)?|all");

  private static final Pattern IMPORT = Pattern.compile("(?m)^(?:import|from) +(\\w+)");
  private static final Pattern LINTER_OPTION =
      Pattern.compile("--(cov|flake8|pep8|mypy|black|isort|ruff|pylint)\\b");

  private final Sdist sdist;
  private final SourceTree tree;
  private final Ini tox;
  private final List<String> files;
  private final Set<String> imports = new HashSet<>();
  private final List<Requirement> declared;

  /** {@code extras} gives what each of the project's extras adds. */
  TestSuite(Sdist sdist, Map<String, List<Requirement>> extras) {
    this.sdist = sdist;
    this.tree = sdist.tree();
    this.tox = Ini.parse(tree.text("tox.ini").orElse(""));
    this.files = tree.matching(Sdist.TEST_FILES);
    for (String file : files) {
      IMPORT
          .matcher(tree.text(file).orElse(""))
          .results()
          .forEach(match -> imports.add(PackageName.hyphenated(match.group(1))));
    }
    this.declared = exists() ? findDeclared(extras) : List.of();
  }

  boolean exists() {
    return files.stream().anyMatch(file -> !file.endsWith("conftest.py"))
        || pytestOptions().contains("--doctest");
  }

  /** The project that runs the tests; empty for the standard library's unittest. */
  Optional<String> runner() {
    if (tree.has(".stestr.conf")) {
      return Optional.of("stestr");
    }
    boolean pytest =
        imports.contains("pytest")
            || files.stream().anyMatch(file -> file.endsWith("conftest.py"))
            || tree.has("pytest.ini")
            || sdist.pyproject().pytest().isPresent()
            || !pytestOptions().isEmpty()
            || declared.stream()
                .anyMatch(
                    requirement ->
                        requirement.key().startsWith("pytest") || requirement.key().equals("nose"));
    // Only pytest finds tests that are bare functions.
    boolean bare =
        !imports.contains("unittest")
            && files.stream().anyMatch(file -> tree.text(file).orElse("").contains("\ndef test"));
    return pytest || bare ? Optional.of("pytest") : Optional.empty();
  }

  /** Nose no longer runs on Python 3; pytest stands in for it. */
  List<Requirement> requirements() {
    return declared.stream()
        .filter(requirement -> !NOSE.matcher(requirement.key()).matches())
        .toList();
  }

  /** Tells the build system how to run the tests, where it would not guess right. */
  void configure(Release.Builder release) {
    if (runner().isEmpty()) {
      release.amend(
          Amendment.argument("test-backend", Sexp.gexp(Sexp.quote(Sexp.symbol("unittest"))), "")
              .forTests());
      String directory = files.get(0).substring(0, Math.max(0, files.get(0).lastIndexOf('/')));
      if (!directory.isEmpty()
          && (!tree.has(directory + "/__init__.py") || directory.startsWith("src/"))) {
        flags(release, "discover", "-s", directory);
      }
    } else if (runner().get().equals("pytest") && LINTER_OPTION.matcher(pytestOptions()).find()) {
      // Those options belong to plug-ins that are never inputs.
      flags(
          release,
          "--override-ini=addopts="
              + (pytestOptions().contains("--doctest-modules") ? "--doctest-modules" : ""));
    }
  }

  private static void flags(Release.Builder release, String... flags) {
    release.amend(Amendment.testFlags(List.of(flags), ""));
  }

  private String pytestOptions() {
    return (String.join(" ", sdist.pyproject().pytest().get("addopts").texts())
            + " "
            + Ini.parse(tree.text("pytest.ini").orElse("")).get("pytest", "addopts")
            + " "
            + tox.get("pytest", "addopts")
            + " "
            + sdist.setuptools().config().get("tool:pytest", "addopts"))
        .strip();
  }

  /** Lists meant for the tests are taken whole; of a developer's list, only what tests use. */
  private List<Requirement> findDeclared(Map<String, List<Requirement>> extras) {
    List<Supplier<List<Requirement>>> sources =
        List.of(
            () -> named(TEST_NAME, extras),
            () -> named(TEST_NAME, sdist.pyproject().groups()),
            () ->
                inFiles(
                    "tests?[-_]requirements|requirements[-_./]test(s|ing)?|tests?/requirements"),
            () -> sdist.setuptools().requirements("tests_require"),
            () -> fromTox(extras),
            () ->
                Stream.of(
                        named(DEVELOPMENT_NAME, extras),
                        named(DEVELOPMENT_NAME, sdist.pyproject().groups()),
                        inFiles("dev[-_]requirements|requirements[-_./]dev(el)?|requirements"))
                    .flatMap(List::stream)
                    .filter(requirement -> isUsedByTests(requirement.key()))
                    .toList());
    return sources.stream()
        .map(
            source ->
                source.get().stream()
                    .filter(requirement -> !Tools.isForDevelopers(requirement.key()))
                    .toList())
        .filter(list -> !list.isEmpty())
        .findFirst()
        .orElse(List.of())
        .stream()
        .filter(requirement -> isNeeded(requirement.key(), extras))
        .toList();
  }

  /** Tests do without a parallel runner, and skip the optional features that are not installed. */
  private boolean isNeeded(String key, Map<String, List<Requirement>> extras) {
    if (key.equals("pytest-xdist")) {
      return PARALLEL_OPTIONS.matcher(pytestOptions()).matches();
    }
    boolean optionalFeature =
        extras.entrySet().stream()
            .anyMatch(
                extra ->
                    !TEST_NAME.matcher(extra.getKey()).matches()
                        && !DEVELOPMENT_NAME.matcher(extra.getKey()).matches()
                        && extra.getValue().stream()
                            .anyMatch(requirement -> requirement.key().equals(key)));
    boolean inTestExtra =
        named(TEST_NAME, extras).stream().anyMatch(requirement -> requirement.key().equals(key));
    return !optionalFeature || inTestExtra || isUsedByTests(key);
  }

  private boolean isUsedByTests(String key) {
    return Tools.isForTests(key)
        || imports.contains(key)
        || imports.contains(key.replaceFirst("^py(thon-)?", ""));
  }

  private static List<Requirement> named(Pattern name, Map<String, List<Requirement>> lists) {
    return lists.entrySet().stream()
        .filter(list -> name.matcher(list.getKey()).matches())
        .flatMap(list -> list.getValue().stream())
        .toList();
  }

  private List<Requirement> inFiles(String stem) {
    return tree.matching("(" + stem + ")\\.(txt|in|pip)").stream()
        .flatMap(file -> sdist.requirementsIn(file).stream())
        .toList();
  }

  private List<Requirement> fromTox(Map<String, List<Requirement>> extras) {
    // A colon marks a line for some environments only; a brace, a substitution.
    List<Requirement> requirements =
        new ArrayList<>(
            Pep508.parseAll(
                tox.lines("testenv", "deps").stream()
                    .filter(line -> !line.contains(":") && !line.contains("{"))
                    .toList()));
    tox.lines("testenv", "extras").stream()
        .filter(extra -> !DEVELOPMENT_NAME.matcher(extra).matches())
        .forEach(
            extra ->
                requirements.addAll(extras.getOrDefault(PackageName.hyphenated(extra), List.of())));
    return requirements;
  }
}
