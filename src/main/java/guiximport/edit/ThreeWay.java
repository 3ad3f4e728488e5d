package guiximport.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/** Merges two changes to one text, line by line. */
public final class ThreeWay {
  private ThreeWay() {}

  /** Empty if both changed the same lines. */
  public static Optional<String> merge(String base, String ours, String theirs) {
    if (theirs.equals(base) || ours.equals(base) || ours.equals(theirs)) {
      return Optional.of(theirs.equals(base) ? ours : theirs);
    }
    return Merger.merge(base, ours, theirs);
  }

  /** Apart, so that JGit loads only when needed. */
  private static final class Merger {
    static Optional<String> merge(String base, String ours, String theirs) {
      MergeResult<RawText> result =
          new MergeAlgorithm().merge(RawTextComparator.DEFAULT, raw(base), raw(ours), raw(theirs));
      StringBuilder out = new StringBuilder();
      for (MergeChunk chunk : result) {
        out.append(
            result
                .getSequences()
                .get(chunk.getSequenceIndex())
                .getString(chunk.getBegin(), chunk.getEnd(), false));
      }
      return result.containsConflicts() ? Optional.empty() : Optional.of(out.toString());
    }

    private static RawText raw(String text) {
      return new RawText(text.getBytes(UTF_8));
    }
  }
}
