package guiximport.prose;

import java.util.List;
import java.util.regex.Pattern;

/** Chooses "a" or "an", and takes praise out from behind them. */
final class Articles {
  /** Words that start with a vowel's sound: "old", "hour", but not "user" or "one". */
  private static final Pattern VOWEL_WORD =
      Pattern.compile(
          "(?i)(?!uni[^nm]|us[aeu]|ut[if]|ur[il]|one\\b|once|eu|ui\\b|uu)[aeiou8].*|(?:hour|honest|heir).*");

  /**
   * Abbreviations whose first letter's name does: "an HTTP client", "an R package", but "a SOAP
   * client".
   */
  private static final Pattern VOWEL_LETTER =
      Pattern.compile(
          "[FHLMNRSX](?:[B-DF-HJ-NP-TV-Z\\d].*|[-/].*)?|(?i:xml|html?|https?|ssh|ssl|sql|npm)\\b.*");

  private static final Pattern ARTICLE_AT_END = Pattern.compile("(?<![^ ])([Aa])n? $");

  private Articles() {}

  static String before(String text) {
    String word = text.replace("`", "").split(" ", 2)[0];
    boolean spelt =
        word.length() > 1 && word.startsWith("U") && Character.isUpperCase(word.charAt(1));
    return (VOWEL_WORD.matcher(word).matches() && !spelt) || VOWEL_LETTER.matcher(word).matches()
        ? "an"
        : "a";
  }

  /**
   * "A powerful and elegant parser" becomes "A parser". Praise goes only from before a noun, where
   * a sentence can do without it.
   */
  static String withoutPraise(String sentence) {
    List<Word> words = Word.in(sentence);
    for (int i = 0; i + 1 < words.size(); i++) {
      Word word = words.get(i);
      if (!word.has(Lexicon.Role.BOAST)) {
        continue;
      }
      Word before = i == 0 ? null : words.get(i - 1);
      int next = words.get(i + 1).is("and", "yet", "but") && i + 2 < words.size() ? i + 2 : i + 1;
      boolean opensGroup =
          before == null
              || before.is("a", "an")
              || (before.is("the") && !word.is("best", "fastest", "ultimate"));
      boolean amidAdjectives =
          before != null
              && (before.pause() || before.is("and", "yet"))
              && i > 1
              && words.get(before.pause() ? i - 1 : i - 2).canBe(WordClass.ADJECTIVE);
      List<Word> group = Shape.nounGroup(words.subList(next, words.size()));
      if ((word.is("best", "dead", "super") && !words.get(next).canBe(WordClass.ADJECTIVE))
          || group.isEmpty()
          || words.get(next).isFunctionWord()
          || !group.get(group.size() - 1).canBeNoun()
          || (i > 0 && !word.text().equals(word.lower()))
          || (words.get(next).text().matches("\\p{Lu}.*") && i == 0 && group.size() == 1)) {
        continue;
      }
      if (opensGroup) {
        String rest = sentence.substring(sentence.lastIndexOf(' ', words.get(next).start()) + 1);
        return withoutPraise(
            ARTICLE_AT_END
                    .matcher(sentence.substring(0, sentence.lastIndexOf(' ', word.start()) + 1))
                    .replaceFirst("$1" + before(rest).substring(1) + " ")
                + rest);
      }
      if (amidAdjectives
          && before != null
          && words.subList(0, i).stream()
              .anyMatch(
                  earlier ->
                      earlier.is("a", "an")
                          || (earlier.equals(words.get(0))
                              && earlier.canBe(WordClass.ADJECTIVE)))) {
        return withoutPraise(
            sentence.substring(0, words.get(before.pause() ? i - 1 : i - 2).end())
                + sentence.substring(word.end()));
      }
    }
    return sentence;
  }
}
