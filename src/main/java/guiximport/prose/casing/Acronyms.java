package guiximport.prose.casing;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the words that an acronym stands for: "Knob Markup Language (KML)". */
final class Acronyms {
  private static final Pattern AFTER = Pattern.compile(" \\((\\p{Lu}{2,6})s?\\)");
  private static final Pattern BEFORE = Pattern.compile("\\b(\\p{Lu}{2,6})s? \\(([^()]++)\\)");

  private static final Pattern CAPITALIZED = Pattern.compile("\\b\\p{Lu}\\w*+");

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

  /**
   * Whether it is one of three or more words in a row whose initials are a known word, or an
   * acronym of the text.
   */
  static boolean spellsOut(String text, int place, Set<String> known) {
    List<MatchResult> words = CAPITALIZED.matcher(text).results().toList();
    for (int first = 0; first < words.size() && words.get(first).start() <= place; first++) {
      StringBuilder initials = new StringBuilder();
      for (MatchResult word : words.subList(first, words.size())) {
        String acronym = initials.append(word.group().charAt(0)).toString();
        if (acronym.length() > 2
            && word.end() > place
            && (known.contains(acronym.toLowerCase(Locale.ROOT)) || text.contains(acronym))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean endsName(String text, MatchResult acronym, int place) {
    return place < acronym.start()
        && capitalsOf(text.substring(0, acronym.start())).endsWith(acronym.group(1))
        && acronym.group(1).endsWith(capitalsOf(text.substring(place, acronym.start())));
  }

  private static String capitalsOf(String text) {
    // An acronym within a name gives one letter: "GNU Knob Library (GKL)".
    return text.replaceAll("(?<=\\p{Lu})\\p{Lu}++", "").replaceAll("\\P{Lu}", "");
  }
}
