package guiximport.prose.markup;

import static java.util.Objects.requireNonNullElse;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of upstream's running text what is no part of its sentences. */
public final class Tidying {
  private static final int LONGEST = 6000;
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
  private static final Pattern COLOR = Pattern.compile("\\e\\[[\\d;]{0,20}m");

  /** An address that only accompanies what it follows: {@code Gear (https://example.org)}. */
  private static final Pattern ACCOMPANYING_URL =
      Pattern.compile(
          " ?\\((?:[a-z ]{1,20}:? )?<?https?://[^\\s()]*+\\)| \\((?:[Ss]ee |[^()]{0,40}\\b(?:licen[cs]e|L?GPL|[Rr]epository|[Hh]ome ?page|[Ww]ebsite)\\b)[^()]*+\\)|\\[https?://[^\\s\\]]*+]");

  /** An address that stands between two sentences, and would run them together. */
  private static final Pattern PARTING_URL =
      Pattern.compile("(?<=[.!?]) <?https?://\\S*+(?= [A-Z]| ?$)");

  /** A link in Markdown, where no markup was expected. A picture has no words to leave. */
  private static final Pattern INLINE_LINK =
      Pattern.compile(
          "!\\[[^\\[\\]]*+]\\([^\\s()]*+\\)|(?<![\\w`])\\[([^\\[\\]]*+)]\\(https?://[^\\s()]*+\\)");

  /** What is left of a link whose definition is missing: {@code [Gear]} or {@code [Gear][1]}. */
  private static final Pattern BARE_LINK =
      Pattern.compile(
          "`[^`]*+`|(?<![^ (\"])\\[(?=[\\w`])((?:`[^`]*+`|[^\\[\\]`]){2,80})](?:\\[[^\\[\\]]*+])?(?![\\w(])| ?\\[\\d{1,2}]");

  /** A list that was run into one line, with the word that leads to it. */
  private static final Pattern RUN_IN_LIST =
      Pattern.compile("(?:,? (?:including|such as|namely|like))?: [-*•] .* [-*•] .*");

  /** A label at the end of a summary: {@code [beta]}. */
  private static final Pattern TRAILING_TAG =
      Pattern.compile(" \\[(?:[\\w :]{2,20}|[\\w ,]{2,40}!|\\w++=[^ \\]]++)]$");

  /** A label before a text, such as {@code [WIP]}, or an arrow that led to an address after it. */
  private static final Pattern FRAME =
      Pattern.compile(
          "(?i)^[-–—:>] ++|^\\[[^\\[\\]]{1,20}] (?=(?-i:[A-Z]))|^(?:description|summary|about|overview|abstract|purpose|tl;dr): | (?:[-=]++>|→)(?= <?https?://\\S++$).*");

  private static final Pattern APOSTROPHE = Pattern.compile("(?<=\\w)[’‘](?=[a-z])");
  private static final Pattern CONTRACTED =
      Pattern.compile("\\bIt's (?!been|got|\\w+s\\b(?<!ous|ess))");
  private static final Pattern SPACE_BEFORE_MARK = Pattern.compile(" ([.,])(?= |$)");
  private static final Pattern NO_SPACE =
      Pattern.compile(
          "(?<=[a-zA-Z]{3})\\.(?=(?:Its?|This|The|An?|Does|You|We|Also) [a-z]|`\\w[^` ]*+` )");
  private static final Pattern DOUBLED = Pattern.compile("(?<![^ ])(an?|and|for|of|the) \\1(?= )");
  private static final Pattern GLUED_DASH = Pattern.compile("(?<=[\\w)])—(?=\\w)");
  private static final Pattern TIGHT_COMMA =
      Pattern.compile("(?<![^ ])([A-Za-z][a-z]{2,20},)(?=[a-z]{3,20}[ ,.])");
  private static final Pattern TEX_QUOTES = Pattern.compile("`([^`' ]+)(?<![(\\[=,])'");

  /** Haddock's way to mark code, which its users keep to in summaries too. */
  private static final Pattern AT_SIGNS = Pattern.compile("(?<![^ (])@([^@` ]++)@(?!\\w)");

  private static final Pattern QUOTED =
      Pattern.compile("`[^`]{1,200}`|(?<![^ (/])['‘](\\w[^'‘’`]{0,120}(?<! ))['’](?!\\w)");

  private static final Pattern URL_AFTER_WORD =
      Pattern.compile("(?<![^ ])([^ ]+?),? <?https?://[^\\s<>]*[^\\s<>.,;:)]>?");

  private Tidying() {}

  /** One line without emoji, stray links or control characters. */
  public static String tidy(String text) {
    String line =
        withoutAddresses(FRAME.matcher(Decoration.removedFrom(oneLine(text))).replaceAll(""));
    line = RUN_IN_LIST.matcher(line).replaceFirst(":");
    line = DOUBLED.matcher(line).replaceAll("$1");
    line = GLUED_DASH.matcher(line).replaceAll(" $0 ");
    line = NO_SPACE.matcher(line).replaceAll(". ");
    line = line.contains("`") ? line : TIGHT_COMMA.matcher(line).replaceAll("$1 ");
    line = SPACE_BEFORE_MARK.matcher(line).replaceAll("$1");
    line = CONTRACTED.matcher(APOSTROPHE.matcher(line).replaceAll("'")).replaceAll("It is ");
    line = AT_SIGNS.matcher(line).replaceAll("`$1`");
    return withPlainQuotes(withoutBrackets(TEX_QUOTES.matcher(line).replaceAll("`$1`"))).strip();
  }

  private static String withoutAddresses(String line) {
    if (!line.contains("://") && !line.contains(" (")) {
      return line;
    }
    // Twice, since a badge is a picture within a link.
    String unlinked =
        INLINE_LINK.matcher(INLINE_LINK.matcher(line).replaceAll("$1")).replaceAll("$1");
    String rest =
        PARTING_URL.matcher(ACCOMPANYING_URL.matcher(unlinked).replaceAll("")).replaceAll("");
    return URL_AFTER_WORD
        .matcher(rest)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(isLabel(match.group(1)) ? match.group(1) : match.group()));
  }

  /** An address after a noun only accompanies it; one after "from" is needed. */
  private static boolean isLabel(String word) {
    Word last = Phrase.of(word).last();
    return last.canBeNoun() && !last.pause() && !last.isMostlyVerb() && !last.is("use", "visit");
  }

  private static String withoutBrackets(String line) {
    return BARE_LINK
        .matcher(TRAILING_TAG.matcher(line).replaceFirst(""))
        .replaceAll(
            span ->
                Matcher.quoteReplacement(
                    span.group().startsWith("`")
                        ? span.group()
                        : requireNonNullElse(span.group(1), "")));
  }

  private static String withPlainQuotes(String line) {
    return QUOTED
        .matcher(line)
        .replaceAll(
            span ->
                Matcher.quoteReplacement(
                    span.group(1) == null ? span.group() : unquote(span.group(1))));
  }

  /** As much of a text as is ever used, with single spaces. */
  public static String oneLine(String text) {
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
}
