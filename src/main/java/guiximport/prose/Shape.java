package guiximport.prose;

import static guiximport.prose.WordClass.VERB_S;

/**
 * What a text is, going by the classes of its words. Where they allow two readings it is {@link
 * #UNSURE}, and is left as upstream wrote it.
 */
enum Shape {
  /** "Gear turns knobs." */
  SENTENCE,
  /** "A parser for knobs." */
  NOUN_PHRASE,
  /** "Turn your knobs." */
  COMMAND,
  /** "Turns knobs." */
  PREDICATE,
  UNSURE;

  static Shape of(Phrase phrase) {
    boolean adverb = Verbs.opensWithAdverb(phrase);
    Phrase words = adverb ? phrase.from(1) : phrase;
    if (words.size() < 2) {
      return UNSURE;
    }
    if (Verbs.firstMayBeVerb(words) && (adverb || Verbs.firstMustBeVerb(words))) {
      return ofVerbPhrase(words);
    }
    if (Verbs.hasSubjectAndVerb(words)) {
      return SENTENCE;
    }
    return NounPhrases.isOne(words) ? NOUN_PHRASE : UNSURE;
  }

  private static Shape ofVerbPhrase(Phrase words) {
    // In "derives for Gear" and "cram like tool", a verb is jargon for a noun.
    if (words.at(1).is("for", "of", "like") && !words.first().has(Role.CATENATIVE)) {
      return UNSURE;
    }
    if (words.first().canBe(VERB_S)) {
      return PREDICATE;
    }
    // "Reflect api" lacks an article before one of its words.
    return NounGroup.opening(words.from(1)).needsArticle() ? UNSURE : COMMAND;
  }
}
