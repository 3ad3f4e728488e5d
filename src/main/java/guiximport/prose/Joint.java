package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.ADVERB;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.COUNT_NOUN;
import static guiximport.prose.WordClass.DETERMINER;
import static guiximport.prose.WordClass.PARTICIPLE;
import static guiximport.prose.WordClass.PLURAL;
import static guiximport.prose.WordClass.PREPOSITION;
import static guiximport.prose.WordClass.PRONOUN;
import static guiximport.prose.WordClass.SUBORDINATOR;
import static guiximport.prose.WordClass.VERB_ING;

/** The places to cut a phrase at, from the most natural to the least. */
enum Joint {
  /** "Knob parser | which is fast". */
  CLAUSE(0),
  /** "Knob parser | for dials". */
  MODIFIER(1),
  /** "Parser of knobs | and dials". */
  LIST(2),
  NONE(3);

  final int rank;

  Joint(int rank) {
    this.rank = rank;
  }

  static Joint between(Phrase kept, Phrase dropped, String text) {
    Word before = kept.last();
    boolean comma = text.substring(before.end(), dropped.first().start()).contains(",");
    boolean participle = opensWithParticiple(dropped, before, comma);
    boolean afterPause =
        before.pause()
            && (!comma
                || participle
                || dropped.first().canBe(PREPOSITION)
                || isSecondHalf(kept, dropped));
    if (afterPause || opensClause(dropped)) {
      return CLAUSE;
    }
    if (participle || opensModifier(dropped, before)) {
      return MODIFIER;
    }
    return opensListItem(dropped, before) ? LIST : NONE;
  }

  private static boolean opensClause(Phrase words) {
    return words.first().canBe(SUBORDINATOR)
        || words.first().is("but")
        || (words.first().is("such") && words.at(1).is("as"));
  }

  private static boolean opensWithParticiple(Phrase words, Word before, boolean comma) {
    Word first = words.first();
    boolean mayBeNoun = first.canBe(COUNT_NOUN) || (first.canBe(PARTICIPLE) && first.canBeNoun());
    boolean possible = first.canBe(PARTICIPLE, VERB_ING) && (comma || !mayBeNoun);
    boolean complemented =
        words.at(1).canBe(PREPOSITION, DETERMINER, PRONOUN)
            || (first.has(Role.AFTERTHOUGHT)
                && (comma || !first.canBe(PARTICIPLE) || words.at(1).canBe(ADVERB)));
    return possible && (before.isKind() || (complemented && (comma || before.isPlainNoun())));
  }

  /** After a sentence's only comma, "and" opens a clause and not the end of a list. */
  private static boolean isSecondHalf(Phrase kept, Phrase dropped) {
    boolean adverbial = dropped.first().lower().endsWith("ly") && dropped.at(1).canBe(VERB_ING);
    return (dropped.first().canBe(CONJUNCTION) || adverbial) && kept.count(Word::pause) == 1;
  }

  /** "For dials", "suitable for dials". */
  private static boolean opensModifier(Phrase words, Word before) {
    Word first = words.first();
    return first.canBe(PREPOSITION)
        ? !first.is("of", "up", "out", "off") && !before.canBe(PARTICIPLE)
        : first.canBe(ADJECTIVE) && !first.canBeNoun() && words.at(1).canBe(PREPOSITION);
  }

  /** "Fast and small parser" and "read and write files" cannot be parted. */
  private static boolean opensListItem(Phrase words, Word before) {
    return words.first().canBe(CONJUNCTION)
        && !before.canBe(ADJECTIVE)
        && (words.at(1).canBe(DETERMINER) || before.canBe(PLURAL));
  }
}
