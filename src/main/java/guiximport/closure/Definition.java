package guiximport.closure;

import guiximport.model.Amendment;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Release;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A release with its variable and its inputs settled: all that is needed to print it.
 *
 * @param requested whether the user named it
 * @param noTests why the tests are off, which may be "", or null if they are on
 * @param notes the release's own, and those of the walk
 */
public record Definition(
    String variable,
    PackageName name,
    Release release,
    boolean requested,
    List<Input> inputs,
    @Nullable String noTests,
    List<Note> notes) {
  /** The amendments that count, which those for the tests do only while the tests are on. */
  public List<Amendment> amendments() {
    return release.amendments().stream()
        .filter(amendment -> noTests == null || !amendment.testsOnly())
        .toList();
  }
}
