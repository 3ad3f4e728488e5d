package guiximport.prose.words;

/** The punctuation after a word, within its sentence. */
public enum Mark {
  NONE,
  COMMA,
  /** A colon, a semicolon or a dash. */
  BREAK
}
