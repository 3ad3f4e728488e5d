package guiximport.prose.judging;

/** What a text may be fit for. */
public enum Question {
  /** Does it say what the package is or does, as a whole phrase? */
  SYNOPSIS(0),
  /** Can it stand first in the description? */
  OPENING(1),
  /** Does it belong anywhere in the description? */
  SEQUEL(2),
  /** Does it make a good sentence after a lead such as "This package provides"? */
  LEAD(3),
  /** Is a synopsis still English, once it has been cut? */
  GRAMMAR(4);

  private final int column;

  Question(int column) {
    this.column = column;
  }

  /** Where its weights stand in {@code weights.tsv}, after the sign. */
  int column() {
    return column;
  }
}
