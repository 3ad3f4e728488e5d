package guiximport.prose;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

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

  static Shape of(String text) {
    return of(Word.in(text));
  }

  static Shape of(List<Word> all) {
    // "Easily turn knobs".
    boolean adverb =
        all.size() > 2
            && all.get(0).canBe(WordClass.ADVERB)
            && !all.get(0).canBe(WordClass.ADJECTIVE)
            && !all.get(0).canBeNoun()
            && !all.get(0).pause()
            && all.get(1).canBe(WordClass.VERB, WordClass.VERB_S)
            && (all.get(0).lower().endsWith("ly")
                && !all.get(1).canBe(WordClass.ADJECTIVE, WordClass.PARTICIPLE));
    List<Word> words = adverb ? all.subList(1, all.size()) : all;
    if (words.size() < 2) {
      return UNSURE;
    }
    Word first = words.get(0);
    if (first.canBe(WordClass.VERB_S, WordClass.VERB)
        && !isFinite(words, 1)
        && !hasAuxiliary(words)
        && !first.pause()
        && (adverb || opensWithVerb(words))) {
      // "Reflect api" lacks an article before one of its words.
      List<Word> object = nounGroup(words.subList(1, words.size()));
      return first.canBe(WordClass.VERB_S) ? PREDICATE : needsArticle(object) ? UNSURE : COMMAND;
    }
    List<Word> clause = mainClause(words);
    if (IntStream.range(1, clause.size()).anyMatch(i -> isFinite(clause, i))
        || (first.canBe(WordClass.AUXILIARY) && first.text().contains("'"))) {
      return SENTENCE;
    }
    if (first.canBe(WordClass.PRONOUN)
        && words.stream()
            .skip(1)
            .limit(2)
            .anyMatch(word -> word.canBe(WordClass.VERB, WordClass.VERB_S, WordClass.PAST))) {
      return SENTENCE;
    }
    return isNounPhrase(words) ? NOUN_PHRASE : UNSURE;
  }

  /**
   * The first noun with what stands before it: "a fast knob parser" of "a fast knob parser for
   * dials".
   */
  static List<Word> nounGroup(List<Word> words) {
    int end = 0;
    while (end < words.size() && words.get(end).canBe(WordClass.DETERMINER)) {
      end++;
    }
    for (int start = end; end < words.size(); end++) {
      Word word = words.get(end);
      Word before = end > start ? words.get(end - 1) : null;
      // "Fast and small parser" goes on, but "parser and printer" has had its noun.
      boolean afterNoun =
          before != null && before.canBeNoun() && !before.canBe(WordClass.ADJECTIVE);
      boolean joins = word.canBe(WordClass.CONJUNCTION) && before != null && !afterNoun;
      boolean participle =
          before != null
              && afterNoun
              && word.canBe(WordClass.VERB_ING, WordClass.PARTICIPLE)
              && (end + 1 == words.size()
                  ? !word.canBeNoun()
                  : words.get(end + 1).isFunctionWord()
                      ? before.isKind()
                          || !(word.canBeNoun() || (start == 0 && word.canBe(WordClass.VERB_ING)))
                      : before.isKind());
      if ((word.isFunctionWord() && !joins)
          || participle
          || (before != null && afterNoun && before.pause())) {
        break;
      }
    }
    return words.subList(0, end);
  }

  /** Whether a first word that can be a verb must be one. */
  private static boolean opensWithVerb(List<Word> words) {
    Word first = words.get(0);
    Word next = words.get(1);
    if (next.canBe(WordClass.DETERMINER, WordClass.PRONOUN)
        || next.is("if", "whether", "how", "what")
        || (next.is("to") && first.has(Lexicon.Role.CATENATIVE))) {
      return true;
    }
    if (!first.canBeNoun() && !first.canBe(WordClass.ADJECTIVE, WordClass.PARTICIPLE)) {
      return true;
    }
    if (next.canBe(WordClass.CONJUNCTION) && words.size() > 3) {
      // "Read and write files": both are verbs of one form, and an object follows.
      Word second = words.get(2);
      return second.canBe(first.canBe(WordClass.VERB_S) ? WordClass.VERB_S : WordClass.VERB)
          && !first.canBe(WordClass.ADJECTIVE)
          && opensWithVerb(words.subList(2, words.size()));
    }
    List<Word> object = nounGroup(words.subList(1, words.size()));
    // A plural seldom stands before another noun. A singular that needs an article cannot be an
    // object without one.
    return !object.isEmpty()
        && !first.canBe(WordClass.ADJECTIVE)
        && !first.isKind()
        && !needsArticle(object)
        && (first.canBe(WordClass.VERB_S)
            || (!Lexicon.isKind(Lexicon.stemOf(last(object).lower()))
                && object.get(0).canBe(WordClass.NAME, WordClass.ADJECTIVE)
                && !last(object).canBe(WordClass.EITHER_NOUN)));
  }

  private static List<Word> mainClause(List<Word> words) {
    int end = 1;
    while (end < words.size()
        && !words.get(end).canBe(WordClass.SUBORDINATOR)
        && (!words.get(end).canBe(WordClass.PRONOUN) || words.get(end - 1).pause())) {
      end++;
    }
    return words.subList(0, end);
  }

  /** Whether a word is surely the verb of a sentence. */
  private static boolean isFinite(List<Word> words, int index) {
    Word word = words.get(index);
    Word before = words.get(index - 1);
    boolean object =
        index + 1 < words.size()
            && !word.pause()
            && words.get(index + 1).canBe(WordClass.DETERMINER, WordClass.PRONOUN);
    return !before.canBe(WordClass.PREPOSITION, WordClass.CONJUNCTION)
        && ((word.canBe(WordClass.AUXILIARY) && !word.is("be"))
            || (word.canBe(WordClass.VERB_S)
                && (!word.canBe(WordClass.PLURAL) || object || before.is("this"))));
  }

  private static boolean isNounPhrase(List<Word> words) {
    Word first = words.get(0);
    List<Word> group = nounGroup(words);
    if (group.isEmpty()
        || !last(group).canBeNoun()
        || last(group).isFunctionWord()
        || (first.isFunctionWord()
            && !first.is("a", "an", "the", "another", "some", "various", "several"))) {
      return false;
    }
    // What takes an object is a verb, whether or not the lexicon has it: "Gear knobifies the
    // dials".
    if (group.size() < words.size()
        && !last(group).pause()
        && words.get(group.size()).canBe(WordClass.DETERMINER)) {
      return false;
    }
    // "Gear, or G for short, makes knobs turn".
    if (IntStream.range(1, words.size() - 1)
        .anyMatch(
            i ->
                words.get(i - 1).pause()
                    && words.get(i).canBe(WordClass.VERB_S)
                    && !words.get(i).isPluralKind()
                    && !words.get(i).pause()
                    && !words.get(i + 1).isFunctionWord())) {
      return false;
    }
    if (!first.isFunctionWord() && mayNeedArticle(last(group))) {
      return false;
    }
    // Any of these could be the verb of a sentence after all: "Gear stands for", "The dials turn".
    for (int i = 1; i < group.size(); i++) {
      Word before = group.get(i - 1);
      boolean subject = before.canBeNoun() && !before.canBe(WordClass.ADJECTIVE);
      if (subject
          && ((group.get(i).canBe(WordClass.VERB_S) && !group.get(i).isPluralKind())
              || (before.canBe(WordClass.PLURAL)
                  && group.get(i).canBe(WordClass.VERB)
                  && !group.get(i).isKind()))) {
        return false;
      }
    }
    if (first.is("a", "an", "another")) {
      return last(group).canBe(WordClass.COUNT_NOUN, WordClass.MASS_NOUN, WordClass.NAME);
    }
    boolean headed = last(group).isKind() || last(group).isPluralKind();
    boolean complemented = group.size() < words.size() && words.get(group.size()).is("for", "of");
    if (first.is("the")) {
      return last(group).isKind() && (complemented || group.size() == words.size());
    }
    boolean mayBeVerb =
        first.canBe(
                WordClass.VERB,
                WordClass.VERB_S,
                WordClass.VERB_ING,
                WordClass.PARTICIPLE,
                WordClass.ADVERB)
            && (!first.canBe(WordClass.ADJECTIVE)
                || (first.text().contains("-") && first.canBe(WordClass.VERB)));
    // "Run async functions" may be a command; "Build system" would need an article to be one.
    return (headed && (!mayBeVerb || group.size() == 1 || last(group).isKind()))
        || (mayBeVerb
            ? group.size() == 1
                && complemented
                && !needsArticle(group)
                && !first.canBe(WordClass.VERB_S)
            : !first.canBe(WordClass.VERB, WordClass.NAME)
                || complemented
                || !group.get(Math.min(1, group.size() - 1)).canBe(WordClass.VERB_S));
  }

  /** Whether a noun group is headed by a singular that cannot stand alone. */
  static boolean needsArticle(List<Word> group) {
    return !group.isEmpty()
        && group.stream()
            .noneMatch(word -> word.canBe(WordClass.DETERMINER) || word.text().matches(".*['’]s"))
        && last(group).canBe(WordClass.COUNT_NOUN)
        && !last(group).canBe(WordClass.MASS_NOUN, WordClass.PLURAL)
        && (last(group).isKind() || !last(group).canBe(WordClass.VERB_ING));
  }

  private static Word last(List<Word> words) {
    return words.get(words.size() - 1);
  }

  /** Whether we cannot tell if a noun needs an article. */
  private static boolean mayNeedArticle(Word noun) {
    return noun.classes().equals(Set.of(WordClass.NAME))
        || (noun.canBe(WordClass.EITHER_NOUN)
            && !noun.canBe(WordClass.VERB_ING)
            && !noun.has(Lexicon.Role.UNCOUNTED));
  }

  /** "Timestamp parsing is fast" is no command, whatever its first word can be. */
  private static boolean hasAuxiliary(List<Word> words) {
    return words.stream()
        .takeWhile(word -> !word.isFunctionWord() || word.canBe(WordClass.AUXILIARY))
        .anyMatch(word -> word.canBe(WordClass.AUXILIARY));
  }
}
