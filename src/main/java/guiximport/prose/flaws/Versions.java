package guiximport.prose.flaws;

import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the versions in a sentence. Most say what the package runs on, which a description does
 * not.
 */
public final class Versions {
  private static final Pattern VERSION =
      Pattern.compile("v\\d[\\d.]*\\+?|\\d+(\\.[\\dx]+)++\\+?('s)?|\\d+\\+");

  /** A name with its least version, and the words that lead to it: ", supporting Python 3.9+". */
  private static final Pattern LEAST =
      Pattern.compile(
          "(,? (?:supporting|requiring|compatible with))? ([\\w.]++) "
              + "(?:\\(>= ?\\d[\\d.]*+\\)|>= ?v?\\d(?:\\.?\\d)*+|v?\\d[\\d.]*+(?:\\+|,? (?:or|and) (?:higher|later|newer|above|up)\\b))"
              + "(?!,? \\(?(?:and |or )?\\d| versions)");

  /** The end of "parser for Python 2 and 3". */
  private static final Pattern TARGET =
      Pattern.compile(
          "(?<= for | on )(?<!based on )([\\w.]++) v?\\d[\\d.x]*?\\+?(?:(?:,| and| &| or|/) ?\\d[\\d.x]*?\\+?)*(?=\\.?$)");

  private static final Pattern OR_LATER =
      Pattern.compile("\\d,? (?:or|and) (?:higher|later|newer)\\b");

  private static final Pattern DOTTED = Pattern.compile("\\d\\.\\d");

  private Versions() {}

  /** "Ruby 3", "v2", "1.4". */
  public static boolean areIn(String sentence) {
    Phrase words = Phrase.withRemarks(sentence);
    return words.somewhere(
        i ->
            VERSION.matcher(words.at(i).text()).matches()
                || (words.at(i - 1).has(Role.RUNTIME)
                    && Character.isDigit(words.at(i).text().charAt(0))));
  }

  /** Whether a sentence says what it runs on: "for Ruby 2.7". */
  public static boolean areRequiredIn(String sentence) {
    Phrase words = Phrase.withRemarks(sentence);
    return OR_LATER.matcher(sentence).find()
        || words.somewhere(
            i ->
                VERSION.matcher(words.at(i).text()).matches()
                    && !words.at(i).isPossessive()
                    && words
                        .at(i - (words.at(i - 1).stem().equals("version") ? 2 : 1))
                        .has(Role.RUNTIME));
  }

  /** "A Python 3.9+ parser" becomes "A Python parser". */
  static String withoutLeast(String sentence) {
    // "For Python 3.3+, with some support for Python 2.5+" is about its versions.
    if (LEAST.matcher(sentence).results().count() > 1) {
      return sentence;
    }
    String plain =
        LEAST.matcher(sentence).replaceAll(match -> Matcher.quoteReplacement(kept(match)));
    return TARGET
        .matcher(plain)
        .replaceFirst(
            target -> isRuntime(target.group(1)) || target.group().endsWith("+") ? "$1" : "$0");
  }

  private static boolean isRuntime(String name) {
    return Lexicon.hasRole(name.toLowerCase(Locale.ROOT), Role.RUNTIME);
  }

  private static String kept(MatchResult least) {
    // "Supports 30+ dials" counts them.
    boolean dotted =
        DOTTED.matcher(least.group()).find() && Phrase.of(least.group(2)).first().canBeNoun();
    if (!dotted && !isRuntime(least.group(2))) {
      return least.group();
    }
    return least.group(1) == null ? " " + least.group(2) : "";
  }
}
