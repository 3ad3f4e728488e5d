package guiximport.prose.cutting;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.MASS_NOUN;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PAST;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Shape;
import guiximport.prose.grammar.Verbs;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Usage;
import guiximport.prose.words.Word;
import java.util.function.Predicate;

/** Tells whether a phrase that was cut short is still whole. */
public final class Ending {
  private Ending() {}

  /**
   * Whether a phrase may lose its last words.
   *
   * @param head the text of the words that are kept
   */
  public static boolean allowsCut(String head, Phrase kept, Phrase dropped) {
    return (isComplete(head) || endsClause(kept, dropped, head))
        && !kept.last().text().endsWith("-")
        && !awaits(kept, dropped)
        && !isBeforeItsNoun(kept, dropped)
        && !isBeforeItsVerb(kept, dropped)
        && !endsInParticiple(kept, dropped)
        && !isInName(kept.last(), dropped)
        && !isWithinItem(kept, dropped)
        && (kept.first().is("like") || !kept.first().canBe(SUBORDINATOR, PREPOSITION));
  }

  /** "Reader of brass | , iron and steel knobs" has its noun at the end of the list. */
  static boolean mayShareNounWith(Phrase kept, Phrase dropped) {
    Phrase list = dropped.until(i -> dropped.at(i).canBe(PREPOSITION, SUBORDINATOR));
    Phrase item = list.from(list.until(i -> list.at(i).canBe(CONJUNCTION)).size() + 1);
    boolean closed =
        item.isEmpty()
            ? kept.last().canBe(NAME)
            : item.size() == 1 || item.first().isFunctionWord();
    return !kept.last().canBe(PLURAL) && !closed && !item.first().isMostlyVerb();
  }

  /** "Ruby | on Rails", "Knob Signing | and Sealing". */
  private static boolean isInName(Word last, Phrase dropped) {
    Word next = dropped.at(1);
    return dropped.first().is("on")
        ? last.has(Role.RUNTIME) && next.has(Role.RUNTIME)
        : dropped.first().is("and") && last.isCommonCapital() && next.isCapitalized();
  }

  /** "Turning, sorting knobs | by size, and polishing them". */
  private static boolean isWithinItem(Phrase kept, Phrase dropped) {
    Phrase list = kept.upTo(kept.size() - 1).fromFirst(word -> word.mark() == Mark.COMMA);
    return list.at(1).canBe(VERB_ING)
        && !list.has(word -> word.canBe(CONJUNCTION))
        && dropped.somewhere(i -> dropped.at(i).canBe(CONJUNCTION) && dropped.at(i - 1).pause());
  }

  /** "API for Acme working | in Node.js". */
  private static boolean endsInParticiple(Phrase kept, Phrase dropped) {
    return kept.last().canBe(VERB_ING)
        && kept.beforeLast().isCapitalized()
        && dropped.first().is("in", "on", "with");
  }

  /** "Ensure knobs | of brass are turned", "allow users | to turn them". */
  private static boolean isBeforeItsVerb(Phrase kept, Phrase dropped) {
    Phrase clause =
        dropped.until(
            i ->
                dropped.at(i).canBe(SUBORDINATOR, CONJUNCTION, PRONOUN)
                    || dropped.at(i - 1).pause());
    boolean enables =
        kept.has(word -> word.is("allow", "allows", "allowing", "enable", "enables", "enabling"));
    return !kept.last().pause()
        && (clause.somewhere(i -> clause.at(i).canBe(AUXILIARY) && !clause.at(i - 1).is("to"))
            || (enables && dropped.first().is("to")));
  }

