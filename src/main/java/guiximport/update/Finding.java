package guiximport.update;

import guiximport.closure.Definition;
import guiximport.closure.Failure;
import guiximport.edit.Update;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one definition. A text that does not apply is "".
 *
 * @param upstream what was asked, or would be: an importer and a name, or "git" and an address
 * @param problem why it was left alone, or what failed
 * @param guixVersion the version that Guix has of it, if that is the same or later
 */
public record Finding(
    Subject subject,
    Status status,
    String upstream,
    @Nullable Problem problem,
    @Nullable Move move,
    String guixVersion) {
  public enum Status {
    CURRENT,
    UPDATED,
    /** Guix has it, at least at the version that the definition now has. */
    OVERTAKEN,
    /** It exists to stay at its version. */
    VARIANT,
    LEFT_ALONE,
    FAILED
  }

  /**
   * The step to another version.
   *
   * @param version as the definition will have it
   * @param additions the packages that its new inputs need, dependencies first
   * @param failures those that could not be imported
   */
  public record Move(
      String version,
      Update update,
      List<Note.Warning> warnings,
      List<Definition> additions,
      List<Failure> failures) {}

  public String variable() {
    return subject.form().variable();
  }

  /** The version that the definition had. */
  public String version() {
    return subject.form().text("version").orElse("");
  }

  /** The reason is a clause that follows "left alone, as". */
  static ImportException refusal(String reason) {
    return new Problem.Refused(reason, "").exception();
  }
}
