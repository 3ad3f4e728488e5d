package guiximport.prose.grammar;

import guiximport.prose.words.Lexicon;
import java.util.regex.Pattern;

/** Chooses "a" or "an". */
public final class Articles {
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
          "X[b-df-hj-np-tv-z].*|[FHLMNRSX](?:[B-DF-HJ-NP-TV-Z\\d].*|[-/.].*)?|(?i:xml|html?|https?|ssh|ssl|sql|npm)\\b.*");

  /** A start that no English word has, or that English reads in two ways. */
  private static final Pattern EITHER_WAY =
      Pattern.compile("(?i)(?:[hlmnrx][^aeiouy]|f[^aeiouylr]|s[^aeiouychklmnpqtw]|x|u[^n]).*");

  private static final Pattern ARTICLE_AT_END = Pattern.compile("(?<![^ ])([Aa])n? $");

  private Articles() {}

  public static String before(String text) {
    String word = text.replace("`", "").split(" ", 2)[0];
    boolean spelt =
        word.length() > 1 && word.startsWith("U") && Character.isUpperCase(word.charAt(1));
    return (VOWEL_WORD.matcher(word).matches() && !spelt) || VOWEL_LETTER.matcher(word).matches()
        ? "an"
        : "a";
  }

  /** Nothing shows whether "mdast" or "Nvidia" is read as a word or spelt out. */
  public static boolean isSure(String word) {
    String start = word.replace("`", "").split("[-/]", -1)[0];
    return start.isEmpty()
        || Lexicon.isCommon(start)
        || VOWEL_LETTER.matcher(start).matches()
        || start.matches("\\p{Lu}{2}.*")
        || !EITHER_WAY.matcher(start).matches();
  }

  /** Joins two parts of a sentence. An article at the end of the first is fitted to the second. */
  public static String joined(String head, String tail) {
    return ARTICLE_AT_END.matcher(head).replaceFirst("$1" + before(tail).substring(1) + " ") + tail;
  }
}
