package guiximport.prose.markup;

import static java.util.Objects.requireNonNullElse;

import guiximport.prose.words.Lexicon;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns plain text, with code between backquotes, into Texinfo. */
public final class Texinfo {
  private static final Pattern SPAN =
      Pattern.compile(
          "`([^`]+)`|(?<![\\w'])['‘]([^\\s'‘’`]+)['’](?!\\w)|<?(https?://[^\\s<>`\"]*[^\\s<>`\".,;:!?)])>?");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?<![^\\s(\"])([A-Za-z_](?:\\w|::|\\.(?=\\w))*+(?:\\(\\))?+)(?![^\\s.,;:!?)\"])");
  private static final Pattern CODE_LIKE = Pattern.compile("^[a-z]+[A-Z]|\\(\\)|\\w_\\w|::");

  /** Few texts have any of this, which is quicker to look for than each word is to test. */
  private static final Pattern TRACE_OF_CODE = Pattern.compile("[a-z][A-Z]|[_(:]");

  private static final Pattern TWO_APOSTROPHES = Pattern.compile("'\\S+'");

  private Texinfo() {}

  /** Escapes text that has no markup at all. */
  public static String escape(String text) {
    return text.replace("@", "@@").replace("{", "@{").replace("}", "@}");
  }

  /** The words of a text of ours, less the marks around its code. */
  public static String unmarked(String texinfo) {
    return texinfo.replace("@code{", "").replace("}", "");
  }

  public static String of(String text) {
    return of(text, word -> false);
  }

  /** Words such as {@code camelCase} and {@code name()} become code, if they pass the test. */
  public static String of(String text, Predicate<String> identifiers) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (Matcher span = SPAN.matcher(text); span.find(); from = span.end()) {
      out.append(plain(text.substring(from, span.start()), identifiers));
      // A comma would start the second argument of @url.
      out.append(
          span.group(3) != null
              ? "@url{" + escape(span.group(3)).replace(",", "%2C") + "}"
              : code(requireNonNullElse(span.group(1), span.group(2))));
    }
    out.append(plain(text.substring(from), identifiers));
    // The linter takes two apostrophes in one word for quotation marks.
    return TWO_APOSTROPHES
        .matcher(out)
        .replaceAll(match -> Matcher.quoteReplacement(match.group().replace('\'', '’')));
  }

  private static String plain(String text, Predicate<String> identifiers) {
    String escaped = escape(text.replace("`", ""));
    if (!TRACE_OF_CODE.matcher(escaped).find()) {
      return escaped;
    }
    return IDENTIFIER
        .matcher(escaped)
        .replaceAll(
            word ->
                identifiers.test(word.group())
                        && CODE_LIKE.matcher(word.group()).find()
                        && !Lexicon.isProperName(word.group())
                    ? "@code{$1}"
                    : "$1");
  }

  private static String code(String text) {
    return text.isBlank() ? "" : "@code{" + escape(text.strip()) + "}";
  }
}
