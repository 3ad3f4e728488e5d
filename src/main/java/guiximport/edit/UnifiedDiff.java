package guiximport.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** A change to a file, as {@code patch -p0} takes it. */
public final class UnifiedDiff {
  private UnifiedDiff() {}

  public static String of(String name, String before, String after) {
    if (before.equals(after)) {
      return "";
    }
    RawText old = new RawText(before.getBytes(UTF_8));
    RawText current = new RawText(after.getBytes(UTF_8));
    ByteArrayOutputStream hunks = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(hunks)) {
      formatter.format(
          DiffAlgorithm.getAlgorithm(DiffAlgorithm.SupportedAlgorithm.HISTOGRAM)
              .diff(RawTextComparator.DEFAULT, old, current),
          old,
          current);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "--- " + name + "\n+++ " + name + "\n" + hunks.toString(UTF_8);
  }
}
