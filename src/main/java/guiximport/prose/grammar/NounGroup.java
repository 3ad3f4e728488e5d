package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.COUNT_NOUN;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.MASS_NOUN;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** A noun with what stands before it: "a fast knob parser" of "a fast knob parser for dials". */
public record NounGroup(Phrase words, Word next) {

  /** The group that a phrase opens with, which may be empty. */
  public static NounGroup opening(Phrase phrase) {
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

  public Word head() {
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

  /** "Gear stands" and "dials turn" may be a subject and its verb. */
  boolean mayHoldVerb() {
    return words.somewhere(i -> mayBeSubjectAndVerb(words.at(i - 1), words.at(i)));
  }

  private static boolean mayBeSubjectAndVerb(Word subject, Word verb) {
    boolean singular = verb.canBe(VERB_S) && !verb.isPluralKind();
    boolean plural = subject.canBe(PLURAL) && verb.canBe(VERB) && !verb.isKind();
    // The lexicon lacks "transpiles".
    boolean unknown = verb.isUnknown() && !verb.isCapitalized() && verb.lower().endsWith("es");
    return subject.isPlainNoun() && (singular || unknown || plural || verb.isPlainVerb());
  }

  /** "Knobs", "knob support", "knob turning": what surely takes no article. */
  boolean standsWithoutArticle() {
    boolean plural =
        head().canBe(PLURAL) && head().lower().endsWith("s") && !head().has(Role.INCOMPLETE);
    return head().has(Role.UNCOUNTED) || (!head().isKind() && (plural || isActivity()));
  }

  /** "Knob turning" and "knob rotation" are, but not "rotation of knobs". */
  private boolean isActivity() {
    return head().canBe(VERB_ING)
        || (words.size() > 1 && head().lower().endsWith("ation") && !next.is("of"));
  }

  /** "Support for", "library of". */
  public boolean isComplemented() {
    return next.is("for", "of");
  }

  /** "An alternative", with nothing before or after it to say to what. */
  public boolean isIncomplete() {
    return head().has(Role.INCOMPLETE)
        && next.equals(Word.NONE)
        && !words.has(word -> word.canBe(NAME));
  }
}
