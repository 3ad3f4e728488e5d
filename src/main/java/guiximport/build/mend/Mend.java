package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.closure.Definition;
import guiximport.model.Amendment;
import guiximport.model.BuildOutcome;
import java.util.ArrayList;
import java.util.List;

/**
 * One answer to something that a log shows.
 *
 * @param cause the diagnosis's key, or else the failing tests. If the next log shows it again, the
 *     mend changed nothing
 * @param change what is done, in a few words, such as "added zlib to inputs"
 * @param additions the definitions that its inputs need
 * @param doubtful whether it hides a failure that is not understood
 * @param hiddenTests how many tests it skips without knowing why they fail
 */
public record Mend(
    String cause,
    String change,
    String reason,
    String line,
    List<Amendment> amendments,
    List<Definition> additions,
    boolean doubtful,
    int hiddenTests) {
  /** The reason becomes the comment of the first amendment. */
  static Mend of(Diagnosis diagnosis, String change, String reason, Amendment... amendments) {
    return of(diagnosis.key(), diagnosis.line(), change, reason, List.of(amendments));
  }

  static Mend of(
      String cause, String line, String change, String reason, List<Amendment> amendments) {
    List<Amendment> commented = new ArrayList<>(amendments);
    commented.set(0, amendments.get(0).commented(reason));
    return new Mend(cause, change, reason, line, List.copyOf(commented), List.of(), false, 0);
  }

  Mend needing(List<Definition> definitions) {
    return new Mend(cause, change, reason, line, amendments, definitions, doubtful, hiddenTests);
  }

  Mend inDoubt() {
    return new Mend(cause, change, reason, line, amendments, additions, true, hiddenTests);
  }

  Mend hiding(int tests) {
    return new Mend(cause, change, reason, line, amendments, additions, doubtful, tests);
  }

  public BuildOutcome.Mended summary() {
    return new BuildOutcome.Mended(change, reason, line, doubtful);
  }
}
