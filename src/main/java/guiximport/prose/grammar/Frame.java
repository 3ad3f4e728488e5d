package guiximport.prose.grammar;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;

/**
 * What makes a sentence of a fragment. A fragment gets one only if it has one of a few forms that
 * allow no other reading. Any other stays as upstream wrote it.
 */
public enum Frame {
  /** "This package provides" and "a parser for knobs", or "tools for knobs". */
  THING,
  /** "This package provides a" and "parser for knobs". */
  BARE_THING,
  /** "This package" and "turns the knobs". */
  ACTION,
  /** "This package lets you" and "turn the knobs". */
  COMMAND,
  NONE;

  public static Frame of(Phrase words) {
    // "Turn knobs with this small tool" has the package in it already.
    if (words.from(1).has(word -> word.is("this"))
        || (words.first().is("this") && words.at(1).has(Role.SELF))) {
      return NONE;
    }
    return switch (Shape.of(words)) {
      case NOUN_PHRASE -> Things.frameOf(words);
      case PREDICATE -> mayHaveSubject(words) ? NONE : ACTION;
      case COMMAND -> Commands.frameOf(words);
      case SENTENCE, UNSURE -> NONE;
    };
  }

  /** "Hooks add dials", but not "helps add dials". */
  private static boolean mayHaveSubject(Phrase words) {
    Word second = words.at(1);
    return words.first().canBe(WordClass.PLURAL)
        && !words.first().has(Role.CATENATIVE)
        && second.canBe(WordClass.VERB)
        && second.isMostlyVerb();
  }
}
