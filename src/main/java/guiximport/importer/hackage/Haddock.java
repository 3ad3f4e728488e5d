package guiximport.importer.hackage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns Haddock markup into paragraphs of plain text, with code between backquotes. */
final class Haddock {
  /** A paragraph that only leads to what comes next, such as "Here is an example". */
  private static final Pattern ANNOUNCES_SAMPLE =
      Pattern.compile("(?i).*(follow\\w*|here is|example).*");

  /** A full stop, but not that of "e.g." or "i.e.". */
  private static final Pattern SENTENCE_END = Pattern.compile("(?<!\\b[a-z]\\.[a-z])\\. ");

  private static final int OPENING = 16 << 10;
  private static final Pattern NOT_PROSE =
      Pattern.compile(
          ">|prop>|=+ |[*+-] |\\(?\\d{1,2}[.)] |\\[[^\\]]{1,80}\\](?!\\()|[+|][-=| ]|#+ ");
  private static final Pattern INLINE =
      Pattern.compile(
          "\\\\(?<escaped>.)|&#(?<decimal>\\d{1,5});|&#[xX](?<hex>\\p{XDigit}{1,4});"
              + "|(?<![\\w@])@(?<code>[^@]{1,200})@|(?<!\\w)[tv]?['`](?<identifier>[^\\s`'][^\\s`]{0,79}?)['`](?!\\w)"
              + "|\"(?<module>[A-Z]\\w{0,40}\\.[A-Z][\\w.]{0,80})\""
              + "|<<[^<>]++>>|!\\[[^\\]]{0,200}\\]\\([^)]{0,300}\\)|\\[(?<label>[^\\]]{1,200})\\]\\([^)]{1,300}\\)"
              + "|<(?<url>\\w{1,8}:[^\\s<>]{1,300})(?<title> [^<>]{1,200})?>|(?<bare>https?://\\S+)"
              + "|__(?<bold>[^_]{1,200})__|(?<![\\w/])/(?<emphasis>[^\\s/][^/]{0,200})/(?![\\w/])");
  private static final Pattern POINTER =
      Pattern.compile(
          "(?i)\\b(see|read|refer to|check|consult|documentation|docs)\\b.{0,60}\\breadme|^readme|^for more information|\\bdocumentation, (please )?see\\b|^<?`?https?://\\S+$|^(new in|changes in|since) v?\\d|^(please )?see (the )?(<?http|homepage|github)");

  private Haddock() {}

  /** The running text, less code, lists, headings and mere pointers to other documents. */
  static List<String> paragraphs(String markup) {
    List<String> paragraphs = new ArrayList<>();
    StringBuilder paragraph = new StringBuilder();
    boolean inCode = false;
    boolean skipping = false;
    for (String raw :
        (markup.substring(0, Math.min(markup.length(), OPENING)) + "\n").split("\n", -1)) {
      String line = raw.strip();
      boolean blank = line.isEmpty() || line.equals(".");
      inCode ^= line.equals("@");
      skipping = !blank && (skipping || NOT_PROSE.matcher(line).lookingAt());
      if (!blank && !inCode && !skipping && !line.equals("@")) {
        paragraph.append(line).append(' ');
      } else if (!paragraph.isEmpty()) {
        paragraphs.add(withoutLeadIn(inline(paragraph.toString().strip())));
        paragraph.setLength(0);
      }
      skipping &= !line.startsWith("=");
    }
    return paragraphs.stream()
        .filter(text -> !text.isEmpty() && (text.length() > 200 || !POINTER.matcher(text).find()))
        .toList();
  }

  /** A last sentence that ends in a colon announces something that we leave out. */
  private static String withoutLeadIn(String paragraph) {
    int previous =
        SENTENCE_END.matcher(paragraph).results().mapToInt(MatchResult::start).max().orElse(-1);
    boolean onlyAnnounces =
        previous >= 0 || paragraph.length() < 60 || ANNOUNCES_SAMPLE.matcher(paragraph).matches();
    return paragraph.endsWith(":") && onlyAnnounces
        ? paragraph.substring(0, previous + 1)
        : paragraph;
  }

  private static String inline(String markup) {
    return inline(markup, 0);
  }

  private static String inline(String markup, int depth) {
    if (depth > 3) {
      return markup;
    }
    StringBuilder out = new StringBuilder();
    Matcher span = INLINE.matcher(markup);
    while (span.find()) {
      span.appendReplacement(out, Matcher.quoteReplacement(plain(span, depth + 1)));
    }
    return span.appendTail(out).toString();
  }

  private static String plain(Matcher span, int depth) {
    return first(span, "code", "identifier", "module")
        .map(code -> "`" + inline(code, depth).replace("`", "") + "`")
        .or(
            () ->
                first(span, "label", "title", "bold", "emphasis")
                    .map(text -> inline(text.strip(), depth)))
        .or(() -> first(span, "escaped", "url", "bare").map(text -> text.replace("\\/", "/")))
        .or(
            () ->
                first(span, "decimal").map(number -> Character.toString(Integer.parseInt(number))))
        .or(
            () ->
                first(span, "hex").map(number -> Character.toString(Integer.parseInt(number, 16))))
        .orElse("");
  }

  private static Optional<String> first(Matcher span, String... groups) {
    return Stream.of(groups).map(span::group).filter(Objects::nonNull).findFirst();
  }
}
