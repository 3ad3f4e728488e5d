package guiximport.model;

import java.util.List;

/**
 * How the building of one definition ended. A text that does not apply is "".
 *
 * @param rounds how often it was built
 * @param mends the changes that were kept
 * @param culprit the phase that failed, or the input or derivation that did
 * @param lines the few of the log, or of Guix's messages, that matter
 * @param advice what the packager could try
 * @param log where the last build's log is
 */
public record BuildOutcome(
    String variable,
    Verdict verdict,
    int rounds,
    List<Mended> mends,
    String culprit,
    List<String> lines,
    String advice,
    String log) {
  public enum Verdict {
    BUILT,
    /** A log was read, and called for mends. Nothing was built. */
    MENDED,
    /** It builds, but runs none of the tests that its source has. */
    UNTESTED,
    PHASE_FAILED,
    SOURCE_FAILED,
    INPUT_FAILED,
    /** Guix could not load the module, or evaluate the definition. */
    NOT_LOADED,
    /** One of its inputs had failed already. */
    NOT_TRIED,
    /** Guix gave up for a reason that is not the package's. */
    GUIX_FAILED
  }

  /**
   * One mend.
   *
   * @param line of the log, which called for it
   * @param doubtful whether it hides a failure that is not understood
   */
  public record Mended(String change, String reason, String line, boolean doubtful) {}

  public boolean isSuccess() {
    return verdict == Verdict.BUILT || verdict == Verdict.MENDED;
  }
}
