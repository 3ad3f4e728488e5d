package guiximport.prose;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a synopsis of a summary: short, capitalised, with no article, name or final period. */
final class Synopsis {
  private static final int LIMIT = 79;
  private static final int SHORTEST_CUT = 17;

  // Places to cut a long summary, from the most natural to the least.
  private static final List<String> CUTS =
      List.of(
          "[;:] | [-–—]+ ",
          ",? (?:which|that|where|while|including|such as|so that|inspired|based on|written in|designed|built|but|as well as) ",
          ",? (?:with|using|via|without|by|from|for|to|in|on) ",
          ",? and |, ",
          " ");

  private Synopsis() {}

  static String of(String summary, Subject subject, String packageName) {
    List<String> sentences =
        English.sentences(English.tidy(summary).replaceAll(" \\(<?https?://[^()]*\\)", ""));
    if (sentences.isEmpty()) {
      return "";
    }
    String text =
        subject
            .withoutLead(sentences.get(0), true)
            .replaceFirst(
                "^(?:This|The(?: \\S+)?) (?:package|library|module|gem|crate|repository|repo) (?:is |provides |holds |contains |offers |(?=[a-z]+s ))|^This is ",
                "");
    String[] opening = text.split(" ", 3);
    if (opening.length == 3 && subject.isName(opening[0]) && English.isThirdPerson(opening[1])) {
      text = text.substring(opening[0].length() + 1);
    }
    text =
        imperative(
            text.replaceFirst(
                "^(?i:allows|lets|enables|helps) (?:you|users|one) (?:to )?|^(?i:provides) (?=an? )",
                ""));
    text = trim(text.replaceFirst("^(?i:(?:an?|the) +)++", ""));
    if (!fits(text)) {
      text = trim(text.replaceAll(" \\([^()]*\\)", ""));
    }
    if (!fits(text)) {
      text = cut(text);
    }
    // Dropping an article may uncover the name, and the other way round.
    Pattern lead =
        Pattern.compile(
            "(?![A-Z][A-Z\\d]+\\b)(?i:" + Pattern.quote(packageName) + ") +|(?i:an?) +");
    for (boolean dropped = true; dropped; ) {
      text = English.capitalize(text, Subject.of(List.of()));
      Matcher start = lead.matcher(text);
      dropped = start.lookingAt();
      text = dropped ? text.substring(start.end()) : text;
    }
    String synopsis = trim(Texinfo.of(text));
    return synopsis.length() <= LIMIT ? synopsis : "";
  }

  /** "Parses a file" becomes "Parse a file". Without an object, the word may be a plural noun. */
  private static String imperative(String text) {
    String[] words = text.split(" ", 3);
    if (words.length < 3 || !words[1].matches("an?|the|your|if|whether")) {
      return text;
    }
    return English.plainVerb(words[0].toLowerCase(Locale.ROOT))
        .map(verb -> verb + text.substring(words[0].length()))
        .orElse(text);
  }

  private static boolean fits(String text) {
    return Texinfo.of(English.capitalize(text, Subject.of(List.of()))).length() <= LIMIT;
  }

  private static String cut(String text) {
    for (String cut : CUTS) {
      String best = "";
      for (Matcher at = Pattern.compile(cut).matcher(text); at.find() && at.start() <= LIMIT; ) {
        String head = withoutDanglingWords(text.substring(0, at.start()));
        if (head.length() >= (CUTS.indexOf(cut) < 2 ? SHORTEST_CUT : 2 * SHORTEST_CUT)
            && fits(head)
            && English.count(head, '`') % 2 == 0
            && English.count(head, '(') == English.count(head, ')')) {
          // A later clause would be part of the first one, which a cut there would leave
          // unfinished.
          best = CUTS.indexOf(cut) == 1 && !best.isEmpty() ? best : head;
        }
      }
      if (!best.isEmpty()) {
        return best;
      }
    }
    return trim(text.substring(0, Math.min(text.length(), LIMIT / 3)).replaceFirst(" \\S*$", ""));
  }

  private static String withoutDanglingWords(String text) {
    String head = trim(text).replaceFirst(" as [a-z]+ed$", "");
    for (int space = head.lastIndexOf(' '); space > 0; space = head.lastIndexOf(' ')) {
      String last = head.substring(space + 1);
      if (!English.isLink(last)
          && !((English.isVerb(last) || last.equals("interface")) && head.endsWith(" to " + last))
          && !last.matches("an?|the|and|or|is|are|be|its|their|your|used|such|can")) {
        break;
      }
      head = trim(head.substring(0, space));
    }
    return head;
  }

  private static String trim(String text) {
    int end = text.length();
    while (end > 0
        && " .,;:!".indexOf(text.charAt(end - 1)) >= 0
        && !text.startsWith("etc.", end - 4)) {
      end--;
    }
    return text.substring(0, end);
  }
}
