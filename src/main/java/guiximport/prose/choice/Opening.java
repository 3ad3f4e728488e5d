package guiximport.prose.choice;

import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Lead;
import guiximport.prose.grammar.NounGroup;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Shape;
import guiximport.prose.grammar.Statement;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** What a sentence would be as the first of a description. */
enum Opening {
  /** "Gear is a parser", "This package provides dials". */
  DEFINITION,
  /** "A parser for knobs". */
  KIND,
  /** "Gear turns knobs". */
  ACTION,
  /** "Gear is meant for turning knobs". */
  PURPOSE,
  /** "Turn your knobs", "Support for knobs". */
  PHRASE,
  /** What has no subject, and no shape that we are sure of. */
  FRAGMENT,
  /** "Gear is fast", "Gear can be configured", "It turns knobs". */
  REMARK,
  /** "Knobs are everywhere", "In general, turn them". */
  OTHER;

  /**
   * What is longer, and has no shape that we are sure of, is likely a sentence whose verb we
   * missed.
   */
  private static final int LONGEST_FRAGMENT = 16;

  /** And not what it does. */
  boolean saysWhatItIs() {
    return this == DEFINITION || this == KIND;
  }

  /** Whether it may stand for the package by itself, as a remark or a digression may not. */
  boolean speaksOfWhole() {
    return this != REMARK && this != OTHER;
  }

  static Opening of(Sentence sentence, boolean startsParagraph) {
    if (sentence.lead().isPresent()) {
      return ofLead(sentence, startsParagraph);
    }
    Word first = sentence.words().first();
    if (startsParagraph && isOfKind(sentence)) {
      return KIND;
    }
    boolean unsure = sentence.shape() != Shape.COMMAND && sentence.frame() == Frame.NONE;
    boolean mayHaveSubject =
        unsure
            && (first.is("the", "this")
                || sentence.words().size() > LONGEST_FRAGMENT
                || Statement.isLikely(sentence.words()));
    if (!startsParagraph
        || sentence.shape() == Shape.SENTENCE
        || mayHaveSubject
        || first.canBe(PREPOSITION, SUBORDINATOR, PRONOUN)
        || isInstruction(sentence)
        || isField(sentence)
        || sentence.text().startsWith("Package main ")) {
      return OTHER;
    }
    if (unsure) {
      return FRAGMENT;
    }
    return sentence.shape() == Shape.NOUN_PHRASE
            && NounGroup.opening(sentence.words()).head().isKind()
        ? KIND
        : PHRASE;
  }

  /** "A Git hooks manager for Ruby" has no verb, whatever "hooks" can be. */
  private static boolean isOfKind(Sentence sentence) {
    NounGroup group = sentence.complement();
    return sentence.words().first().isIndefiniteArticle()
        && group.head().isKind()
        && (group.isComplemented() || group.next().is("that", "to"))
        && sentence.shape() != Shape.SENTENCE
        && !Statement.isPossible(sentence.words().from(group.words().size()));
  }

  /** "Parent project: Acme". */
  private static boolean isField(Sentence sentence) {
    int reach = sentence.frame() == Frame.NONE && !sentence.namesKind() ? LONGEST_FRAGMENT : 3;
    return sentence.words().upTo(reach).has(word -> sentence.text().startsWith(": ", word.end()));
  }

  /** A command with code in it tells how to use the package. */
  private static boolean isInstruction(Sentence sentence) {
    return sentence.words().first().has(Role.INSTRUCTION)
        || (sentence.shape() == Shape.COMMAND && sentence.words().at(1).text().startsWith("`"));
  }

  private static Opening ofLead(Sentence sentence, boolean startsParagraph) {
    // "This turns" and "it is" speak of whatever came before.
    boolean introduces =
        sentence.words().first().is("this") && startsParagraph && sentence.isDefinition();
    if (sentence.hasPronounAsSubject() && !introduces) {
      return REMARK;
    }
    // What follows "Gear," need be no more than any other fragment.
    if (!sentence.hasPackageAsSubject()
        && !sentence.namesKind()
        && Frame.of(Phrase.of(sentence.lead().map(Lead::rest).orElse(""))) == Frame.NONE) {
      return FRAGMENT;
    }
    if (sentence.isDefinition()) {
      return sentence.complement().isIncomplete() || sentence.namesOnlyCode() ? REMARK : DEFINITION;
    }
    if (sentence.statesPurpose()) {
      return PURPOSE;
    }
    return sentence.verb().canBe(VERB_S) && !sentence.verb().has(Role.CIRCUMSTANCE)
        ? ACTION
        : REMARK;
  }
}