  /** "High performance | , secure parser", "Cog | like parser". */
  private static boolean isBeforeItsNoun(Phrase kept, Phrase dropped) {
    boolean onlyQualities =
        (kept.first().canBe(ADJECTIVE) || kept.first().pause())
            && !kept.has(word -> word.namesAnySoftware() || word.canBe(PREPOSITION))
            && (!kept.last().canBe(PLURAL) || kept.beforeLast().is("zero", "no"));
    boolean nounToCome =
        dropped.until(i -> dropped.at(i).canBe(SUBORDINATOR)).has(Word::namesAnySoftware);
    // "Gives a single | , unified way".
    boolean amongAdjectives =
        kept.last().canBe(ADJECTIVE)
            && kept.beforeLast().isArticle()
            && kept.last().mark() != Mark.BREAK;
    return amongAdjectives
        || (onlyQualities
            && kept.last().mark() != Mark.BREAK
            && nounToCome
            && (kept.has(Word::pause) || dropped.first().is("like", "and")));
  }

  /**
   * Whether a phrase can end where it does: in a noun that needs no complement, and not within a
   * clause.
   */
  public static boolean isComplete(String phrase) {
    Phrase words = Phrase.of(phrase);
    if (words.size() < 2
        || phrase.endsWith("/")
        || !Sentences.isClosed(phrase)
        || isInOpenClause(words)) {
      return false;
    }
    Word last = words.last();
    Word before = words.beforeLast();
    return (last.is("them", "one") && !before.is("the"))
        || (last.canBeNoun()
            && !last.has(Role.POINTING)
            && !last.has(Role.AFTERTHOUGHT)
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

    return word.canBePresentVerb()
        && (before.is("to", "not")
            || before.canBe(SUBORDINATOR, AUXILIARY, PRONOUN)
            || before.isPlainAdverb()
            || (before.canBeNoun() && word.canBe(VERB_S) && word.isMostlyVerb())
            || word.has(Role.CATENATIVE)
            || (before.canBe(CONJUNCTION) && word.canBe(VERB) && word.isOftenVerb()));
  }

  private static boolean isAdjective(Word word, Word before) {
    boolean possible = word.canBe(ADJECTIVE, PARTICIPLE) && !word.isKind() && !word.canBe(NAME);
    // "Power necessary".
    boolean afterNoun =
        before.isPlainNoun() && word.canBe(ADJECTIVE) && !word.canBe(VERB, VERB_ING, PLURAL);
    return possible
        && (afterNoun
            || before.canBe(AUXILIARY, ADVERB, PRONOUN)
            || !word.canBe(MASS_NOUN, PLURAL));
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

  /** Whether what is kept calls for more: "between X" for "and", "convert X" for "to". */
  private static boolean awaits(Phrase kept, Phrase dropped) {
    if (kept.last().mark() == Mark.BREAK
        || (kept.last().pause() && dropped.first().canBe(VERB_ING))) {
      return false;
    }
    Phrase directed =
        kept.fromFirst(
            word ->
                Lexicon.hasRole(word.stem(), Role.DIRECTED)
                    || Lexicon.hasRole(word.stem(), Role.BARRING));
    Predicate<Word> goal =
        Lexicon.hasRole(directed.first().stem(), Role.BARRING)
            ? word -> word.is("from")
            : word -> word.is("to", "into", "with");
    // What "make" makes of its object may have any form.
    boolean lacksGoal =
        directed.first().stem().equals("make")
            || (!directed.isEmpty() && !directed.has(goal) && dropped.has(goal));
    // "Reads the knob and reports | whether it sticks".
    if (kept.first().canBe(VERB_S)
        && kept.last().canBe(VERB_S)
        && Verbs.isJoined(kept, kept.size() - 1)) {
      return true;
    }
    Phrase paired = kept.fromFirst(word -> word.is("between", "both", "either"));
    return lacksGoal
        || (!paired.isEmpty() && !paired.has(word -> word.canBe(CONJUNCTION) || word.is("two")));
  }

  /** "Make knobs stiff | , ensuring that" need not end in a noun. */
  private static boolean endsClause(Phrase kept, Phrase dropped, String head) {
    return kept.last().pause()
        && dropped.first().canBe(VERB_ING)
        && Shape.of(kept) == Shape.COMMAND
        && kept.last().canBe(ADJECTIVE, ADVERB)
        && Sentences.isClosed(head);
  }
}
