package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.ADVERB;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.COUNT_NOUN;
import static guiximport.prose.WordClass.DETERMINER;
import static guiximport.prose.WordClass.MASS_NOUN;
import static guiximport.prose.WordClass.NAME;
import static guiximport.prose.WordClass.PARTICIPLE;
import static guiximport.prose.WordClass.PLURAL;
import static guiximport.prose.WordClass.VERB;
import static guiximport.prose.WordClass.VERB_ING;
import static guiximport.prose.WordClass.VERB_S;

/**
 * Tells a noun phrase from what only looks like one, so that no lead is spliced onto the latter.
 */
final class NounPhrases {
  private NounPhrases() {}

  static boolean isOne(Phrase words) {
    NounGroup group = NounGroup.opening(words);
    Word first = words.first();
    if (!group.head().canBeNoun() || mayHideVerb(words, group)) {
      return false;
    }
    // "Gear, turn your knobs".
    if (first.pause() && group.words().size() == 1 && group.needsArticle()) {
      return false;
    }
    if (first.is("a", "an", "another")) {
      return group.head().canBe(COUNT_NOUN, MASS_NOUN, NAME);
    }
    if (first.is("the")) {
      return group.head().isKind()
          && (group.isComplemented() || group.words().size() == words.size());
    }
    return first.isFunctionWord()
        ? first.is("some", "various", "several")
        : isSureOfArticle(words, group) && isNoCommand(group);
  }

  /** In "parsing and printing library", the noun that decides comes after the first group. */
  private static boolean isSureOfArticle(Phrase words, NounGroup group) {
    if (group.mayNeedArticle() || (group.needsArticle() && !group.namesThing())) {
      return false;
    }
    if (!group.next().canBe(CONJUNCTION)) {
      return true;
    }
    NounGroup second = NounGroup.opening(words.from(group.words().size() + 1));
    return second.words().first().canBe(DETERMINER)
        || second.needsArticle() == group.needsArticle();
  }

  private static boolean mayHideVerb(Phrase words, NounGroup group) {
    // What takes an object is a verb, even if the lexicon lacks it: "Gear knobifies the dials".
    // After a pause the article shows that a name is being explained: "Gear - the knob parser".
    boolean takesObject = group.next().canBe(DETERMINER) || group.next().is("it", "them");
    // "Recursive object copying" may be one group.
    boolean gerundEnds = group.next().canBe(VERB_ING) && group.next().equals(words.last());
    return takesObject
        || gerundEnds
        || words.somewhere(i -> mayBeVerbAfterRemark(words, i))
        || group.words().somewhere(i -> mayBeSubjectAndVerb(words.at(i - 1), words.at(i)));
  }

  /** "Gear, or G for short, makes knobs turn". */
  private static boolean mayBeVerbAfterRemark(Phrase words, int index) {
    Word word = words.at(index);
    boolean hasObject =
        !word.pause() && index + 1 < words.size() && !words.at(index + 1).isFunctionWord();
    return words.at(index - 1).pause() && word.canBe(VERB_S) && !word.isPluralKind() && hasObject;
  }

  /** "Gear stands", "dials turn". */
  private static boolean mayBeSubjectAndVerb(Word subject, Word verb) {
    boolean singular = verb.canBe(VERB_S) && !verb.isPluralKind();
    boolean plural = subject.canBe(PLURAL) && verb.canBe(VERB) && !verb.isKind();
    return subject.isPlainNoun() && (singular || plural);
  }

  /** "Run async functions" may be a command; "Build system" would need an article to be one. */
  private static boolean isNoCommand(NounGroup group) {
    Word first = group.words().first();
    boolean alone = group.words().size() == 1;
    // "Building tools with ease", but "Logging tools for Go".
    if (first.canBe(VERB_ING) && group.head().canBe(PLURAL) && !group.isComplemented()) {
      return false;
    }
    if (mayBeVerbal(first, group)) {
      boolean plainNoun =
          alone && group.isComplemented() && !group.needsArticle() && !first.canBe(VERB_S);
      // "Handle HTTP proxy" may be a command that saves on articles.
      boolean objectFollows =
          first.canBe(VERB)
              && !first.isKind()
              && !first.text().contains("-")
              && group.words().at(1).canBe(NAME);
      return plainNoun
          || (group.head().isKind() && !objectFollows)
          || (alone && group.head().isPluralKind());
    }
    boolean verbMayFollow = first.canBe(VERB, NAME) && group.words().upTo(2).last().canBe(VERB_S);
    return !verbMayFollow || group.isComplemented() || group.head().isAnyKind();
  }

  /**
   * An adjective is taken for one, unless it can be a verb with the rest as its object: "Clean
   * files".
   */
  private static boolean mayBeVerbal(Word word, NounGroup group) {
    if (!word.canBe(ADJECTIVE) || word.text().contains("/")) {
      return word.canBe(VERB, VERB_S, VERB_ING, PARTICIPLE, ADVERB);
    }
    boolean objectFollows =
        !word.pause()
            && !group.needsArticle()
            && !((group.head().isAnyKind() || group.head().has(Role.UNCOUNTED))
                && group.isComplemented());
    boolean gerund = word.canBe(VERB_ING) && word.pause();
    return gerund || (word.canBe(VERB) && (objectFollows || word.text().contains("-")));
  }
}
