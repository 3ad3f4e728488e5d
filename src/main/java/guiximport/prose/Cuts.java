package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.ADVERB;
import static guiximport.prose.WordClass.AUXILIARY;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.MASS_NOUN;
import static guiximport.prose.WordClass.NAME;
import static guiximport.prose.WordClass.PARTICIPLE;
import static guiximport.prose.WordClass.PAST;
import static guiximport.prose.WordClass.PLURAL;
import static guiximport.prose.WordClass.PREPOSITION;
import static guiximport.prose.WordClass.PRONOUN;
import static guiximport.prose.WordClass.SUBORDINATOR;
import static guiximport.prose.WordClass.VERB;
import static guiximport.prose.WordClass.VERB_ING;
import static guiximport.prose.WordClass.VERB_S;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Shortens a phrase at a joint of its grammar, so that what is left is whole. */
final class Cuts {
  private static final int MOST_WORDS = 40;

  /** How many telling words it takes to name a topic. */
  private static final int TOPIC = 2;

  /**
   * @param sure false if what was dropped may have been the point
   */
  record Cut(String head, boolean sure) {}

  /** What a cut leaves, from the best to the worst. */
  private enum Grade {
    SURE,
    /** It names a topic, but may lack the point. */
    WHOLE,
    /** It ends in a noun that was about to be explained. */
    PARTIAL,
    /** "Simple library". */
    EMPTY
  }

  private Cuts() {}

  /** The longest start that fits, of the best grade. */
  static Optional<Cut> best(String text, Predicate<String> fits) {
    Phrase words = Phrase.of(text);
    Map<Grade, String> longest = new EnumMap<>(Grade.class);
    int noun = NounGroup.opening(words).words().size();
    boolean inList = false;
    for (int i = 1; i < Math.min(words.size(), MOST_WORDS); i++) {
      Phrase kept = words.upTo(i);
      Phrase dropped = words.from(i);
      Joint joint =
          inList || (i < noun && kept.last().mark() == Mark.COMMA)
              ? Joint.NONE
              : Joint.between(kept.last(), dropped);
      boolean pause = kept.last().pause();
      inList = (inList && !kept.last().canBe(CONJUNCTION)) || (pause && joint == Joint.LIST);
      String head =
          Sentences.unpunctuated(
              text.substring(0, text.lastIndexOf(' ', dropped.first().start()) + 1));
      if (joint != Joint.NONE
          && fits.test(head)
          && (isComplete(head) || endsClause(kept, dropped, head))
          && !awaits(kept, dropped)) {
        Grade grade = grade(kept, dropped, joint);
        longest.put(grade, head);
        // An afterthought is kept whole or not at all.
        if (pause && grade == Grade.SURE) {
          break;
        }
      }
    }
    return longest.entrySet().stream()
        .findFirst()
        .map(cut -> new Cut(cut.getValue(), cut.getKey() == Grade.SURE));
  }

  private static Grade grade(Phrase kept, Phrase dropped, Joint joint) {
    if (!kept.has(Word::tells)) {
      return Grade.EMPTY;
    }
    if (endsUnspecified(kept)) {
      return Grade.PARTIAL;
    }
    return keepsThePoint(kept, dropped, joint) ? Grade.SURE : Grade.WHOLE;
  }

  /** "Make knobs stiff | , ensuring that" need not end in a noun. */
  private static boolean endsClause(Phrase kept, Phrase dropped, String head) {
    return kept.last().pause()
        && dropped.first().canBe(VERB_ING)
        && Shape.of(kept) == Shape.COMMAND
        && kept.last().canBe(ADJECTIVE, ADVERB)
        && Sentences.isClosed(head);
  }

  /** A verb may need any modifier after it, as "part knobs" does "from dials". */
  private static boolean keepsThePoint(Phrase kept, Phrase dropped, Joint joint) {
    int telling = kept.count(Word::tells);
    boolean hasVerb = holdsVerb(kept);
    boolean ample = telling >= 2 * TOPIC;
    Word next = dropped.first();
    return switch (joint) {
      case AFTERTHOUGHT -> true;
      case CLAUSE -> hasVerb ? ample : telling >= TOPIC;
      case MODIFIER ->
          hasVerb ? ample && !next.is("from", "to", "into") : next.is("with") || telling >= TOPIC;
      case COMPLEMENT -> ample && next.is("for", "with", "without");
      case LIST, NONE -> false;
    };
  }

