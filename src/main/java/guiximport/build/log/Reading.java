package guiximport.build.log;

import java.util.List;
import java.util.Set;

/**
 * What a log says of its last build.
 *
 * @param phase the one that failed, or "" if the log names none
 * @param failed whether the log shows that the build failed
 * @param diagnoses of the phase that failed; else of the check phase, or of a log without phases
 * @param complaints the last lines of that phase that look like errors, or else its very last
 * @param built the NAME-VERSION of each derivation or build directory that it names
 * @param mentioned the NAME-VERSION of other items of the store that it names
 */
public record Reading(
    String phase,
    boolean failed,
    List<Diagnosis> diagnoses,
    TestResults tests,
    List<String> complaints,
    Set<String> built,
    Set<String> mentioned) {
  /** The same for two builds that failed in the same way. */
  public String signature() {
    return phase
        + " "
        + diagnoses.stream().map(Diagnosis::key).distinct().sorted().toList()
        + tests.failed().keySet()
        + (diagnoses.isEmpty() && tests.failed().isEmpty() ? complaints : "");
  }
}
