package guiximport.prose;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Undoes the capitals that some registries demand of every word in a title. */
final class TitleCase {
  private static final Pattern WORD =
      Pattern.compile("(?<=[ (/-])\\p{Lu}\\p{Ll}+(?![\\p{L}\\d_'’`]|\\.\\w)");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\w)['‘]([^'‘’]{1,60})['’](?!\\w)");

  private TitleCase() {}

  /** A word stays as it is if it is quoted, a known name, or always capitalised in the body. */
  static String undo(String title, String body) {
    String quoted = QUOTED.matcher(title).results().map(MatchResult::group).collect(joining(" "));
    String lowered =
        WORD.matcher(title)
            .replaceAll(
                word ->
                    quoted.contains(word.group()) || isName(word.group(), body)
                        ? word.group()
                        : word.group().toLowerCase(Locale.ROOT));
    return QUOTED.matcher(lowered).replaceAll("$1");
  }

  private static boolean isName(String word, String body) {
    return English.isProperName(word)
        || (Pattern.compile("(?<![.!?])[ '(-]" + word + "\\b").matcher(body).find()
            && !Pattern.compile("\\b" + word.toLowerCase(Locale.ROOT) + "\\b")
                .matcher(body)
                .find());
  }
}
