package guiximport.prose.casing;

import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.PREPOSITION;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** Takes the needless capitals off a text, unless that would leave half a title. */
public record Casing(Names names) {
  /** In anything longer, the "Server" of "Acme Server" is likelier part of a name than a stray. */
  private static final int LONGEST_TAGLINE = 8;

  /** Outside a title, capitals may well mark names, so only strays go. */
  public String plain(String text) {
    Title title = Title.of(text, names);
    if (title.isOne()) {
      return title.isUndecided() ? text : title.undone();
    }
    Phrase words = Phrase.of(text);
    Casing rest = new Casing(names.besides(text));
    StringBuilder plain = new StringBuilder(text);
    for (int i = 1; i < words.size(); i++) {
      if (rest.isStray(words, i)) {
        plain.setCharAt(words.at(i).start(), words.at(i).lower().charAt(0));
      } else if (names.isNeedless(words.at(i)) && !words.at(i - 1).canBe(PREPOSITION)) {
        return text;
      }
    }
    return plain.toString();
  }

  public boolean isTitle(String text) {
    return Title.of(text, names).isOne();
  }

  /** Whether a text is a title that keeps its capitals. */
  public boolean leavesTitle(String text) {
    Title title = Title.of(text, names);
    return title.isOne() && title.isUndecided();
  }

  /** The "Bindings" of "Ruby Bindings for knobs". */
  private boolean isStray(Phrase words, int index) {
    Word word = words.at(index);
    Word before = words.at(index - 1);
    Word next = words.at(index + 1);
    boolean named =
        next.isCapitalized()
            || next.canBe(AUXILIARY)
            || before.canBe(PREPOSITION)
            || before.pause()
            || (before.isCapitalized()
                && !before.has(Role.RUNTIME)
                && !before.isAcronym()
                && !word.inLowerCase().isHosted())
            || Names.arePair(before, word)
            || names.subject().isName(word.text())
            || names.body().hasCapitalized(word.text());
    boolean inTagline = !before.isFunctionWord() && words.size() <= LONGEST_TAGLINE;
    return word.isCommonCapital()
        && word.inLowerCase().isAnyKind()
        && !named
        && (inTagline || before.has(Role.RUNTIME) || names.body().hasInLowerCase(word.text()));
  }
}
