package guiximport.prose.cutting;

import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.SUBORDINATOR;

import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Shape;
import guiximport.prose.grammar.Verbs;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Shortens a phrase at a joint of its grammar, so that what is left is whole. */
public final class Cuts {
  private static final int MOST_WORDS = 40;

  private Cuts() {}

  /** The longest start that fits, of the best grade. */
  public static Optional<Cut> best(String text, Predicate<String> fits) {
    return all(text, fits).stream()
        .reduce((best, cut) -> cut.grade().compareTo(best.grade()) <= 0 ? cut : best);
  }

  /** Every start that fits and is whole, from the shortest on. */
  public static List<Cut> all(String text, Predicate<String> fits) {
    Phrase words = Phrase.of(text);
    List<Joint> joints = Joint.beforeEach(words, MOST_WORDS);
    List<Cut> cuts = new ArrayList<>();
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
      cuts.add(new Cut(head, kept, dropped, joints.get(i), grade));
      // An afterthought is kept whole or not at all.
      if (grade == Grade.SURE && kept.last().pause()) {
        break;
      }
    }
    return cuts;
  }

  /** What has no joint leaves its longest start that ends with a noun, if it has one. */
  public static Optional<Cut> atNoun(String text, Predicate<String> fits) {
    Phrase words = Phrase.of(text);
    Phrase group = NounGroup.opening(words).words();
    for (int size = Math.min(words.size(), MOST_WORDS); size > 0; size--) {
      Phrase kept = words.upTo(size);
      Phrase dropped = words.from(size);
      String head = text.substring(0, kept.last().end());
      if (fits.test(head)
          && ((kept.equals(group) && standsAlone(group, words))
              ? Sentences.isClosed(head)
              : endsGroup(kept.last(), dropped) && Ending.allowsCut(head, kept, dropped))) {
        return Optional.of(new Cut(head, kept, dropped, Joint.NONE, Grade.EMPTY));
      }
    }
    return Optional.empty();
  }

  private static boolean standsAlone(Phrase group, Phrase whole) {
    Word noun = group.last();
    return Shape.of(whole) == Shape.NOUN_PHRASE
        && !noun.isMostlyVerb()
        && (noun.isAnyKind() || !(noun.canBe(WordClass.ADJECTIVE) || group.has(Word::pause)));
  }

  private static boolean endsGroup(Word last, Phrase dropped) {
    Word next = dropped.first();
    boolean beforeModifier =
        (next.canBe(PREPOSITION, SUBORDINATOR) && !next.is("of"))
            || (next.canBe(WordClass.PARTICIPLE)
                && dropped.at(1).canBe(PREPOSITION, WordClass.ADVERB));
    return !last.isMostlyVerb()
        && (beforeModifier || (next.canBe(WordClass.CONJUNCTION) && Verbs.isSure(dropped, 1)));
  }

  /** A FIXME excuses a cut that loses the point, but not one that leaves no English. */
  private static boolean mayBreakGrammar(Phrase kept, Phrase dropped, Joint joint) {
    return switch (joint) {
      // "Format that lends itself | to knobs".
      case COMPLEMENT ->
          dropped.first().canBe(PREPOSITION) && kept.has(word -> word.canBe(SUBORDINATOR));
      // "For the turning | , sorting and polishing of knobs", "any of Cog | , Dial or Gear".
      case LIST ->
          Ending.mayShareNounWith(kept, dropped)
              || kept.beforeLast().is("the")
              || (kept.last().pause() && kept.beforeLast().canBe(PREPOSITION));
      case AFTERTHOUGHT, CLAUSE, MODIFIER, NONE -> false;
    };
  }
}
