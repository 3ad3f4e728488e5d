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
            .replaceFirst("^This (?:package|library|module|gem|crate|is) (?:is |provides )?", "");
    String[] opening = text.split(" ", 3);
    if (opening.length == 3 && subject.isName(opening[0]) && English.isThirdPerson(opening[1])) {
      text =
          text.substring(opening[0].length() + 1)
              .replaceFirst("^(?:allows|lets|enables|helps) (?:you|users|one) (?:to )?", "");
    }
    text = trim(text.replaceFirst("^(?i:(?:an?|the) +)+", ""));
    if (!fits(text)) {
      text = trim(text.replaceAll(" \\([^()]*\\)", ""));
    }
    if (!fits(text)) {
      text = cut(text);
    }
    text = English.capitalize(text, Subject.of(List.of())).replaceFirst("^(?i:an? +)+", "");
    if (text.toLowerCase(Locale.ROOT).startsWith(packageName + " ")
        && !text.matches("[A-Z][A-Z\\d]+\\b.*")) {
      text = text.substring(packageName.length() + 1);
    }
    String synopsis = trim(Texinfo.of(English.capitalize(text, Subject.of(List.of()))));
    return synopsis.length() <= LIMIT ? synopsis : "";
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
          best = head;
        }
      }
      if (!best.isEmpty()) {
        return best;
      }
    }
    return trim(text.substring(0, Math.min(text.length(), LIMIT / 3)).replaceFirst(" \\S*$", ""));
  }

  private static String withoutDanglingWords(String text) {
    String head = trim(text);
    for (int space = head.lastIndexOf(' '); space > 0; space = head.lastIndexOf(' ')) {
      String last = head.substring(space + 1);
      if (!English.isLink(last)
          && !(English.isVerb(last) && head.endsWith(" to " + last))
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
