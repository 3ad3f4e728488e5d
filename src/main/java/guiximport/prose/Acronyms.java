package guiximport.prose;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the words that an acronym stands for: "Knob Markup Language (KML)". */
final class Acronyms {
  private static final Pattern AFTER = Pattern.compile(" \\((\\p{Lu}{2,6})s?\\)");
  private static final Pattern BEFORE = Pattern.compile("\\b(\\p{Lu}{2,6})s? \\(([^()]++)\\)");

  private Acronyms() {}

  /** Whether the word at some place of a text is one of them. */
  static boolean covers(String text, int place) {
    return AFTER.matcher(text).results().anyMatch(acronym -> endsName(text, acronym, place))
        || BEFORE
            .matcher(text)
            .results()
            .anyMatch(
                acronym ->
                    acronym.start(2) <= place
                        && place < acronym.end(2)
                        && capitalsOf(acronym.group(2)).equals(acronym.group(1)));
  }

  private static boolean endsName(String text, MatchResult acronym, int place) {
    return place < acronym.start()
        && capitalsOf(text.substring(0, acronym.start())).endsWith(acronym.group(1))
        && acronym.group(1).endsWith(capitalsOf(text.substring(place, acronym.start())));
  }

  private static String capitalsOf(String text) {
    return text.replaceAll("\\P{Lu}", "");
  }
}
