package guiximport.prose;

import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Makes a description of sentences: complete ones, in Texinfo, spaced as the linter wants. */
final class Description {
  private static final Map<String, String> CORRECTIONS =
      Table.pairs(Description.class, "corrections.tsv");

  /** A full stop before a capital, where the linter wants two spaces. */
  private static final Pattern NARROW_GAP =
      Pattern.compile("(?<![A-Z]|i\\.e|e\\.g|a\\.k\\.a|resp|\\bcf|\\bal)\\. (?=[A-Z])");

  private static final Pattern REPOSITORY =
      Pattern.compile("^This (?:repo|repository|file) (?:contains|holds|hosts|provides)");
  private static final Pattern STOP_INSIDE = Pattern.compile("\\.([)\"])$");

  private Description() {}

  static String of(List<String> sentences, Subject subject) {
    List<String> written = new ArrayList<>();
    for (String sentence : sentences) {
      String plain = Articles.withoutPraise(sentence);
      String whole =
          Casing.capitalized(written.isEmpty() ? opening(plain, subject) : plain, subject::isName);
      if (whole.chars().anyMatch(Character::isLetterOrDigit)) {
        written.add(withPeriod(Texinfo.of(whole, word -> !subject.isName(word))));
      }
    }
    String description = String.join("  ", written);
    for (Map.Entry<String, String> correction : CORRECTIONS.entrySet()) {
      description = description.replace(correction.getKey(), correction.getValue());
    }
    return NARROW_GAP.matcher(description).replaceAll(".  ");
  }

  /** Gives a fragment a subject, but only where its shape is sure. */
  private static String opening(String sentence, Subject subject) {
    Optional<Subject.Lead> lead = subject.lead(sentence);
    Word verb = lead.map(Subject.Lead::verb).orElse(null);
    if (verb != null) {
      if (sentence.startsWith("Package ")) {
        return "This package "
            + sentence.substring(verb.start()).replaceFirst("^is (?=an? )", "provides ");
      }
      return sentence.startsWith("It ")
          ? "This package" + sentence.substring("It".length())
          : REPOSITORY.matcher(sentence).replaceFirst("This package provides");
    }
    String text = sentence.substring(lead.map(Subject.Lead::rest).orElse(0));
    List<Word> words = Word.in(text);
    boolean hasSubject =
        IntStream.range(1, words.size())
            .anyMatch(i -> words.get(i - 1).is("this") && words.get(i).has(Lexicon.Role.SELF));
    return switch (hasSubject ? Shape.SENTENCE : Shape.of(words)) {
      case NOUN_PHRASE -> nounPhrase(text, Shape.nounGroup(words));
      case PREDICATE -> "This package " + Casing.lowered(text);
      case COMMAND -> command(Casing.lowered(text), words.get(0));
      case SENTENCE, UNSURE -> text;
    };
  }

  private static String nounPhrase(String text, List<Word> group) {
    return (group.get(group.size() - 1).has(Lexicon.Role.PARCEL)
            ? "This is "
            : "This package provides ")
        + (Shape.needsArticle(group) ? Articles.before(text) + " " : "")
        + Casing.lowered(text);
  }

  /** "Lets you allow" would say it twice. */
  private static String command(String text, Word verb) {
    return verb.has(Lexicon.Role.ENABLING)
        ? "This package " + verb.lower() + "s" + text.substring(verb.end())
        : "This package lets you " + text;
  }

  private static String withPeriod(String sentence) {
    int end = sentence.length();
    while (end > 0
        && (" .,;:!?~".indexOf(sentence.charAt(end - 1)) >= 0
            || sentence.startsWith(".'", end - 2))) {
      end--;
    }
    return STOP_INSIDE.matcher(sentence.substring(0, end)).replaceFirst("$1") + ".";
  }
}
