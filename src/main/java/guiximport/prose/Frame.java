package guiximport.prose;

import static guiximport.prose.WordClass.ADJECTIVE;
import static guiximport.prose.WordClass.ADVERB;
import static guiximport.prose.WordClass.AUXILIARY;
import static guiximport.prose.WordClass.CONJUNCTION;
import static guiximport.prose.WordClass.CONNECTIVE;
import static guiximport.prose.WordClass.COUNT_NOUN;
import static guiximport.prose.WordClass.DETERMINER;
import static guiximport.prose.WordClass.MASS_NOUN;
import static guiximport.prose.WordClass.NAME;
import static guiximport.prose.WordClass.PARTICIPLE;
import static guiximport.prose.WordClass.PLURAL;
import static guiximport.prose.WordClass.PREPOSITION;
import static guiximport.prose.WordClass.PRONOUN;
import static guiximport.prose.WordClass.SUBORDINATOR;
import static guiximport.prose.WordClass.VERB;
import static guiximport.prose.WordClass.VERB_ING;
import static guiximport.prose.WordClass.VERB_S;

/**
 * What makes a sentence of a fragment. A fragment gets one only if it has one of a few forms that
 * allow no other reading. Any other stays as upstream wrote it.
 */
enum Frame {
  /** "This package provides" and "a parser for knobs", or "tools for knobs". */
  THING,
  /** "This package provides a" and "parser for knobs". */
  BARE_THING,
  /** "This package" and "turns the knobs". */
  ACTION,
  /** "This package lets you" and "turn the knobs". */
  COMMAND,
  NONE;

  static Frame of(Phrase words) {
    // "Turn knobs with this small tool" has the package in it already.
    if (words.from(1).has(word -> word.is("this"))
        || (words.first().is("this") && words.at(1).has(Role.SELF))) {
      return NONE;
    }
    return switch (Shape.of(words)) {
      case NOUN_PHRASE -> Statement.isPossible(words) || isTangled(words) ? NONE : ofThing(words);
      case PREDICATE -> ACTION;
      case COMMAND -> isOneAction(words) && !mayBeCompound(words) ? COMMAND : NONE;
      case SENTENCE, UNSURE -> NONE;
    };
  }

  /**
   * With a second "is" or "can", we cannot tell that none is the verb of the whole. With an article
   * right after a noun, a new phrase has begun.
   */
  private static boolean isTangled(Phrase words) {
    return words.count(word -> word.canBe(AUXILIARY) && !word.is("be")) > 1
        || NounGroup.opening(words).words().from(1).has(Word::isArticle);
  }

  private static Frame ofThing(Phrase words) {
    NounGroup group = NounGroup.opening(words);
    Phrase rest = words.from(group.words().size());
    if (words.first().canBe(DETERMINER)) {
      boolean singular = group.head().canBe(COUNT_NOUN, MASS_NOUN, NAME);
      boolean agrees = words.first().isArticle() ? singular : !singular;
      return agrees ? THING : NONE;
    }
    Frame frame = ofHead(group);
    boolean closed =
        rest.first().canBe(CONJUNCTION)
            ? takesSecondNoun(frame, NounGroup.opening(rest.from(1)))
            : closesGroup(group.head(), rest);
    return closed && opensWithNoVerb(group) ? frame : NONE;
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
      return NONE;
    }
    // "Preprocessor translating knob notation" has its noun before the verb.
    Phrase inner = words.upTo(words.size() - 1);
    if (!group.head().isAnyKind()
        && inner.somewhere(i -> inner.at(i).canBe(VERB_ING) && inner.at(i - 1).namesSoftware())) {
      return NONE;
    }
    boolean counted = group.head().namesSoftware() && !group.head().has(Role.UNCOUNTED);
    return counted ? BARE_THING : group.standsWithoutArticle() ? THING : NONE;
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
            || (next.canBe(VERB_ING)
                && rest.size() > 1
                && !rest.at(1).canBe(PREPOSITION, CONJUNCTION));
    return rest.isEmpty() || attached || (head.mark() == Mark.BREAK && head.isAnyKind());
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
    boolean activity = group.words().size() == 1 && first.canBe(VERB_ING) && !first.isAnyKind();
    if (command || activity) {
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

  /**
   * "Write buffer", "compile time checks" and "shake rules for knobs" may be things, whatever their
   * first word mostly is. A command is a sentence as it stands, so it loses little by a doubt.
   */
  private static boolean mayBeCompound(Phrase words) {
    Phrase own = words.from(words.first().isPlainAdverb() ? 1 : 0);
    // The lexicon knows only the last part of "Fuse-Box".
    if (!Lexicon.isCommon(own.first().text()) && own.first().text().contains("-")) {
      return true;
    }
    if (own.size() < words.size() || own.first().has(Role.ENABLING) || own.at(1).isFunctionWord()) {
      return false;
    }
    NounGroup object = NounGroup.opening(own.from(1));
    boolean opensWithNoun =
        object.words().size() > 1
            && Usage.of(own.at(1).stem()).isFamiliar()
            && own.at(1).isPlainNoun()
            && !own.at(1).canBe(NAME);
    return !object.head().canBe(PLURAL, NAME)
        || (own.first().canBeNoun() && object.isComplemented())
        || (opensWithNoun && object.words().size() > 2);
  }

  /**
   * "Turn it and don't look" cannot follow "lets you", nor can what has no "you" as its subject.
   */
  private static boolean isOneAction(Phrase words) {
    Phrase main = words.until(i -> words.at(i).canBe(SUBORDINATOR));
    return !main.has(word -> word.canBe(AUXILIARY) && !word.is("be"))
        && !words.somewhere(
            i ->
                words.at(i).is("itself")
                    || (words.at(i).canBe(VERB_S)
                        && words.at(i - 1).canBe(ADVERB)
                        && words.at(i - 2).pause())
                    || words.at(i).mark() == Mark.BREAK
                    || Verbs.mayResumeAt(words, i)
                    || (words.at(i - 1).canBe(CONJUNCTION) && Verbs.isSure(words, i))
                    || (words.at(i).canBe(AUXILIARY, CONNECTIVE, PRONOUN)
                        && (words.at(i - 1).pause() || words.at(i - 1).canBe(CONJUNCTION))));
  }
}
