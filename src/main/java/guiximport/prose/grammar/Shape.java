package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/**
 * What a text most likely is, going by the classes of its words. That is enough to choose by; it
 * takes a {@link Frame} to change its words.
 */
public enum Shape {
  /** "Gear turns knobs." */
  SENTENCE,
  /** "A parser for knobs." */
  NOUN_PHRASE,
  /** "Turn your knobs." */
  COMMAND,
  /** "Turns knobs." */
  PREDICATE,
  UNSURE;

  public static Shape of(Phrase phrase) {
    boolean adverb = FirstVerb.followsAdverb(phrase);
    Phrase words = adverb ? phrase.from(1) : phrase;
    if (words.size() < 2) {
      return UNSURE;
    }
    if (FirstVerb.isPossible(words) && (adverb || FirstVerb.isLikely(words))) {
      return ofVerbPhrase(words);
    }
    if (Statement.isSure(words)) {
      return SENTENCE;
    }
    return isNounPhrase(words) ? NOUN_PHRASE : UNSURE;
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

  private static boolean isNounPhrase(Phrase words) {
    NounGroup group = NounGroup.opening(words);
    Word first = words.first();
    // What takes an object is a verb, even if the lexicon lacks it: "Gear knobifies the dials".
    boolean takesObject = group.next().canBe(DETERMINER) || group.next().is("it", "them");
    if (!group.head().canBeNoun() || takesObject || group.mayHoldVerb()) {
      return false;
    }
    if (first.is("the")) {
      return group.head().isKind() && (group.isComplemented() || group.next().equals(Word.NONE));
    }
    return first.isFunctionWord()
        ? first.is("a", "an", "another", "some", "various", "several")
        : group.head().isAnyKind()
            || !first.isOftenVerb()
            || (group.isComplemented() && !first.isMostlyVerb());
  }
}