  private static boolean holdsVerb(Phrase words) {
    Shape shape = Shape.of(words);
    return (shape != Shape.NOUN_PHRASE && shape != Shape.UNSURE)
        || words.somewhere(
            i ->
                words.at(i).canBe(SUBORDINATOR)
                    || (words.at(i).canBe(CONJUNCTION)
                        && words.at(i + 1).is("all", "any", "each", "it"))
                    || (words.at(i).is("to")
                        && words.at(i + 1).canBe(VERB, ADVERB)
                        && !words.at(i + 1).canBe(NAME))
                    || (words.at(i).canBe(VERB_ING)
                        && (words.at(i - 1).canBe(PREPOSITION) || words.at(i - 1).isAnyKind())));
  }

  /** "In a form | that knobs read" names nothing. */
  private static boolean endsUnspecified(Phrase kept) {
    Word last = kept.last();
    return !last.pause()
        && kept.beforeLast().isArticle()
        && !last.canBe(NAME)
        && (kept.beforeLast().is("the") || !Joint.endsGroup(last));
  }

  /** Whether what is kept calls for more: "between X" for "and", "convert X" for "to". */
  private static boolean awaits(Phrase kept, Phrase dropped) {
    if (kept.last().mark() == Mark.BREAK
        || (kept.last().pause() && dropped.first().canBe(VERB_ING))) {
      return false;
    }
    Phrase directed = kept.fromFirst(word -> Lexicon.hasRole(word.stem(), Role.DIRECTED));
    Predicate<Word> goal = word -> word.is("to", "into", "with");
    // What "make" makes of its object may have any form.
    boolean lacksGoal =
        directed.first().stem().equals("make")
            || (!directed.isEmpty() && !directed.has(goal) && dropped.has(goal));
    Phrase paired = kept.fromFirst(word -> word.is("between", "both", "either"));
    return lacksGoal
        || (!paired.isEmpty() && !paired.has(word -> word.canBe(CONJUNCTION) || word.is("two")));
  }

  /**
   * Whether a phrase can end where it does: in a noun that needs no complement, and not within a
   * clause.
   */
  static boolean isComplete(String phrase) {
    Phrase words = Phrase.of(phrase);
    if (words.size() < 2 || !Sentences.isClosed(phrase) || isInOpenClause(words)) {
      return false;
    }
    Word last = words.last();
    Word before = words.beforeLast();

    return last.is("them", "one", "itself")
        || (last.canBeNoun()
            && !last.has(Role.POINTING)
            && !isVerb(last, before)
            && !isAdjective(last, before)
            && !needsComplement(last, before));
  }

  /** "Trees starting", "and estimate", "quickly read". */
  private static boolean isVerb(Word word, Word before) {
    if (word.canBe(VERB_ING)) {
      return before.canBe(PLURAL, PREPOSITION, CONJUNCTION, ADVERB)
          || (before.isPlainNoun() && Usage.of(word.stem()).isMostlyVerb());
    }
    boolean joined = before.canBe(CONJUNCTION) || before.isPlainAdverb();
    return word.canBePresentVerb()
        && (before.is("to")
            || before.canBe(SUBORDINATOR, AUXILIARY, PRONOUN)
            || (joined && word.canBe(VERB) && word.isOftenVerb()));
  }

  private static boolean isAdjective(Word word, Word before) {
    boolean possible = word.canBe(ADJECTIVE, PARTICIPLE) && !word.isKind() && !word.canBe(NAME);
    return possible && (before.canBe(AUXILIARY, ADVERB, PRONOUN) || !word.canBe(MASS_NOUN, PLURAL));
  }

  /** "An implementation" does, and "a TOML implementation" does not. */
  private static boolean needsComplement(Word word, Word before) {
    return word.has(Role.INCOMPLETE) && !(word.isKind() && before.canBe(NAME, MASS_NOUN));
  }

  /** "Tool where the user" lacks the verb that its clause promised. */
  private static boolean isInOpenClause(Phrase words) {
    Phrase inner = words.upTo(words.size() - 1);
    return words.somewhere(
        i -> i > 0 && words.at(i).canBe(SUBORDINATOR) && !hasVerb(inner.from(i + 1)));
  }

  /** Most nouns can be plain verbs too, so those only count right after their subject. */
  private static boolean hasVerb(Phrase clause) {
    boolean opensWithVerb =
        clause.from(clause.first().canBe(PRONOUN, ADVERB) ? 1 : 0).first().canBe(VERB, PAST)
            && !clause.first().canBe(ADJECTIVE);
    return opensWithVerb || clause.has(word -> word.canBe(VERB_S, AUXILIARY));
  }
}
