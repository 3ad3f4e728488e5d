package guiximport.build.log;

import java.util.Map;
import java.util.Set;

/**
 * What became of the tests.
 *
 * @param failed each test that failed, as its runner names it, with the line that says so
 * @param passed the names of those that passed, or of the first many thousand
 * @param total how many there are, as far as the log shows
 * @param aborted whether a failure kept the rest from running
 */
public record TestResults(
    Runner runner, Map<String, String> failed, Set<String> passed, int total, boolean aborted) {
  public enum Runner {
    NONE,
    PYTEST,
    UNITTEST,
    GO,
    CARGO,
    TESTTHAT,
    PROVE,
    OTHER
  }

  /**
   * Whether a diagnosis stands in the output of a test. pytest heads that with the last parts of
   * the test's name.
   */
  public boolean concerns(Diagnosis diagnosis, String test) {
    String heading = diagnosis.test();
    return !heading.isEmpty()
        && (test.equals(heading)
            || (runner == Runner.PYTEST && test.replace("::", ".").endsWith("." + heading)));
  }
}
