package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.CONNECTIVE;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** Finds the words that can only be verbs where they stand. */
public final class Verbs {
  private Verbs() {}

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

  /** Whether a word is surely the verb of a subject before it. */
  static boolean isFinite(Phrase words, int index) {
    return !words.at(index - 1).canBe(PREPOSITION, CONJUNCTION) && isSure(words, index);
  }

  /** Whether a word is a finite verb, going by its classes and by what follows it. */
  public static boolean isSure(Phrase words, int index) {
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
  public static boolean isOneDeed(Phrase words) {
    Word verb = words.at(words.first().isPlainAdverb() ? 1 : 0);
    return (verb.canBe(VERB) || verb.is("be")) && !hasFurther(words, 1);
  }

  /** Whether a verb with a subject of the third person may be joined on, from some word onward. */
  public static boolean hasFurther(Phrase words, int from) {
    return words.somewhere(
        i -> i >= from && words.at(i).canBe(VERB_S, AUXILIARY) && isJoined(words, i));
  }

  /** "And sorts", "and also sorts", ", sorts". */
  public static boolean isJoined(Phrase words, int index) {
    Word adverb = words.at(index - 1);
    Word before =
        adverb.canBe(ADVERB, CONNECTIVE) && !adverb.pause() ? words.at(index - 2) : adverb;
    return before.pause() || before.canBe(CONJUNCTION);
  }
}
