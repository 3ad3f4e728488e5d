package guiximport.prose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Shortens a phrase at a joint of its grammar, so that what is left is whole. */
final class Cuts {
  private static final int LEAST_WORDS = 3;
  private static final int MOST_WORDS = 40;

  /** The places to cut at, from the most natural to the least. */
  private enum Joint {
    CLAUSE(0),
    MODIFIER(1),
    LIST(2),
    NONE(3);
    private final int rank;

    Joint(int rank) {
      this.rank = rank;
    }
  }

  private Cuts() {}

  /** The longest start that fits, at the best kind of joint that leaves enough to say something. */
  static Optional<String> best(String text, Predicate<String> fits) {
    List<Word> words = Word.in(text);
    record Cut(String head, int rank) {}
    List<Cut> cuts = new ArrayList<>();
    for (int i = 1; i < Math.min(words.size(), MOST_WORDS); i++) {
      String head =
          Sentences.unpunctuated(
              text.substring(0, text.lastIndexOf(' ', words.get(i).start()) + 1));
      Joint joint = jointBefore(words, i, text);

      if (joint != Joint.NONE
          && saysEnough(words.subList(0, i), words.subList(i, words.size()), joint)
          && fits.test(head)
          && isComplete(head)
          && !awaits(words.subList(0, i), words.get(i))) {
        cuts.add(
            new Cut(head, joint.rank + (substance(words.subList(0, i)) <= LEAST_WORDS ? 2 : 0)));
      }
    }
    return cuts.stream()
        .min(Comparator.comparingInt(Cut::rank).thenComparing(cut -> -cut.head().length()))
        .map(Cut::head);
  }

  /**
   * What follows a pause is an afterthought. Anything else may be the very point, as in "helpers to
   * write code that is safe", and can only go once a topic has been named.
   */
  private static boolean saysEnough(List<Word> kept, List<Word> dropped, Joint joint) {
    boolean afterthought =
        kept.get(kept.size() - 1).pause()
            || dropped.get(0).is("such", "with", "using", "including", "written", "based");
    long topical =
        kept.stream()
            .filter(word -> !word.isFunctionWord() && !word.isKind() && !word.isPluralKind())
            .count();
    return afterthought
        ? substance(kept) >= LEAST_WORDS
        : substance(kept) > Math.max(LEAST_WORDS, substance(dropped))
            && topical >= (joint == Joint.CLAUSE ? 6 : 2);
  }

  private static long substance(List<Word> words) {
    return words.stream().filter(word -> !word.isFunctionWord()).count();
  }

  private static Joint jointBefore(List<Word> words, int index, String text) {
    Word before = words.get(index - 1);
    Word word = words.get(index);
    Word after = index + 1 < words.size() ? words.get(index + 1) : word;
    boolean comma = text.substring(before.end(), word.start()).contains(",");
    boolean participle =
        word.canBe(WordClass.PARTICIPLE, WordClass.VERB_ING)
            && (comma || !word.canBe(WordClass.COUNT_NOUN))
            && (after.canBe(WordClass.PREPOSITION, WordClass.DETERMINER, WordClass.PRONOUN)
                || word.is("using", "including")
                || before.isKind());
    // After a sentence's only comma, "and" opens a clause and not the end of a list.
    boolean secondHalf =
        (word.canBe(WordClass.CONJUNCTION)
                || (word.lower().endsWith("ly") && after.canBe(WordClass.VERB_ING)))
            && words.subList(0, index - 1).stream().noneMatch(Word::pause);
    if ((before.pause()
            && (!comma || participle || word.canBe(WordClass.PREPOSITION) || secondHalf))
        || word.canBe(WordClass.SUBORDINATOR)
        || word.is("but")
        || (word.is("such") && after.is("as"))) {
      return Joint.CLAUSE;
    }
    if (participle
        || (word.canBe(WordClass.PREPOSITION)
            && !word.is("of", "up", "out", "off")
            && !before.canBe(WordClass.PARTICIPLE))
        || (word.canBe(WordClass.ADJECTIVE)
            && !word.canBeNoun()
            && after.canBe(WordClass.PREPOSITION))) {
      return Joint.MODIFIER;
    }
    // "Fast and small parser" and "read and write files" cannot be parted.
    return word.canBe(WordClass.CONJUNCTION)
            && (after.canBe(WordClass.DETERMINER) || before.canBe(WordClass.PLURAL))
            && !before.canBe(WordClass.ADJECTIVE)
        ? Joint.LIST
        : Joint.NONE;
  }

  /**
   * Whether a phrase can end where it does: in a noun that needs no complement, and not within a
   * clause.
   */
  static boolean isComplete(String phrase) {
    List<Word> words = Word.in(phrase);
    if (words.size() < 2
        || !Sentences.isBalanced(phrase)
        || Sentences.count(phrase, '"') % 2 != 0) {
      return false;
    }
    Word last = words.get(words.size() - 1);
    Word before = words.get(words.size() - 2);
    boolean verbHere =
        (last.canBe(WordClass.VERB_ING)
                && before.canBe(
                    WordClass.PLURAL,
                    WordClass.PREPOSITION,
                    WordClass.CONJUNCTION,
                    WordClass.ADVERB))
            || (last.canBe(WordClass.VERB, WordClass.VERB_S)
                && (before.is("to")
                    || before.canBe(
                        WordClass.SUBORDINATOR, WordClass.AUXILIARY, WordClass.PRONOUN)));
    boolean dependent =
        last.has(Lexicon.Role.INCOMPLETE)
            && !(last.isKind() && before.canBe(WordClass.NAME, WordClass.MASS_NOUN));
    boolean adjective =
        last.canBe(WordClass.ADJECTIVE, WordClass.PARTICIPLE)
            && !last.isKind()
            && !last.canBe(WordClass.NAME)
            && (before.canBe(WordClass.AUXILIARY, WordClass.ADVERB, WordClass.PRONOUN)
                || !last.canBe(WordClass.MASS_NOUN, WordClass.PLURAL));
    return last.canBeNoun() && !verbHere && !dependent && !adjective && !isInOpenClause(words);
  }

  /** "Tool where the user" lacks the verb that its clause promised. */
  private static boolean isInOpenClause(List<Word> words) {
    for (int i = words.size() - 1; i > 0; i--) {
      if (words.get(i).canBe(WordClass.SUBORDINATOR)) {
        return words.subList(i + 1, words.size() - 1).stream()
            .noneMatch(
                word ->
                    word.canBe(
                        WordClass.VERB, WordClass.VERB_S, WordClass.AUXILIARY, WordClass.PAST));
      }
    }
    return false;
  }

  /**
   * Whether what is kept calls for the word that would go: "between X" for "and", "convert X" for
   * "to".
   */
  private static boolean awaits(List<Word> kept, Word next) {
    boolean paired = false;
    for (Word word : kept) {
      paired =
          word.is("between", "both", "either") || (paired && !word.canBe(WordClass.CONJUNCTION));
    }
    return (paired && next.canBe(WordClass.CONJUNCTION))
        || (next.is("into", "to")
            && kept.stream()
                .anyMatch(
                    word ->
                        word.is("from")
                            || Set.of("convert", "turn", "transform", "translate", "make")
                                .contains(Lexicon.stemOf(word.lower()))));
  }
}
