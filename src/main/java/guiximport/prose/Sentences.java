package guiximport.prose;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cleans upstream's running text, and cuts it into sentences. */
final class Sentences {
  private static final int LONGEST = 6000;
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern COLOR = Pattern.compile("\\e\\[[\\d;]{0,20}m");

  /** Emoji, trademark signs, and their names such as {@code :tada:}. */
  private static final Pattern DECORATION =
      Pattern.compile(
          "[\\p{So}\\p{Cf}\\p{Co}\\p{Cs}\\x{FE0F}\\x{1F3FB}-\\x{1F3FF}&&[^°©℃℉№\\x{3300}-\\x{33FF}]]|(?<![^ ]):[a-z_]{3,30}:(?![^ .])");

  private static final Pattern EMOTICON = Pattern.compile("\\.? [:;]-?[()DP](?= |$)");

  /** An address that only accompanies what it follows: {@code Gear (https://example.org)}. */
  private static final Pattern ACCOMPANYING_URL =
      Pattern.compile(
          " ?\\((?:[a-z ]{1,20}:? )?<?https?://[^\\s()]*+\\)| \\([Ss]ee [^()]*+\\)| <https?://[^\\s<>]*+>(?<=[a-z/]>)(?=[,.]? [a-z])");

  /** An address that stands between two sentences, and would run them together. */
  private static final Pattern PARTING_URL =
      Pattern.compile("(?<=[.!?]) <?https?://\\S*+(?= [A-Z]| ?$)");

  /** What is left of a link whose definition is missing: {@code [Gear]} or {@code [Gear][1]}. */
  private static final Pattern BARE_LINK =
      Pattern.compile(
          "`[^`]*+`|(?<![^ (\"])\\[((?:`[^`]*+`|[^\\[\\]`]){2,80})](?:\\[[^\\[\\]]*+])?(?![\\w(])| ?\\[\\d{1,2}]");

  /** A list that was run into one line, with the word that leads to it. */
  private static final Pattern RUN_IN_LIST =
      Pattern.compile("(?:,? (?:including|such as|namely|like))?: [-*•] .* [-*•] .*");

  /** Markup in a text that was said to have none: {@code **not**}. */
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![^ ])(\\*\\*?+)([a-zA-Z][a-zA-Z ]{0,40}+)\\1(?![^ ,.])");

  private static final Pattern SPACE_BEFORE_MARK = Pattern.compile(" ([.,])(?= |$)");
  private static final Pattern TEX_QUOTES = Pattern.compile("`([^`' ]+)'");
  private static final Pattern QUOTED =
      Pattern.compile("`[^`]{1,200}`|(?<![^ (/])['‘](\\w[^'‘’`]{0,120}(?<! ))['’](?!\\w)");

  /** The space after a full stop that ends a sentence, and not an abbreviation such as "e.g.". */
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(?<=[.!?]|[.!?][)\"])(?<!\\b(?:[A-Z]|e\\.g|i\\.e|a\\.k\\.a|resp|cf|al|vs|Dr|Mrs?|Ms|Prof|St|No|Inc)\\.) (?=[A-Z`\"(])|(?<=[a-z]{4}\\.|\\)\\.)(?<!resp\\.|approx\\.|incl\\.|excl\\.) (?=[a-z])|(?<=[ (][CR]\\.) (?=(?:It|This|The|Its)\\b)|(?<=\\b(?:for|in|with|to) [CR]\\.) (?=[A-Z][a-z]++ [a-z`])");

  private Sentences() {}

  /** One line without emoji, stray links or control characters. */
  static String tidy(String text) {
    String line =
        DECORATION.matcher(EMOTICON.matcher(oneLine(text)).replaceAll(".")).replaceAll("");
    line =
        PARTING_URL.matcher(ACCOMPANYING_URL.matcher(oneLine(line)).replaceAll("")).replaceAll("");
    line = EMPHASIS.matcher(line).replaceAll("$2");
    line = RUN_IN_LIST.matcher(line).replaceFirst(":");
    line = TEX_QUOTES.matcher(SPACE_BEFORE_MARK.matcher(line).replaceAll("$1")).replaceAll("`$1`");
    line =
        BARE_LINK
            .matcher(line)
            .replaceAll(
                span ->
                    Matcher.quoteReplacement(
                        span.group().startsWith("`")
                            ? span.group()
                            : requireNonNullElse(span.group(1), "")));
    return QUOTED
        .matcher(line)
        .replaceAll(
            span ->
                Matcher.quoteReplacement(
                    span.group(1) == null ? span.group() : unquote(span.group(1))))
        .strip();
  }

  /** As much of a text as is ever used, with single spaces. */
  static String oneLine(String text) {
    return SPACE
        .matcher(COLOR.matcher(text.substring(0, Math.min(text.length(), LONGEST))).replaceAll(""))
        .replaceAll(" ")
        .strip();
  }

  /** Single quotes mark a name, which its capital marks already, or else code or a phrase. */
  private static String unquote(String content) {
    return Character.isUpperCase(content.charAt(0))
        ? content
        : content.contains(" ") ? '"' + content + '"' : "`" + content + "`";
  }

  static List<String> of(String text) {
    List<String> sentences = new ArrayList<>();
    String pending = "";
    for (String piece : BOUNDARY.split(text)) {
      pending = pending.isEmpty() ? piece : pending + " " + piece;
      if (isBalanced(pending)) {
        sentences.add(pending);
        pending = "";
      }
    }
    if (!pending.isEmpty()) {
      sentences.add(pending);
    }
    return sentences.stream()
        .filter(sentence -> sentence.chars().anyMatch(Character::isLetterOrDigit))
        .toList();
  }

  /** Whether no code or bracket is left open. */
  static boolean isBalanced(String text) {
    return count(text, '`') % 2 == 0
        && count(text, '(') <= count(text, ')')
        && count(text, '[') <= count(text, ']');
  }

  static long count(String text, char wanted) {
    return text.chars().filter(c -> c == wanted).count();
  }

  /** The text less the punctuation at its end, but for the dot of "etc.". */
  static String unpunctuated(String text) {
    int end = text.length();
    while (end > 0
        && " .,;:!?~-–—".indexOf(text.charAt(end - 1)) >= 0
        && !text.startsWith("etc.", end - 4)) {
      end--;
    }
    return text.substring(0, end);
  }
}
