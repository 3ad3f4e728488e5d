package guiximport.prose;

/** The punctuation after a word, within its sentence. */
enum Mark {
  NONE,
  COMMA,
  /** A colon, a semicolon or a dash. */
  BREAK
}
