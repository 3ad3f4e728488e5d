package guiximport.prose;

import guiximport.text.Table;
import java.util.List;
import java.util.Map;

/** Makes a description of sentences: complete ones, in Texinfo, spaced as the linter wants. */
final class Description {
  private static final int LONGEST = 720;
  private static final Map<String, String> CORRECTIONS =
      Table.pairs(Description.class, "corrections.tsv");

  private Description() {}

  static String of(List<String> sentences, Subject subject) {
    StringBuilder text = new StringBuilder();
    for (String sentence : sentences) {
      if (!text.isEmpty() && text.length() + sentence.length() > LONGEST) {
        break;
      }
      String whole = text.isEmpty() ? opening(sentence, subject) : sentence;
      if (English.words(whole).isEmpty()) {
        continue;
      }
      text.append(text.isEmpty() ? "" : "  ")
          .append(
              withPeriod(
                  Texinfo.of(English.capitalize(whole, subject), word -> !subject.isName(word))));
    }
    String description = text.toString();
    for (Map.Entry<String, String> correction : CORRECTIONS.entrySet()) {
      if (description.contains(correction.getKey())) {
        description = description.replace(correction.getKey(), correction.getValue());
      }
    }
    return description.replaceAll(
        "(?<![A-Z]|i\\.e|e\\.g|a\\.k\\.a|resp|\\bcf|\\bal)\\. (?=[A-Z])", ".  ");
  }

  private static String opening(String sentence, Subject subject) {
    String text =
        subject
            .withoutLead(sentence, false)
            .replaceFirst(
                "^This (?:repo|repository) (?:contains|holds|hosts)", "This package provides")
            .replaceFirst("^It (?=[a-z]+s )", "This package ");
    if (text.startsWith("The ") && subject.isIn(text.split(" ", 3)[1])) {
      return text;
    }
    String[] words = text.split(" ", 3);
    boolean aboutItself =
        words.length == 3
            && subject.isName(words[0])
            && words[1].matches("[a-z]+s")
            && !words[2].matches("(for|of) .*");
    return aboutItself ? text : English.sentence(text);
  }

  private static String withPeriod(String sentence) {
    int end = sentence.length();
    while (end > 0
        && (" .,;:!?".indexOf(sentence.charAt(end - 1)) >= 0
            || sentence.startsWith(".'", end - 2))) {
      end--;
    }
    return sentence.substring(0, end).replaceFirst("\\.([)\"])$", "$1") + ".";
  }
}
