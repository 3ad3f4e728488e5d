package guiximport.prose.cutting;

import guiximport.prose.words.Phrase;

/**
 * One way to shorten a phrase.
 *
 * @param head the text of what is kept
 * @param kept its words as they stood, with the mark after the last
 */
public record Cut(String head, Phrase kept, Phrase dropped, Joint joint, Grade grade) {

  /** Whether the grammar shows that the point is kept. */
  public boolean isSure() {
    return grade == Grade.SURE;
  }
}
