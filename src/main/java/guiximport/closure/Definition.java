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
  /**
   * The amendments that count: not those for tests that are off, nor for the want of what is an
   * input after all.
   */
  public List<Amendment> amendments() {
    return counting(release, inputs, noTests == null);
  }

  static List<Amendment> counting(Release release, List<Input> inputs, boolean tests) {
    return release.amendments().stream()
        .filter(amendment -> tests || !amendment.testsOnly())
        .filter(
            amendment ->
                amendment.wanting().isEmpty()
                    || inputs.stream()
                        .noneMatch(
                            input ->
                                input.isListed()
                                    && input.dependency().name().equals(amendment.wanting())))
        .toList();
  }
}
