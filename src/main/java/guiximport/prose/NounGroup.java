package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.COUNT_NOUN;
import static guiximport.prose.WordClass.DETERMINER;
import static guiximport.prose.WordClass.EITHER_NOUN;
import static guiximport.prose.WordClass.MASS_NOUN;
import static guiximport.prose.WordClass.NAME;
import static guiximport.prose.WordClass.PARTICIPLE;
import static guiximport.prose.WordClass.PLURAL;
import static guiximport.prose.WordClass.VERB_ING;

import java.util.Set;
import java.util.regex.Pattern;

/** A noun with what stands before it: "a fast knob parser" of "a fast knob parser for dials". */
record NounGroup(Phrase words, Word next) {

  private static final Pattern ABSTRACT =
      Pattern.compile("(?:ion|ment|[ae]nce|ity|ness|ics?|ware|phy)$");

  private static final Pattern PHRASAL = Pattern.compile("...(?:up|back|down|out)$");

  /** The group that a phrase opens with, which may be empty. */
  static NounGroup opening(Phrase phrase) {
    int articles = phrase.until(i -> !phrase.at(i).canBe(DETERMINER)).size();
    Phrase rest = phrase.from(articles);
    int end = articles + rest.until(i -> endsBefore(rest, i, articles > 0)).size();
    return new NounGroup(phrase.upTo(end), phrase.at(end));
  }

  private static boolean endsBefore(Phrase words, int index, boolean hasArticle) {
    Word word = words.at(index);
    Word before = words.at(index - 1);
    if (before.isPlainNoun() || before.has(Role.SELF)) {
      return before.pause() || word.isFunctionWord() || opensClause(words, index, hasArticle);
    }
    // "Fast and small parser" goes on, where "parser and printer" has had its noun.
    return word.isFunctionWord() && !(index > 0 && word.canBe(CONJUNCTION));
  }

  /** "Written" does in "a parser written in C", but "parsing" does not in "a knob parsing tool". */
  private static boolean opensClause(Phrase words, int index, boolean hasArticle) {
    Word word = words.at(index);
    if (!word.canBe(VERB_ING, PARTICIPLE)) {
      return false;
    }
    if (index == words.size() - 1) {
      return !word.canBeNoun();
    }
    boolean mayBeHead = word.canBeNoun() || (!hasArticle && word.canBe(VERB_ING));
    return words.at(index - 1).isKind()
        || (word.canBe(VERB_ING) && word.has(Role.AFTERTHOUGHT))
        || (words.at(index + 1).isFunctionWord() && !mayBeHead);
  }

  Word head() {
    return words.last();
  }

  /** Whether it is headed by a singular that cannot stand alone. */
  boolean needsArticle() {
    boolean counted = head().canBe(COUNT_NOUN) && !head().canBe(MASS_NOUN, PLURAL);
    boolean activity = isActivity() && !head().isKind();
    return counted
        && !activity
        && !words.has(word -> word.canBe(DETERMINER) || word.isPossessive());
  }

  /** The lexicon counts "same", "easy" and "playback" among the nouns that take an article. */
  boolean namesThing() {
    return head().isKind()
        || (words.size() > 1
            && !head().canBe(ADJECTIVE, VERB_ING)
            && !PHRASAL.matcher(head().lower()).find());
  }

  /** Whether we cannot tell if its head needs an article. */
  boolean mayNeedArticle() {
    boolean unknown = head().classes().equals(Set.of(NAME));
    boolean uncounted = isActivity() || head().has(Role.UNCOUNTED) || isAbstract();
    // The lexicon takes some singulars for their own plurals.
    boolean unmarked =
        head().canBe(PLURAL) && head().canBe(COUNT_NOUN) && !head().lower().endsWith("s");
    return unknown || unmarked || (head().canBe(MASS_NOUN) && !head().canBe(PLURAL) && !uncounted);
  }

  /**
   * The lexicon calls "buffer" a mass noun too, so it takes an ending such as that of "security".
   */
  private boolean isAbstract() {
    return !head().canBe(COUNT_NOUN, EITHER_NOUN) && ABSTRACT.matcher(head().lower()).find();
  }

  /** "Knob turning" and "knob rotation" are, but not "rotation of knobs". */
  private boolean isActivity() {
    return head().canBe(VERB_ING)
        || (words.size() > 1 && head().lower().endsWith("ation") && !next.is("of"));
  }

  /** "Support for", "library of". */
  boolean isComplemented() {
    return next.is("for", "of");
  }

  /** "An alternative", with nothing before or after it to say to what. */
  boolean isIncomplete() {
    return head().has(Role.INCOMPLETE)
        && next.equals(Word.NONE)
        && !words.has(word -> word.canBe(NAME));
  }
}
