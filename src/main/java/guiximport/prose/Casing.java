package guiximport.prose;

import static guiximport.prose.WordClass.AUXILIARY;

/** Takes the capitals off the words within a text that are surely no names. */
record Casing(Body body, Subject subject) {
  /** In anything longer, the "Server" of "Acme Server" is likelier part of a name than a stray. */
  private static final int LONGEST_TAGLINE = 8;

  /**
   * A title loses its capitals. In any other text they may well mark names, so only strays go, and
   * only if no other is left.
   */
  String plain(String text) {
    Titles titles = new Titles(body, subject);
    if (titles.isOne(text)) {
      return titles.hasUndecided(text) ? text : titles.undone(text);
    }
    Phrase words = Phrase.of(text);
    Casing rest = new Casing(body.without(text), subject);
    StringBuilder plain = new StringBuilder(text);
    for (int i = 1; i < words.size(); i++) {
      if (rest.isStray(words, i)) {
        plain.setCharAt(words.at(i).start(), words.at(i).lower().charAt(0));
      } else if (words.at(i).isCommonCapital() && !words.at(i - 1).canBe(WordClass.PREPOSITION)) {
        return text;
      }
    }
    return plain.toString();
  }

  /** Whether a text is a title that keeps its capitals. */
  boolean leavesTitle(String text) {
    Titles titles = new Titles(body, subject);
    return titles.isOne(text) && titles.hasUndecided(text);
  }

  /** The "Bindings" of "Ruby Bindings for knobs". */
  private boolean isStray(Phrase words, int index) {
    Word word = words.at(index);
    Word before = words.at(index - 1);
    Word next = words.at(index + 1);
    if (!word.isCommonCapital()) {
      return false;
    }
    // "Brass Knobs with no overhead" starts as a title would.
    if (!word.inLowerCase().isAnyKind()) {
      return index == 1
          && before.canBe(WordClass.ADJECTIVE)
          && !before.pause()
          && !next.canBe(AUXILIARY)
          && !next.isCapitalized()
          && !subject.isNamedAfter(word)
          && body.hasInLowerCase(word.text())
          && !body.hasCapitalized(word.text());
    }
    // "For Proxy" and "Knob Server is" have names.
    boolean named =
        next.isCapitalized()
            || next.canBe(AUXILIARY)
            || before.canBe(WordClass.PREPOSITION)
            || before.pause()
            || followsCommonCapital(words, index)
            || subject.isName(word.text());
    boolean inTagline = !before.isFunctionWord() && words.size() <= LONGEST_TAGLINE;
    return !named
        && !body.hasCapitalized(word.text())
        && (inTagline || before.has(Role.RUNTIME) || body.hasInLowerCase(word.text()));
  }

  /** The "Layer" of "the Simple DirectMedia Layer". */
  private static boolean followsCommonCapital(Phrase words, int index) {
    for (int i = index - 1; i > 0 && words.at(i).isCapitalized(); i--) {
      if (Lexicon.isCommon(words.at(i).text()) || words.at(i).text().contains("-")) {
        return true;
      }
    }
    return false;
  }

  FirstWord firstWord() {
    return new FirstWord(body, subject);
  }
}
