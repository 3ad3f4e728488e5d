package guiximport.model;

/** Something to tell the user about a package. */
public sealed interface Note {
  /** Always shown. It does not name the package, which is put in front. */
  record Warning(String text, String hint) implements Note {}

  /** The reason for a guess, shown by {@code -v} and in JSON. */
  record Evidence(String subject, String text) implements Note {}

  /** A comment in the definition, above the named field. */
  record Comment(String field, String text) implements Note {}
}
