package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.model.SourceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a project declares for its tests. */
final class TestLists {
  /** Nose, nose2 or a plug-in such as {@code nose-timer}. */
  private static final Pattern NOSE = Pattern.compile("nose.*");

  /** The name of a list for the tests, such as {@code tests} or {@code test-core}. */
  private static final Pattern TEST_NAME =
      Pattern.compile("(?i)(unit[-_]?)?test(s|ing)?([-_](core|minimal|base))?");

  /** The name of a list for developers, such as {@code dev}. */
  private static final Pattern DEVELOPMENT_NAME = Pattern.compile("(?i)dev(el|elop|elopment)?|all");

  /** A line of tox.ini such as {@code -r{toxinidir}/ci/needs.txt}. */
  private static final Pattern TOX_INCLUDE = Pattern.compile("-r ?(?:\\{toxinidir}/)?([^\\s{]+)");

  private final Sdist sdist;
  private final SourceTree tree;
  private final Ini tox;
  private final PytestConfig pytest;
  private final Set<String> imported;

  /** {@code imported} holds every project that may have a module which the tests import. */
  TestLists(Sdist sdist, PytestConfig pytest, Set<String> imported) {
    this.sdist = sdist;
    this.tree = sdist.tree();
    this.tox = Ini.parse(tree.text("tox.ini").orElse(""));
    this.pytest = pytest;
    this.imported = imported;
  }

  /** Pytest stands in for these runners. */
  static boolean isNose(Requirement requirement) {
    return NOSE.matcher(requirement.key()).matches();
  }

  /** Lists meant for the tests are taken whole; of a developer's list, only what tests use. */
  List<Requirement> declared(Map<String, List<Requirement>> extras) {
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
      return Stream.of("-n", "--numprocesses", "--dist").anyMatch(pytest::hasOption);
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
    return Tools.isForTests(key) || imported.contains(key);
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
    tox.lines("testenv", "deps").stream()
        .map(TOX_INCLUDE::matcher)
        .filter(Matcher::matches)
        .flatMap(include -> sdist.requirementsIn(include.group(1)).stream())
        .filter(requirement -> isUsedByTests(requirement.key()))
        .forEach(requirements::add);
    tox.lines("testenv", "extras").stream()
        .filter(extra -> !DEVELOPMENT_NAME.matcher(extra).matches())
        .forEach(
            extra ->
                requirements.addAll(extras.getOrDefault(PackageName.hyphenated(extra), List.of())));
    return requirements;
  }
}
