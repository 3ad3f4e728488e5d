package guiximport.prose.cutting;

import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.SUBORDINATOR;

import guiximport.prose.grammar.Sentences;
import guiximport.prose.words.Phrase;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Shortens a phrase at a joint of its grammar, so that what is left is whole. */
public final class Cuts {
  private static final int MOST_WORDS = 40;

  /**
   * What is left of a phrase.
   *
   * @param sure false if what was dropped may have been the point
   */
  public record Cut(String head, boolean sure) {}

  private Cuts() {}

  /** The longest start that fits, of the best grade. */
  public static Optional<Cut> best(String text, Predicate<String> fits) {
    Phrase words = Phrase.of(text);
    List<Joint> joints = Joint.beforeEach(words, MOST_WORDS);
    Map<Grade, String> longest = new EnumMap<>(Grade.class);
    for (int i = 1; i < joints.size(); i++) {
      Phrase kept = words.upTo(i);
      Phrase dropped = words.from(i);
      String head =
          Sentences.unpunctuated(
              text.substring(0, text.lastIndexOf(' ', dropped.first().start()) + 1));
      if (joints.get(i) == Joint.NONE
          || !fits.test(head)
          || !Ending.allowsCut(head, kept, dropped)) {
        continue;
      }
      Grade grade = Grade.of(kept, dropped, joints.get(i));
      if (grade != Grade.SURE && mayBreakGrammar(kept, dropped, joints.get(i))) {
        continue;
      }
      longest.put(grade, head);
      // An afterthought is kept whole or not at all.
      if (grade == Grade.SURE && kept.last().pause()) {
        break;
      }
    }
    return longest.entrySet().stream()
        .findFirst()
        .map(cut -> new Cut(cut.getValue(), cut.getKey() == Grade.SURE));
  }

  /** A FIXME excuses a cut that loses the point, but not one that leaves no English. */
  private static boolean mayBreakGrammar(Phrase kept, Phrase dropped, Joint joint) {
    return switch (joint) {
      // "Format that lends itself | to knobs".
      case COMPLEMENT ->
          dropped.first().canBe(PREPOSITION) && kept.has(word -> word.canBe(SUBORDINATOR));
      // "For the turning | , sorting and polishing of knobs".
      case LIST -> Ending.mayShareNounWith(kept, dropped) || kept.beforeLast().is("the");
      case AFTERTHOUGHT, CLAUSE, MODIFIER, NONE -> false;
    };
  }
}
