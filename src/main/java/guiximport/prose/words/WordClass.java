package guiximport.prose.words;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What a word can be. Most can be several. */
public enum WordClass {
  /** A singular noun that needs an article, such as "parser". */
  COUNT_NOUN,
  /** A noun that can do without one, such as "support". */
  MASS_NOUN,
  /**
   * A noun that is counted in one sense and not in another, such as "expression". It is a mass noun
   * too.
   */
  EITHER_NOUN,
  PLURAL,
  /** A name, some code, a number, or any word that the lexicon lacks. */
  NAME,
  ADJECTIVE,
  ADVERB,
  /** The plain form: "parse". */
  VERB,
  /** The third person: "parses". */
  VERB_S,
  VERB_ING,
  PAST,
  PARTICIPLE,

  // The closed classes, which function-words.tsv lists.
  DETERMINER,
  PREPOSITION,
  CONJUNCTION,
  PRONOUN,
  AUXILIARY,
  /** What opens a clause, such as "which" or "if". */
  SUBORDINATOR,
  /** What ties a sentence to an earlier one, such as "however". */
  CONNECTIVE;

  static final Set<WordClass> CLOSED =
      Collections.unmodifiableSet(EnumSet.range(DETERMINER, CONNECTIVE));
}
