package guiximport.prose.markup;

import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.stream.Stream;

/** Joins the lines of a paragraph. A line may be a sentence that lacks its full stop. */
public final class Unwrapping {
  private Unwrapping() {}

  public static String joined(Stream<String> lines) {
    return lines
        .map(String::strip)
        .reduce((text, line) -> text + (startsAnew(text, line) ? ". " : " ") + line)
        .orElse("");
  }

  /** "A parser for knobs", and below it "Documentation is elsewhere" or "Gear is a library". */
  private static boolean startsAnew(String text, String line) {
    if (line.isEmpty() || text.isEmpty() || !Character.isLetter(text.charAt(text.length() - 1))) {
      return false;
    }
    // A translation of the line above.
    if (hasIdeographs(line) && !hasIdeographs(text)) {
      return true;
    }
    if (!Character.isUpperCase(line.charAt(0))) {
      return false;
    }
    Phrase words = Phrase.of(line);
    Word last = Phrase.of(text.substring(text.lastIndexOf(' ') + 1)).last();
    Word second = words.at(1);
    boolean opener =
        Lexicon.isCommon(words.first().text())
            && words.size() > 2
            && (!second.isCapitalized()
                || (words.first().canBe(WordClass.VERB_S) && words.first().isMostlyVerb()));
    boolean definition = second.is("is") && words.at(2).isArticle();
    boolean mayBeName = last.isCapitalized() && !words.first().isFunctionWord();
    return last.canBeNoun()
        && !last.isMostlyVerb()
        && (definition || (opener && last.endsGroup() && !mayBeName));
  }

  private static boolean hasIdeographs(String text) {
    return text.codePoints().anyMatch(Character::isIdeographic);
  }
}
