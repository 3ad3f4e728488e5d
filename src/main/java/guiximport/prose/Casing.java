package guiximport.prose;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decides on capitals. A word loses its capital only if the lexicon knows it as a common one. */
final class Casing {
  private static final Pattern CAPITALIZED =
      Pattern.compile("`[^`]*+`|(?<=[ (/-])\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’`+#]|\\.\\w)");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)['‘]([^'‘’]{1,60})['’](?!\\w)");
  private static final Pattern FIRST_WORD =
      Pattern.compile("\\p{Lu}\\p{Ll}*+(?![\\p{L}\\d_'’+#]|\\.\\w)");

  /** What cannot start a text, such as a dash or a backquote that opens no code. */
  private static final Pattern LEADING_LITTER =
      Pattern.compile("^(?:[^\\p{L}\\p{N}`\"({@.]|`(?!\\s*+[^`\\s][^`]*+`))++");

  private static final Pattern PLAIN_WORD = Pattern.compile("\\p{Ll}++(?:[-/'][\\p{L}\\d/'-]*+)?");
  private static final Pattern END_OF_WORD = Pattern.compile("[,:;]? |[.,]$");

  private Casing() {}

  /**
   * Whether Every Word Has a Capital. Those after the last function word may be one name, as in
   * "Client for Acme Studio", unless the body has one of them in lower case.
   */
  static boolean isTitle(String text, String body) {
    List<Word> words = Word.in(text);
    int lastPart =
        IntStream.range(1, words.size())
            .filter(i -> words.get(i).isFunctionWord())
            .max()
            .orElse(words.size() > 2 ? words.size() - 1 : 0);
    int[] common =
        IntStream.range(1, words.size())
            .filter(i -> !words.get(i).isFunctionWord() && isCommon(words.get(i).text()))
            .toArray();
    return IntStream.of(common).allMatch(i -> Character.isUpperCase(words.get(i).text().charAt(0)))
        && IntStream.of(common)
            .anyMatch(
                i ->
                    (i < lastPart && common.length > 1)
                        || isLowerCaseIn(words.get(i).text(), body));
  }

  /**
   * Undoes the capitals of a title. A word keeps its own if it is quoted, or always has one in the
   * body.
   */
  static String untitled(String title, String body) {
    String quoted = QUOTED.matcher(title).results().map(MatchResult::group).collect(joining(" "));
    String lowered =
        CAPITALIZED
            .matcher(title)
            .replaceAll(
                word ->
                    Matcher.quoteReplacement(
                        !(isCommon(word.group())
                                    || (!Lexicon.isProperName(word.group())
                                        && word.group().length() > 1
                                        && isLowerCaseIn(word.group(), body)
                                        && !Pattern.compile("[a-z,] " + word.group())
                                            .matcher(body.replace(title, ""))
                                            .find()))
                                || quoted.contains(word.group())
                                || isNameIn(word.group(), body.replace(title, ""))
                            ? word.group()
                            : word.group().toLowerCase(Locale.ROOT)));
    return QUOTED.matcher(lowered).replaceAll("$1");
  }

  private static boolean isCommon(String word) {
    return !Lexicon.isProperName(word)
        && (word.length() > 1 || word.equals("A"))
        && word.substring(1).equals(word.substring(1).toLowerCase(Locale.ROOT))
        && !Lexicon.classesOf(word.toLowerCase(Locale.ROOT)).isEmpty();
  }

  private static boolean isNameIn(String word, String body) {
    String lower = word.toLowerCase(Locale.ROOT);
    return !Lexicon.isKind(lower)
        && Word.in(lower).stream().noneMatch(Word::isFunctionWord)
        && Pattern.compile("(?<![.!?:])[ '(-]" + word + "\\b").matcher(body).find()
        && !isLowerCaseIn(word, body);
  }

  private static boolean isLowerCaseIn(String word, String body) {
    return Pattern.compile(
            "(?<![^ (-])" + Pattern.quote(word.toLowerCase(Locale.ROOT)) + "s?(?![^ ,.;)-])")
        .matcher(body)
        .find();
  }

  /**
   * For a text that goes into the middle of a sentence. The first word of a longer name, such as
   * "Google Cloud", stays.
   */
  static String lowered(String text) {
    Matcher first = FIRST_WORD.matcher(text);
    List<Word> words = Word.in(text);
    boolean startsName =
        words.size() > 1
            && !words.get(0).isFunctionWord()
            && !words.get(0).pause()
            && !words.get(0).canBe(WordClass.VERB, WordClass.VERB_S)
            && Character.isUpperCase(words.get(1).text().charAt(0))
            && isCommon(words.get(1).text());
    return first.lookingAt() && isCommon(first.group()) && !startsName
        ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** Starts a text as the linter wants. A name or identifier is marked as code, not respelt. */
  static String capitalized(String text, Predicate<String> isName) {
    String rest = LEADING_LITTER.matcher(text).replaceFirst("");
    if (rest.isEmpty()
        || Character.getType(rest.charAt(0)) == Character.UPPERCASE_LETTER
        || "`\"(0123456789".indexOf(rest.charAt(0)) >= 0) {
      return rest;
    }
    String word = END_OF_WORD.split(rest, 2)[0];
    if (PLAIN_WORD.matcher(word).matches()
        && !isName.test(word)
        && Character.isUpperCase(Character.toUpperCase(word.charAt(0)))) {
      return Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }
    return "`" + word.replace("`", "") + "`" + rest.substring(word.length());
  }
}
