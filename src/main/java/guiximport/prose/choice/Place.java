package guiximport.prose.choice;

/** Where a sentence stands in its source, and how far that speaks for it. */
enum Place {
  /** The first of a description that is no aside. It is taken unless it will not do. */
  START(5, 3),
  /** The first of a README. */
  TOP(1.5, 3),
  /** The first of a README's introduction that follows only notices or a tagline. */
  LEAD(1.5, 1),
  LATER(0, 0);

  /** How many paragraphs may stand before a lead. */
  private static final int NOTICES = 2;

  private final double merit;
  private final int signs;

  Place(double merit, int signs) {
    this.merit = merit;
    this.signs = signs;
  }

  /** For the first sentence that could open a description. */
  static Place ofFirst(Passage passage, int paragraphsBefore, int sentencesBefore) {
    if (passage.dedicated()) {
      return START;
    }
    if (!passage.isIntroduction() || paragraphsBefore > NOTICES || sentencesBefore > 0) {
      return LATER;
    }
    return paragraphsBefore == 0 ? TOP : LEAD;
  }

  double merit() {
    return merit;
  }

  int signs() {
    return signs;
  }
}
