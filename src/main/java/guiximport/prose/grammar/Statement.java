package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PAST;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Word;

/** Tells whether a phrase has a subject and a verb of its own. */
public final class Statement {
  private Statement() {}

  /** "Gear turns the knobs". */
  public static boolean isSure(Phrase words) {
    Word first = words.first();
    boolean contracted = first.canBe(AUXILIARY) && first.text().contains("'");
    boolean afterPronoun =
        first.canBe(PRONOUN) && words.upTo(3).from(1).has(word -> word.canBe(VERB, VERB_S, PAST));
    Phrase clause = words.until(i -> i > 0 && opensLesserClause(words, i));
    return contracted || afterPronoun || clause.somewhere(i -> i > 0 && Verbs.isFinite(words, i));
  }

  /**
   * Whether any word outside a lesser clause may be the verb of a statement, or open a new one:
   * "Parser for Go turns knobs", "A parser - turn your knobs".
   */
  public static boolean isPossible(Phrase words) {
    int main = words.until(i -> i > 0 && opensLesserClause(words, i)).size();
    return words.somewhere(
            i -> (i < main && mayHaveSubjectAndObject(words, i)) || mayStartAnew(words, i))
        || hasVerbToSpare(words);
  }

  /** "Knobs turn slowly" may be one. "Designed for knobs" and "Handy for turning" are not. */
  public static boolean isLikely(Phrase words) {
    Word first = words.first();
    boolean opensWithAttribute =
        first.canBe(PARTICIPLE, VERB_ING, ADJECTIVE) && words.at(1).isFunctionWord();
    if (opensWithAttribute || first.canBe(AUXILIARY)) {
      return false;
    }
    Phrase clause = words.until(i -> i > 0 && opensLesserClause(words, i));
    return isSure(words)
        || (Shape.of(words) == Shape.UNSURE
            && clause.somewhere(i -> mayHaveSubjectAndObject(words, i) || followsPlural(words, i)));
  }

  private static boolean followsPlural(Phrase words, int index) {
    Word subject = words.at(index - 1);
    return subject.canBe(PLURAL) && !subject.pause() && words.at(index).canBe(VERB);
  }

  private static boolean mayHaveSubjectAndObject(Phrase words, int index) {
    Word word = words.at(index);
    Word before = words.at(index - 1);
    Word next = words.at(index + 1);
    boolean hasObject =
        !word.pause()
            && !next.equals(Word.NONE)
            && !next.isFunctionWord()
            && (!next.canBe(PARTICIPLE, VERB_ING) || next.text().contains("-"));
    // "Often starts with".
    boolean afterAdverb = before.canBe(ADVERB) && !before.canBe(ADJECTIVE) && !before.canBeNoun();
    return word.canBe(VERB_S)
        && !word.isPluralKind()
        && (afterAdverb || (hasObject && (before.pause() || before.isPlainNoun())));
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
              || (word.inLowerCase().isOftenVerb()
                  && word.inLowerCase().canBePresentVerb()
                  && !word.pause())
              || isSure(words.from(index));
    };
  }

  /** "A knob that turns needs a dial" has two verbs, and one word that opens a clause. */
  private static boolean hasVerbToSpare(Phrase words) {
    int spare = 0;
    for (int i = 1; i < words.size() && spare <= 0; i++) {
      Word before = words.at(i - 1);
      boolean first = before.canBe(SUBORDINATOR) && words.at(i).canBe(VERB_S);
      boolean further =
          Verbs.isJoined(words, i) || before.canBe(AUXILIARY, PREPOSITION) || before.is("not");
      spare +=
          opensLesserClause(words, i) ? -1 : first || (Verbs.isSure(words, i) && !further) ? 1 : 0;
    }
    return spare > 0;
  }

  /** "Knobs that turn", "knobs you turn". */
  private static boolean opensLesserClause(Phrase words, int index) {
    return words.at(index).canBe(SUBORDINATOR)
        || (words.at(index).canBe(PRONOUN)
            && !words.at(index - 1).pause()
            && !words.at(index - 1).canBe(PREPOSITION));
  }
}
