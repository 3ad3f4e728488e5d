package guiximport.prose.cutting;

import static guiximport.prose.words.WordClass.ADJECTIVE;

import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Verbs;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a phrase says in fewer words. */
public final class Abridgement {
  private static final Pattern PARENTHESIS = Pattern.compile(" \\([^()]*+\\)(?=[ ,]|$)");
  private static final Pattern LANGUAGE = Pattern.compile(" the (\\w++) programming language$");

  /** What a bare "to" can stand for, right after the first noun. */
  private static final Pattern PURPOSE =
      Pattern.compile(
          ",? (?:(?:that|which) (?:(?:allows|enables|lets|helps) (?:you|users|one|developers)(?: to)?+|(?:makes it easy|can be used|is used|aims) to)|(?:allowing|enabling|helping) (?:you|users|developers) to|(?:designed|intended|used|meant|built) to) ");

  private static final Pattern PREDICATE = Pattern.compile("(?i)^returns? `?true`? if ");

  private Abridgement() {}

  /** Takes one step after another, until the phrase fits. */
  public static String of(String phrase, Predicate<String> fits) {
    List<UnaryOperator<String>> steps =
        List.of(
            Abridgement::withoutParentheses,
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

  public static String withoutParentheses(String phrase) {
    return PARENTHESIS.matcher(phrase).replaceAll("");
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

  /** "Small, high speed, fast knob parser" is a "fast knob parser". */
  private static String withoutQualities(String text) {
    Phrase words = Phrase.of(text);
    Phrase before = words.until(i -> words.at(i).isAnyKind());
    boolean listed =
        before.size() < words.size()
            && !before.last().pause()
            && !before.has(
                word -> word.mark() == Mark.BREAK || (word.isFunctionWord() && !word.is("and")));
    int last = before.size() - 1;
    while (last >= 0 && !before.at(last).pause()) {
      last--;
    }
    // "Reader, writer and parser" lists no qualities.
    boolean qualities =
        words.first().canBe(ADJECTIVE)
            && !before.has(word -> word.pause() && word.endsGroup() && !word.canBe(ADJECTIVE));
    // Nor does "brass knob turning theory, dial design, tools".
    boolean brief = before.until(i -> before.at(i - 1).pause()).size() <= 2;
    if (!listed || !qualities || !brief || last < 0) {
      return text;
    }
    return text.substring(words.at(words.at(last + 1).is("and") ? last + 1 : last).end() + 1)
        .strip();
  }
}
