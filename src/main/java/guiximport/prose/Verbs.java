package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.ADVERB;
import static guiximport.prose.WordClass.AUXILIARY;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.DETERMINER;
import static guiximport.prose.WordClass.EITHER_NOUN;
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
    boolean adverb =
        first.canBe(ADVERB)
            && first.lower().endsWith("ly")
            && !first.canBe(ADJECTIVE)
            && !first.canBeNoun();
    boolean verb = words.at(1).canBePresentVerb() && !words.at(1).canBe(ADJECTIVE, PARTICIPLE);
    return words.size() > 2 && adverb && !first.pause() && verb;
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

  /** Whether a first word that may be a verb must be one. */
  static boolean firstMustBeVerb(Phrase words) {
    Word first = words.first();
    Word next = words.at(1);
    boolean nothingElse = !first.canBeNoun() && !first.canBe(ADJECTIVE, PARTICIPLE);
    boolean takesObject =
        next.canBe(DETERMINER, PRONOUN) || next.is("if", "whether", "how", "what");
    boolean listedName =
        next.canBe(CONJUNCTION) && !words.at(2).canBePresentVerb() && words.at(2).isCapitalized();
    if ((nothingElse && !listedName)
        || takesObject
        || (next.is("to") && first.has(Role.CATENATIVE))) {
      return true;
    }
    if (first.canBe(ADJECTIVE)) {
      return false;
    }
    // "Read and write files": two verbs of one form.
    if (next.canBe(CONJUNCTION) && words.size() > 3) {
      return words.at(2).canBe(first.canBe(VERB_S) ? VERB_S : VERB)
          && firstMustBeVerb(words.from(2));
    }
    return !first.isAnyKind()
        && !first.canBe(NAME)
        && isObjectOf(first, NounGroup.opening(words.from(1)));
  }

  /** Tells "Parse JSON files" from "Test runner", where the first word belongs to the group. */
  private static boolean isObjectOf(Word verb, NounGroup group) {
    // "Tools included for" has no object.
    boolean participleAlone = group.words().size() == 1 && group.head().canBe(PARTICIPLE, VERB_ING);
    // Nor has "Knobs match when".
    boolean verbAlone = verb.canBe(PLURAL) && group.words().size() == 1 && group.head().canBe(VERB);
    // In "Circuit Breaker", the capitals are those of a title.
    boolean titled =
        !verb.canBe(VERB_S) && group.head().isCapitalized() && Casing.isCommon(group.head().text());
    if (!group.words().has(Word::canBeNoun)
        || titled
        || verbAlone
        || participleAlone
        || group.needsArticle()) {
      return false;
    }
    // A plural seldom stands before another noun, and a noun seldom before a name or an adjective.
    return verb.canBe(VERB_S)
        || (marksObject(group.words().first())
            && !Lexicon.isKind(group.head().stem())
            && !group.head().canBe(EITHER_NOUN));
  }

  /** Not the second word of "list oriented knobs", nor jargon that the lexicon lacks. */
  private static boolean marksObject(Word word) {
    boolean jargon = word.canBe(NAME) && word.text().chars().allMatch(Character::isLowerCase);
    return word.canBe(NAME, ADJECTIVE) && !word.canBe(VERB_ING, PARTICIPLE) && !jargon;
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

  /** "Knobs that turn", "knobs you turn". */
  private static boolean opensLesserClause(Phrase words, int index) {
    return words.at(index).canBe(SUBORDINATOR)
        || (words.at(index).canBe(PRONOUN) && !words.at(index - 1).pause());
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
        && (!word.canBe(PLURAL) || hasObject || leadsOn || words.at(index - 1).is("this"));
  }
}
