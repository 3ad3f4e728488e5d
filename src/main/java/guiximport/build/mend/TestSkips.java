package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.build.log.Fault;
import guiximport.build.log.TestResults;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Phase;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Skips failing tests by name: all that need the network or a daemon, and others only if they are
 * few.
 */
record TestSkips(Patient patient) {
  private static final int FEW = 3;
  private static final int FEW_AMONG = 10;

  private TestResults results() {
    return patient.log().tests();
  }

  List<Mend> needingOutside() {
    List<Mend> mends = new ArrayList<>();
    List<String> offline = showing(Fault.NETWORK);
    skip(offline, "These tests need the network.").ifPresent(mends::add);
    skip(
            showing(Fault.DAEMON).stream().filter(test -> !offline.contains(test)).toList(),
            "These tests need a running service.")
        .ifPresent(mends::add);
    return mends;
  }

  /** The failed tests that {@link #needingOutside} does not cover. */
  List<String> unexplained() {
    Set<String> explained = new HashSet<>(showing(Fault.NETWORK));
    explained.addAll(showing(Fault.DAEMON));
    return results().failed().keySet().stream().filter(test -> !explained.contains(test)).toList();
  }

  /** {@code skipped} counts the tests that earlier rounds skipped without knowing why they fail. */
  Optional<Mend> ifFew(List<String> tests, int skipped) {
    int total = results().total();
    boolean few =
        tests.stream().map(TestSkips::function).distinct().count() + skipped <= FEW
            || (tests.size() + skipped) * FEW_AMONG <= total + skipped;
    boolean othersRemain = total > results().failed().size() || results().aborted();
    return few && othersRemain
        ? skip(
                tests,
                "FIXME: Find out why "
                    + (tests.size() == 1 ? "this test fails." : "these tests fail."))
            .map(mend -> mend.inDoubt().hiding(tests.size()))
        : Optional.empty();
  }

  private List<String> showing(Fault fault) {
    List<Diagnosis> shown =
        patient.log().diagnoses().stream().filter(diagnosis -> diagnosis.fault() == fault).toList();
    return results().failed().keySet().stream()
        .filter(test -> shown.stream().anyMatch(diagnosis -> results().concerns(diagnosis, test)))
        .toList();
  }

  private Optional<Mend> skip(List<String> tests, String reason) {
    if (tests.isEmpty()) {
      return Optional.empty();
    }
    String cause = "tests " + new TreeSet<>(tests);
    String line = results().failed().getOrDefault(tests.get(0), "");
    if (results().runner() == TestResults.Runner.UNITTEST) {
      return Optional.of(
              new RunnerMends(patient)
                  .pytest(cause, line, "Unlike unittest, pytest can skip tests by name."))
          .filter(mend -> patient.uses("pyproject"));
    }
    String change =
        "skipped " + (tests.size() <= FEW ? String.join(", ", tests) : tests.size() + " tests");
    return Optional.of(amendments(tests))
        .filter(amendments -> !amendments.isEmpty())
        .map(amendments -> Mend.of(cause, line, change, reason, amendments));
  }

  private List<Amendment> amendments(List<String> tests) {
    return switch (results().runner()) {
      case GO ->
          List.of(
              Amendment.skipTests(
                  Change.Runner.GO, tests.stream().map(this::goPattern).toList(), ""));
      case CARGO -> List.of(Amendment.skipTests(Change.Runner.CARGO, tests, ""));
      case PYTEST -> pytest(tests);
      case TESTTHAT ->
          List.of(
              Amendment.of(
                      new Change.Entries(
                          "skipped-tests",
                          tests.stream()
                              .map(test -> test.split("::", 2))
                              .map(
                                  parts ->
                                      Sexp.list(
                                          Sexp.text(parts[0]),
                                          Sexp.text(PosixPattern.quote(parts[1]))))
                              .toList()),
                      "")
                  .forTests());
      case PROVE ->
          tests.stream().anyMatch(file -> file.contains(".."))
              ? List.of()
              : List.of(
                  Amendment.of(
                          Phase.before(
                              "check",
                              "skip-failing-tests",
                              tests.stream()
                                  .map(file -> Sexp.call("delete-file", Sexp.text(file)))
                                  .toArray(Sexp[]::new)),
                          "")
                      .forTests());
      default -> List.of();
    };
  }

  /** A file that cannot be collected has no tests to deselect. */
  private List<Amendment> pytest(List<String> tests) {
    Set<String> partlyPassing =
        results().passed().stream().map(TestSkips::function).collect(Collectors.toSet());
    List<String> names =
        tests.stream()
            .filter(test -> test.contains("::"))
            .map(test -> partlyPassing.contains(function(test)) ? test : function(test))
            .distinct()
            .toList();
    List<String> files =
        tests.stream()
            .filter(test -> !test.contains("::"))
            .map(file -> "--ignore=" + file)
            .toList();
    List<Amendment> amendments = new ArrayList<>();
    if (!names.isEmpty()) {
      amendments.add(Amendment.skipTests(Change.Runner.PYTEST, names, ""));
    }
    if (!files.isEmpty()) {
      amendments.add(Amendment.testFlags(files, ""));
    }
    return amendments;
  }

  /** A test's name without the parameters that pytest puts in brackets. */
  private static String function(String test) {
    return test.contains("[") ? test.substring(0, test.indexOf('[')) : test;
  }

  /**
   * Go's pattern would take in every test whose name holds this one's, and after a crash not all
   * names are known.
   */
  private String goPattern(String test) {
    return results().aborted()
            || results().passed().stream().anyMatch(other -> other.contains(test))
        ? "^" + test + "$"
        : test;
  }
}
