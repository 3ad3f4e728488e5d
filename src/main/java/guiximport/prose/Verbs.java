package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.ADVERB;
import static guiximport.prose.WordClass.AUXILIARY;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.CONNECTIVE;
import static guiximport.prose.WordClass.DETERMINER;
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

/** Finds the words that can only be verbs where they stand. */
final class Verbs {
  private Verbs() {}

  /** "Easily turn knobs". */
  static boolean opensWithAdverb(Phrase words) {
    Word first = words.first();

    boolean verb = words.at(1).canBePresentVerb() && !words.at(1).canBe(ADJECTIVE, PARTICIPLE);
    return words.size() > 2 && first.isPlainAdverb() && !first.pause() && verb;
  }

  /** "Timestamp parsing is fast" has another verb, whatever its first word can be. */
  static boolean firstMayBeVerb(Phrase words) {
    Phrase opening = words.until(i -> words.at(i).isFunctionWord());
    Word firstFunctionWord = words.at(opening.size());
    return words.first().canBePresentVerb()
        && !words.first().pause()
        && !isFinite(words, 1)
        && !opening.somewhere(
            i ->
                i > 1
                    && (!words.at(i).canBe(PLURAL) || words.at(i).has(Role.DEFINING))
                    && isFinite(words, i))
        && !firstFunctionWord.canBe(AUXILIARY);
  }

  /** Whether a first word that may be a verb is one, given what follows it. */
  static boolean firstIsVerb(Phrase words) {
    Word first = words.first();
    Word next = words.at(1);
    if (next.canBe(CONJUNCTION)) {
      // "Read and write files": two verbs of one form.
      return words.at(2).canBe(first.canBe(VERB_S) ? VERB_S : VERB)
          && (first.isMostlyVerb() || (first.isOftenVerb() && firstIsVerb(words.from(2))));
    }
    return first.isPlainVerb()
        || next.canBe(DETERMINER, PRONOUN)
        || next.is("if", "whether", "how", "what")
        || (next.is("to") && first.has(Role.CATENATIVE))
        || takesAsObject(first, NounGroup.opening(words.from(1)));
  }

  /** Tells "Find knobs" from "Build tools", where the first word belongs to the group. */
  private static boolean takesAsObject(Word verb, NounGroup group) {
    Word head = group.head();
    if (verb.isAnyKind() || verb.canBe(ADJECTIVE) || verb.has(Role.RUNTIME)) {
      return false;
    }
    if (verb.canBe(VERB_S) && verb.isMostlyVerb()) {
      return group.words().isEmpty() ? group.next().is("between", "with") : !head.isKind();
    }
    // A plural seldom stands before another noun, but may before its verb: "Tests run when".
    boolean beforeVerb = head.canBe(VERB, VERB_ING, PARTICIPLE) && group.words().size() == 1;
    boolean likely =
        verb.canBe(VERB_S)
            ? verb.isOftenVerb() && !beforeVerb
            : verb.isMostlyVerb() && head.canBe(PLURAL, NAME) && !head.isAnyKind();
    return likely && head.canBeNoun() && !group.needsArticle();
  }

  static boolean hasSubjectAndVerb(Phrase words) {
    Word first = words.first();
    boolean contracted = first.canBe(AUXILIARY) && first.text().contains("'");
    boolean afterPronoun =
        first.canBe(PRONOUN) && words.upTo(3).from(1).has(word -> word.canBe(VERB, VERB_S, PAST));
    Phrase clause = words.until(i -> i > 0 && opensLesserClause(words, i));
    return contracted || afterPronoun || clause.somewhere(i -> i > 0 && isFinite(words, i));
  }

  /**
   * Whether a verb may follow a pause, as in "turn knobs, works with dials". A list's plural does
   * not.
   */
  static boolean mayResumeAt(Phrase words, int index) {
    Word word = words.at(index);
    Word next = words.at(index + 1);
    boolean listed =
        word.pause() || next.canBe(CONJUNCTION) || next.equals(Word.NONE) || word.isPluralKind();
    return words.at(index - 1).pause() && word.canBe(VERB_S, AUXILIARY) && !listed;
  }

