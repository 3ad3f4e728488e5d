package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.COUNT_NOUN;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.MASS_NOUN;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/**
 * Tells whether a noun phrase can follow "This package provides", and whether it needs an article.
 */
final class Things {
  private static final int LONGEST_DEFINITE = 12;

  private Things() {}

  static Frame frameOf(Phrase words) {
    return Statement.isPossible(words) || isTangled(words) ? Frame.NONE : ofThing(words);
  }

  /**
   * With a second "is" or "can", we cannot tell that none is the verb of the whole. With an article
   * right after a noun, a new phrase has begun.
   */
  private static boolean isTangled(Phrase words) {
    return words.count(word -> word.canBe(AUXILIARY) && !word.is("be")) > 1
        || words.last().canBe(AUXILIARY)
        || NounGroup.opening(words).words().from(1).has(Word::isArticle);
  }

  private static Frame ofThing(Phrase words) {
    NounGroup group = NounGroup.opening(words);
    Phrase rest = words.from(group.words().size());
    if (words.first().canBe(DETERMINER)) {
      boolean singular = group.head().canBe(COUNT_NOUN, MASS_NOUN, NAME);
      boolean agrees = words.first().isArticle() ? singular : !singular;
      // What opens with "the" is a sentence more often than not, once it is long.
      boolean brief = !words.first().is("the") || words.size() <= LONGEST_DEFINITE;
      return agrees && brief ? Frame.THING : Frame.NONE;
    }
    Frame frame = ofHead(group);
    boolean closed =
        rest.first().canBe(CONJUNCTION)
            ? takesSecondNoun(frame, NounGroup.opening(rest.from(1)))
            : closesGroup(group.head(), rest);
    return closed && opensWithNoVerb(group) ? frame : Frame.NONE;
  }

  /** The lexicon does not tell for sure what is counted, so few nouns get an article from us. */
  private static Frame ofHead(NounGroup group) {
    // "First parser" and "fastest parser" would take "the".
    Phrase words = group.words();
    if (words.has(
        word ->
            word.isPossessive()
                || word.isSuperlative()
                || word.is("first", "just", "only", "still", "yet"))) {
      return Frame.NONE;
    }
    // "Preprocessor translating knob notation" has its noun before the verb.
    Phrase inner = words.upTo(words.size() - (group.next().equals(Word.NONE) ? 1 : 0));
    if (!group.head().isAnyKind()
        && inner.somewhere(i -> inner.at(i).canBe(VERB_ING) && inner.at(i - 1).namesSoftware())) {
      return Frame.NONE;
    }
    boolean counted = group.head().namesSoftware() && !group.head().has(Role.UNCOUNTED);
    return counted ? Frame.BARE_THING : group.standsWithoutArticle() ? Frame.THING : Frame.NONE;
  }

  /** One article serves "parser and printer", but not "function and class decorators". */
  private static boolean takesSecondNoun(Frame first, NounGroup second) {
    return second.words().first().canBe(DETERMINER) || ofHead(second) == first;
  }

  /** Whether what follows a noun shows it to be the last of its group. */
  private static boolean closesGroup(Word head, Phrase rest) {
    Word next = rest.first();
    boolean attached =
        next.is("that", "which")
            || (next.canBe(PREPOSITION)
                && !next.is("up", "out", "off", "like")
                && (!head.pause() || head.isAnyKind()))
            || (next.canBe(PARTICIPLE) && rest.at(1).canBe(PREPOSITION, ADVERB))
            || opensActiveClause(head, rest);
    return rest.isEmpty() || attached || (head.mark() == Mark.BREAK && head.isAnyKind());
  }

  /** "Tool | providing knobs" and "tool | turning the knobs", but not "type | checking helpers". */
  private static boolean opensActiveClause(Word head, Phrase rest) {
    Word verb = rest.first();
    boolean surelyVerb =
        head.has(Role.SELF)
            || head.canBe(PLURAL)
            || head.pause()
            || (!verb.canBeNoun() && !NounGroup.opening(rest.from(1)).head().isPluralKind())
            || verb.has(Role.AFTERTHOUGHT)
            || Lexicon.hasRole(verb.stem(), Role.ENABLING)
            || rest.at(1).canBe(DETERMINER, NAME);
    return verb.canBe(VERB_ING)
        && rest.size() > 1
        && !rest.at(1).canBe(PREPOSITION, CONJUNCTION)
        && surelyVerb;
  }

  /** "Run async functions" may be a command, and so may "Knobify functions". */
  private static boolean opensWithNoVerb(NounGroup group) {
    Word first = group.words().first();
    Word second = group.words().at(1);
    boolean kind = group.head().isKind();
    if (first.isPlainAdverb()) {
      return second.canBe(ADJECTIVE, PARTICIPLE) && !second.canBePresentVerb();
    }
    // "Sort small lists" is a command, though "sort" is seldom a verb.
    boolean command =
        first.canBe(VERB)
            && (!first.canBe(ADJECTIVE) || group.next().is("from", "into"))
            && group.words().size() > 1
            && !group.head().isAnyKind()
            && (!group.isComplemented() || second.canBe(ADJECTIVE));
    boolean activity =
        first.canBe(VERB_ING)
            && !group.head().namesAnySoftware()
            && !group.head().has(Role.UNCOUNTED);
    // "Bundles shared knobs".
    boolean predicate =
        first.canBe(VERB_S) && group.words().size() > 1 && !group.head().isAnyKind();
    if (command || activity || predicate) {
      return false;
    }
    if (!first.isOftenVerb()) {
      return group.head().isAnyKind()
          || !first.isUnknown()
          || (group.head().has(Role.UNCOUNTED) && group.next().is("for"));
    }
    if (group.words().size() == 1) {
      // "Set blocking mode".
      boolean mayTakeObject = group.next().canBe(VERB_ING) && !first.has(Role.SELF);
      return first.isAnyKind()
          ? !mayTakeObject
          : group.isComplemented() && !first.canBe(VERB_S, VERB_ING);
    }
    // A command would have an article before a singular: "Build the system".
    boolean compound =
        (second.isPlainNoun() && !second.canBe(NAME)) || second.isKind() || first.isKind();
    // "Load module from a string" may do without one all the same.
    boolean mayBeObject =
        second.equals(group.head())
            && group.next().is("from", "into", "to", "as", "by", "in", "on");
    boolean likelyNoun =
        kind
            && !(mayBeObject && !first.isKind() && !first.canBe(ADJECTIVE))
            && !first.isMostlyVerb()
            && (compound || first.canBe(ADJECTIVE));
    return likelyNoun || (first.canBe(ADJECTIVE) && first.pause());
  }
}
