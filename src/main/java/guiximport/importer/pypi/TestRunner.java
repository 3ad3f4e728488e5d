package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the program that finds a project's tests, and tells it where they are. */
record TestRunner(Sdist sdist, TestSuite suite) {
  /** A test that is no method, such as {@code def test_it(tmp_path):}. Only pytest finds it. */
  private static final Pattern BARE_TEST =
      Pattern.compile("^(?:async )?def test\\w*+ ?\\((?! ?(?:self|cls)\\b)");

  /** A class such as {@code class TestGear:}, which is no {@code TestCase}. */
  private static final Pattern PLAIN_CLASS =
      Pattern.compile("^class Test\\w*+ ?(?:\\((?:object)?\\))?:");

  /** A statement such as {@code import pytest} or {@code from nose.tools import eq_}. */
  private static final Pattern RUNNER_IMPORT =
      Pattern.compile("^(?:import|from) (?:pytest|nose)\\b");

  /** The name in {@code pytest.mark.network}. */
  static final Pattern MARK = Pattern.compile("\\bmark\\.(\\w++)");

  /** A file beside the tests that pytest would load too, such as {@code examples/test_a.py}. */
  private static final String STRAY_TESTS = "(docs?|examples?|bench(marks?)?)/.*\\.py";

  /**
   * The project that runs the tests; empty where the standard library's unittest finds them all.
   */
  Optional<String> project(List<Requirement> declared) {
    if (sdist.tree().has(".stestr.conf")) {
      return Optional.of("stestr");
    }
    boolean pytest =
        !suite.conftests().isEmpty()
            || !suite.pytest().file().isEmpty()
            || declared.stream()
                .anyMatch(
                    requirement ->
                        requirement.key().startsWith("pytest") || TestLists.isNose(requirement))
            || suite.running().stream().anyMatch(file -> !isFoundByUnittest(file));
    return pytest ? Optional.of("pytest") : Optional.empty();
  }

  /** {@code python -m unittest} loads test*.py, and descends only into packages. */
  private boolean isFoundByUnittest(String file) {
    for (String up = Projects.directoryOf(file); !up.isEmpty(); up = Scripts.parentOf(up)) {
      if (!sdist.tree().has(up + "__init__.py")) {
        return false;
      }
    }
    Script script = sdist.scripts().get(file);
    return file.startsWith("test", file.lastIndexOf('/') + 1)
        && Stream.of(BARE_TEST, PLAIN_CLASS, RUNNER_IMPORT).noneMatch(script::has);
  }

  /** Guix would fall back on {@code setup.py test}, which setuptools has lost. */
  static Amendment unittest() {
    return Amendment.argument("test-backend", Sexp.gexp(Sexp.quote(Sexp.symbol("unittest"))), "")
        .forTests();
  }

  /** The flags that pytest needs to run the tests, less the files that are left out. */
  List<Amendment> pytestFlags(Set<String> leftOut) {
    List<Amendment> flags = new ArrayList<>();
    PytestConfig pytest = suite.pytest();
    List<String> running =
        suite.running().stream().filter(file -> !leftOut.contains(file)).toList();
    if (!running.isEmpty() && running.stream().noneMatch(pytest::collects)) {
      flags.add(
          Amendment.testFlags(running, "pytest does not find " + running.get(0) + " by its name"));
    } else if (pytest.get("testpaths").isEmpty()) {
      sdist.tree().matching(STRAY_TESTS).stream()
          .filter(file -> pytest.collects(file) && !pytest.excludes(file))
          .collect(
              Collectors.toMap(
                  file -> file.split("/", 2)[0],
                  file -> file,
                  (first, later) -> first,
                  TreeMap::new))
          .forEach(
              (directory, file) ->
                  flags.add(
                      Amendment.testFlags(
                          List.of("--ignore=" + directory),
                          file + " is no part of the test suite")));
    }
    pytest
        .lintingOption()
        .ifPresent(
            option ->
                flags.add(
                    Amendment.testFlags(
                        Stream.concat(
                                Stream.of("--override-ini=addopts="),
                                pytest.selectingOptions().stream().flatMap(List::stream))
                            .toList(),
                        pytest.file() + " passes " + option + ", whose plug-in is no input")));
    offline().ifPresent(flags::add);
    return flags;
  }

  /** A second {@code -m} would replace the project's own. */
  private Optional<Amendment> offline() {
    Map<String, String> marked = new TreeMap<>();
    for (String file : suite.running()) {
      sdist
          .scripts()
          .get(file)
          .mentioning("mark.")
          .find(MARK, Statement.Reach.GUARDED)
          .map(mark -> mark.group(1))
          .filter(PytestConfig.listed("network")::contains)
          .forEach(mark -> marked.putIfAbsent(mark, file));
    }
    List<String> own = suite.pytest().valuesOf("-m");
    marked
        .keySet()
        .removeIf(mark -> own.stream().anyMatch(expression -> expression.contains("not " + mark)));
    String expression =
        Stream.concat(
                own.stream().map(text -> "(" + text + ")"),
                marked.keySet().stream().map(mark -> "not " + mark))
            .collect(joining(" and "));
    return marked.entrySet().stream()
        .findFirst()
        .map(
            mark ->
                Amendment.testFlags(
                        List.of("-m", expression),
                        mark.getValue() + " marks tests as " + mark.getKey())
                    .commented("The build has no network."));
  }
}