  /**
   * Whether any word outside a lesser clause may be the verb of a statement, or open a new one:
   * "Parser for Go turns knobs", "A parser - turn your knobs".
   */
  static boolean mayHoldStatement(Phrase words) {
    int main = words.until(i -> i > 0 && opensLesserClause(words, i)).size();
    return words.somewhere(
            i -> (i < main && mayHaveSubjectAndObject(words, i)) || mayStartAnew(words, i))
        || hasVerbToSpare(words);
  }

  /** "A knob that turns needs a dial" has two verbs, and one word that opens a clause. */
  private static boolean hasVerbToSpare(Phrase words) {
    int spare = 0;
    for (int i = 1; i < words.size() && spare <= 0; i++) {
      Word before = words.at(i - 1);
      boolean first = before.canBe(SUBORDINATOR) && words.at(i).canBe(VERB_S);
      boolean further =
          isJoined(words, i) || before.canBe(AUXILIARY, PREPOSITION) || before.is("not");
      spare += opensLesserClause(words, i) ? -1 : first || (isSure(words, i) && !further) ? 1 : 0;
    }
    return spare > 0;
  }

  private static boolean mayHaveSubjectAndObject(Phrase words, int index) {
    Word word = words.at(index);
    Word before = words.at(index - 1);
    Word next = words.at(index + 1);
    boolean hasObject =
        !word.pause()
            && !next.equals(Word.NONE)
            && !next.isFunctionWord()
            && !next.canBe(PARTICIPLE, VERB_ING);
    return word.canBe(VERB_S)
        && !word.isPluralKind()
        && hasObject
        && (before.pause() || before.isPlainNoun());
  }

  private static boolean mayStartAnew(Phrase words, int index) {
    Word word = words.at(index);
    return switch (words.at(index - 1).mark()) {
      case NONE -> false;
      case COMMA ->
          word.canBe(PRONOUN)
              || (word.isPlainVerb()
                  && !words.upTo(index).has(before -> before.is("to", "that", "which")));
      case BREAK ->
          word.canBe(PRONOUN)
              || (word.canBePresentVerb() && word.isOftenVerb() && !word.pause())
              || hasSubjectAndVerb(words.from(index));
    };
  }

  /** "Knobs that turn", "knobs you turn". */
  private static boolean opensLesserClause(Phrase words, int index) {
    return words.at(index).canBe(SUBORDINATOR)
        || (words.at(index).canBe(PRONOUN)
            && !words.at(index - 1).pause()
            && !words.at(index - 1).canBe(PREPOSITION));
  }

  /** Whether a word is surely the verb of a subject before it. */
  private static boolean isFinite(Phrase words, int index) {
    return !words.at(index - 1).canBe(PREPOSITION, CONJUNCTION) && isSure(words, index);
  }

  /** Whether a word is a finite verb, going by its classes and by what follows it. */
  static boolean isSure(Phrase words, int index) {
    Word word = words.at(index);
    if (word.canBe(AUXILIARY)) {
      return !word.is("be");
    }
    boolean hasObject = !word.pause() && words.at(index + 1).canBe(DETERMINER, PRONOUN);
    boolean leadsOn = word.has(Role.CATENATIVE) && words.at(index + 1).is("to");
    return word.canBe(VERB_S)
        && (!word.canBe(PLURAL)
            || hasObject
            || leadsOn
            || words.at(index - 1).is("this")
            || words.at(index - 1).isPlainAdverb());
  }

  /**
   * Whether what follows "tries to" can do without it. In "read files and skips errors", the second
   * verb cannot.
   */
  static boolean isOneDeed(Phrase words) {
    Word verb = words.at(words.first().isPlainAdverb() ? 1 : 0);
    return (verb.canBe(VERB) || verb.is("be")) && !hasFurther(words, 1);
  }

  /** Whether a verb with a subject of the third person may be joined on, from some word onward. */
  static boolean hasFurther(Phrase words, int from) {
    return words.somewhere(
        i -> i >= from && words.at(i).canBe(VERB_S, AUXILIARY) && isJoined(words, i));
  }

  static boolean isJoined(Phrase words, int index) {
    Word before =
        words.at(
            words.at(index - 1).canBe(ADVERB, CONNECTIVE) && !words.at(index - 1).pause()
                ? index - 2
                : index - 1);
    return before.pause() || before.canBe(CONJUNCTION);
  }
}
