package guiximport.model;

/** Something to tell the user about a package. */
public sealed interface Note {
  /** What a warning is about. */
  enum Topic {
    /**
     * Whether the inputs and the source can be had as upstream wants them. That bears on an update
     * too.
     */
    PROVISION,
    /** How a new definition was written. */
    DEFINITION
  }

  /** Always shown. It does not name the package, which is put in front. */
  record Warning(String text, String hint, Topic topic) implements Note {
    public Warning(String text, String hint) {
      this(text, hint, Topic.DEFINITION);
    }
  }

  /** The reason for a guess, shown by {@code -v} and in JSON. */
  record Evidence(String subject, String text) implements Note {}

  /** A comment in the definition, above the named field. */
  record Comment(String field, String text) implements Note {}
}
