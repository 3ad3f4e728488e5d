package guiximport.prose;

import guiximport.prose.casing.FirstWord;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.judging.Signs;
import guiximport.prose.markup.Texinfo;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a sentence may give as a synopsis.
 *
 * @param text empty if none fits
 * @param doubt why it should be rewritten, whatever the judge may say
 * @param signs of its wording, and of how it was made
 * @param lost how many telling words of the sentence it lacks
 */
record Synopsis(String text, Optional<Doubt> doubt, Signs signs, int lost) {
  private static final int LIMIT = 79;
  private static final Pattern ACRONYM = Pattern.compile("[A-Z][A-Z\\d]+\\b");

  /** Empty if it does not fit. */
  static String textOf(String phrase, String packageName) {
    String text = Sentences.unpunctuated(Texinfo.of(withNameAsCode(phrase, packageName)));
    return text.length() <= LIMIT ? text : "";
  }

  /** The linter takes the package's name as a first word only if it is code. */
  static String withNameAsCode(String phrase, String packageName) {
    String text = FirstWord.capitalized(phrase, word -> false);
    String first = text.substring(0, Math.max(0, text.indexOf(' ')));
    if (first.equalsIgnoreCase("a") || first.equalsIgnoreCase("an")) {
      return withNameAsCode(text.substring(first.length()).stripLeading(), packageName);
    }
    return first.equalsIgnoreCase(packageName) && !ACRONYM.matcher(first).lookingAt()
        ? "`"
            + (phrase.startsWith(first) ? first : packageName)
            + "`"
            + text.substring(first.length())
        : text;
  }

  static boolean fits(String text) {
    return Texinfo.of(FirstWord.capitalized(text, word -> false)).length() <= LIMIT;
  }

  Synopsis with(Signs more) {
    return new Synopsis(text, doubt, signs.and(more), lost);
  }
}
