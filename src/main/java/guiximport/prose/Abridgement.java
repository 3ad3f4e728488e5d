package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a phrase says in fewer words. */
final class Abridgement {
  private static final Pattern PARENTHESIS = Pattern.compile(" \\([^()]*+\\)(?=[ ,]|$)");
  private static final Pattern LANGUAGE = Pattern.compile(" the (\\w++) programming language$");

  /** What a bare "to" can stand for, right after the first noun. */
  private static final Pattern PURPOSE =
      Pattern.compile(
          ",? (?:(?:that|which) (?:(?:allows|enables|lets|helps) (?:you|users|one|developers)(?: to)?+|(?:makes it easy|can be used|is used|aims) to)|(?:allowing|enabling|helping) (?:you|users|developers) to|(?:designed|intended|used|meant|built) to) ");

  private static final Pattern PREDICATE = Pattern.compile("(?i)^returns? `?true`? if ");

  private Abridgement() {}

  /** Takes one step after another, until the phrase fits. */
  static String of(String phrase, Predicate<String> fits) {
    List<UnaryOperator<String>> steps =
        List.of(
            text -> PARENTHESIS.matcher(text).replaceAll(""),
            text -> LANGUAGE.matcher(text).replaceFirst(" $1"),
            text -> PREDICATE.matcher(text).replaceFirst("Check if "),
            Abridgement::withPlainPurpose,
            Abridgement::withoutQualities);
    String text = phrase;
    for (UnaryOperator<String> step : steps) {
      text = fits.test(text) ? text : step.apply(text);
    }
    return text;
  }

  /** "Tool that lets you turn knobs" is a "tool to turn knobs". */
  private static String withPlainPurpose(String text) {
    Phrase words = Phrase.of(text);
    Word head = NounGroup.opening(words).head();
    Matcher purpose = PURPOSE.matcher(text).region(head.end(), text.length());
    if (!head.isAnyKind() || !purpose.lookingAt()) {
      return text;
    }
    String deed = text.substring(purpose.end());
    return Verbs.isOneDeed(Phrase.of(deed)) ? text.substring(0, head.end()) + " to " + deed : text;
  }

  /** "Small, fast knob parser" is a "fast knob parser". */
  private static String withoutQualities(String text) {
    Phrase words = Phrase.of(text);
    int listed =
        words
            .until(i -> !(words.at(i).canBe(ADJECTIVE) && words.at(i).mark() == Mark.COMMA))
            .size();
    return listed > 0
            && !words.at(listed).isFunctionWord()
            && NounGroup.opening(words).head().isAnyKind()
        ? text.substring(words.at(listed - 1).end() + 1).strip()
        : text;
  }
}
