package guiximport.prose.markup;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Takes emoji, pictures, emphasis and fancy quotes out of a line. */
final class Decoration {
  /** Stands where a picture stood, and is then treated as an emoji is. */
  static final String PICTURE = "\uFFFC";

  /** Emoji, trademark signs, and their names such as {@code :tada:}. */
  private static final Pattern SIGN =
      Pattern.compile(
          "[\\p{So}\\p{Cf}\\p{Co}\\p{Cs}†‡\\x{FE0F}\\x{1F3FB}-\\x{1F3FF}&&[^°©℃℉№\\x{3300}-\\x{33FF}]]|(?<![^ ]):[a-z_]{2,30}:(?![^ .])");

  private static final Pattern EMOTICON = Pattern.compile("\\.? [:;]-?[()DP](?= |$)");

  /** Markup in a text that was said to have none: {@code **not**}. */
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![^ ])(\\*\\*?+|/)([a-zA-Z][a-zA-Z ]{0,40}+)\\1(?![^ ,.])");

  private Decoration() {}

  static String removedFrom(String line) {
    String straight =
        line.replace('“', '"')
            .replace('”', '"')
            .replace('‑', '-')
            .replace(" \\*", " *")
            .replace(" 'n' ", " and ");
    String text = EMOTICON.matcher(straight).replaceAll(".");
    String plain = SIGN.matcher(text).replaceAll(sign -> inPlaceOf(text, sign));
    return EMPHASIS.matcher(Tidying.oneLine(plain)).replaceAll("$2");
  }

  /**
   * The heart of "made with ♥ by Ann" stays, and so raises a doubt. One between "knobs" and "Works"
   * parts two sentences.
   */
  private static String inPlaceOf(String text, MatchResult sign) {
    Word before = Phrase.of(text.substring(Math.max(0, sign.start() - 20), sign.start())).last();
    Word next =
        Phrase.of(
                text.substring(sign.end(), Math.min(text.length(), sign.end() + 20))
                    .replace("\uFE0F", ""))
            .first();
    boolean awaitsNoun =
        before.canBe(WordClass.PREPOSITION, WordClass.DETERMINER, WordClass.CONJUNCTION)
            || (before.canBe(WordClass.ADJECTIVE) && next.is("for", "of"));
    if (awaitsNoun
        && (next.equals(Word.NONE)
            || next.inLowerCase().canBe(WordClass.PREPOSITION, WordClass.CONJUNCTION))) {
      return "$0";
    }
    boolean unpunctuated =
        sign.start() > 1 && text.substring(sign.start() - 2, sign.start()).matches("[\\w)] ");
    return unpunctuated && before.endsGroup() && next.isCommonCapital() ? "." : "";
  }
}
