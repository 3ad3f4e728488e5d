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

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Shortens a phrase at a joint of its grammar, so that what is left is whole. */
final class Cuts {
  private static final int LEAST_WORDS = 3;
  private static final int MOST_WORDS = 40;

  /** How many ranks worse a cut is that leaves very few words. */
  private static final int SHORTNESS = 2;

  private record Cut(String head, int rank) {}

  private Cuts() {}

  /** The longest start that fits, at the best kind of joint that leaves enough to say something. */
  static Optional<String> best(String text, Predicate<String> fits) {
    Phrase words = Phrase.of(text);
    List<Cut> cuts = new ArrayList<>();
    boolean inAfterthought = false;
    for (int i = 1; i < Math.min(words.size(), MOST_WORDS); i++) {
      Phrase kept = words.upTo(i);
      Phrase dropped = words.from(i);
      String head =
          Sentences.unpunctuated(
              text.substring(0, text.lastIndexOf(' ', dropped.first().start()) + 1));
      Joint joint = Joint.between(kept, dropped, text);
      boolean allowed =
          joint != Joint.NONE && saysEnough(kept, dropped, joint) && !awaits(kept, dropped);
      // An afterthought is kept whole or not at all.
      boolean partial =
          (inAfterthought && !isAfterthought(kept, dropped)) || isInList(kept, dropped);
      if (allowed && !partial && fits.test(head) && isComplete(head)) {
        inAfterthought |= isAfterthought(kept, dropped);
        cuts.add(new Cut(head, joint.rank + (substance(kept) <= LEAST_WORDS ? SHORTNESS : 0)));
      }
    }
    return cuts.stream()
        .min(Comparator.comparingInt(Cut::rank).thenComparing(cut -> -cut.head().length()))
        .map(Cut::head);
  }

  /** "Small, fast parser" less its first word. */
  static Optional<String> withoutFirstAdjective(String text) {
    Phrase words = Phrase.of(text);
    boolean listed =
        text.startsWith(words.first().text() + ", ")
            && words.first().canBe(ADJECTIVE)
            && words.at(1).canBe(ADJECTIVE);
    return listed ? Optional.of(text.substring(words.first().end() + 2)) : Optional.empty();
  }

  /** "Knobs, dials | and levers" would read as if the dials explained the knobs. */
  private static boolean isInList(Phrase kept, Phrase dropped) {
    Phrase inner = kept.upTo(kept.size() - 1);
    boolean open =
        inner.somewhere(
            i ->
                inner.at(i).pause()
                    && inner.at(i).isPlainNoun()
                    && !kept.from(i).has(word -> word.canBe(CONJUNCTION)));
    return open && dropped.has(word -> word.canBe(CONJUNCTION));
  }

  private static boolean isAfterthought(Phrase kept, Phrase dropped) {
    // "Based on knobs" is one, and the "based" of "knob based parser" is not.
    boolean attribute =
        dropped.first().canBe(PARTICIPLE) && !dropped.at(1).canBe(PREPOSITION, ADVERB);
    return kept.last().pause() || (dropped.first().has(Role.AFTERTHOUGHT) && !attribute);
  }

  /**
   * What follows a pause is an afterthought. Anything else may be the very point, as in "helpers to
   * write code that is safe", and can only go once a topic has been named.
   */
  private static boolean saysEnough(Phrase kept, Phrase dropped, Joint joint) {
    if (isAfterthought(kept, dropped)) {
      // Without a pause, "with ..." that is most of the phrase is what it is about.
      boolean dwarfed =
          !kept.last().pause()
              && substance(kept) == LEAST_WORDS
              && substance(dropped) >= 2 * LEAST_WORDS;
      return substance(kept) >= LEAST_WORDS && !dwarfed;
    }
    int topical = kept.count(word -> !word.isFunctionWord() && !word.isAnyKind());
    return substance(kept) > Math.max(LEAST_WORDS, substance(dropped))
        && topical >= (joint == Joint.CLAUSE ? 6 : 2);
  }

  private static int substance(Phrase words) {
    return words.count(word -> !word.isFunctionWord());
  }

  /** Whether what is kept calls for the next word: "between X" for "and", "convert X" for "to". */
  private static boolean awaits(Phrase kept, Phrase dropped) {
    // In a clause, "refuses" of "refuses to turn" is likelier a verb than a plural.
    if (dropped.first().is("to")
        && kept.last().canBePresentVerb()
        && kept.has(word -> word.canBe(SUBORDINATOR))) {
      return true;
    }
    if (!kept.last().pause() && (awaitsGoal(kept, dropped) || isUnspecified(kept, dropped))) {
      return true;
    }
    return kept.somewhere(
        i ->
            kept.at(i).is("between", "both", "either", "only")
                && !kept.from(i).has(word -> word.canBe(CONJUNCTION)));
  }

  /** "Convert knobs | in files to dials". What "make" makes of its object may have any form. */
  private static boolean awaitsGoal(Phrase kept, Phrase dropped) {
    Phrase directed = kept.fromFirst(word -> Lexicon.hasRole(word.stem(), Role.DIRECTED));
    Predicate<Word> goal = word -> word.is("to", "into");
    return !directed.isEmpty()
        && !directed.has(goal)
        && (dropped.has(goal) || directed.first().stem().equals("make"));
  }

  /** "In a form | that knobs read" names nothing without its end. */
  private static boolean isUnspecified(Phrase kept, Phrase dropped) {
    Word before = kept.beforeLast();
    boolean bare = before.isIndefiniteArticle() && !dropped.first().canBe(PREPOSITION);
    boolean idiom =
        before.canBe(PREPOSITION)
            && dropped.first().is("with", "to")
            && !kept.last().canBe(PLURAL, NAME);
    return bare || idiom;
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
    return last.canBeNoun()
        && !isVerb(last, before)
        && !isAdjective(last, before)
        && !needsComplement(last, before);
  }

  private static boolean isVerb(Word word, Word before) {
    return (word.canBe(VERB_ING) && before.canBe(PLURAL, PREPOSITION, CONJUNCTION, ADVERB))
        || (word.canBePresentVerb()
            && (before.is("to") || before.canBe(SUBORDINATOR, AUXILIARY, PRONOUN)));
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
