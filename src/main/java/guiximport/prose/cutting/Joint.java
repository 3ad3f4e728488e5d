package guiximport.prose.cutting;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB_ING;

import guiximport.prose.grammar.NounGroup;
import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.ArrayList;
import java.util.List;

/** What opens the part of a phrase that a cut would drop. */
public enum Joint {
  /** "Knob parser | , which is fast", "knob parser | based on Cog", "knob parser | for Python". */
  AFTERTHOUGHT,
  /** "Knob parser | that is fast", "knob parser | taking dials". */
  CLAUSE,
  /** "Knob parser | for dials". */
  MODIFIER,
  /** "Quick access | to dials", "turn knobs | if they stick": what is kept may need it. */
  COMPLEMENT,
  /** "Parser of knobs | and dials", "parser of knobs | , dials and levers". */
  LIST,
  NONE;

  /**
   * The joint before each of a phrase's first words. There is none among adjectives, or within a
   * list.
   */
  static List<Joint> beforeEach(Phrase words, int most) {
    List<Joint> joints = new ArrayList<>(List.of(NONE));
    int noun = NounGroup.opening(words).words().size();
    boolean inList = false;
    for (int i = 1; i < Math.min(words.size(), most); i++) {
      Word last = words.at(i - 1);
      boolean amongAdjectives = i < noun && last.mark() == Mark.COMMA;
      Joint joint = inList || amongAdjectives ? NONE : between(last, words.from(i));
      inList = inList ? !last.canBe(CONJUNCTION) : last.pause() && joint == LIST;
      joints.add(joint);
    }
    return joints;
  }

  private static Joint between(Word last, Phrase dropped) {
    Word next = dropped.first();
    // "Red - green - blue knobs" is a list.
    if (last.mark() == Mark.BREAK && next.mark() == Mark.BREAK) {
      return LIST;
    }
    if (last.mark() == Mark.BREAK || isAfterthought(last, dropped)) {
      return AFTERTHOUGHT;
    }
    if (last.mark() == Mark.COMMA) {
      return partsList(last, dropped) ? LIST : AFTERTHOUGHT;
    }
    if (next.is("that", "which", "whose") || opensWithParticiple(last, dropped)) {
      return CLAUSE;
    }
    if (next.canBe(SUBORDINATOR) && !next.is("how", "what", "whether", "why")) {
      return COMPLEMENT;
    }

    if (next.canBe(CONJUNCTION)) {
      return last.isPlainNoun() && (last.endsGroup() || dropped.at(1).isMostlyVerb()) ? LIST : NONE;
    }
    return !opensModifier(dropped) ? NONE : last.endsGroup() ? MODIFIER : COMPLEMENT;
  }

  private static boolean isAfterthought(Word last, Phrase words) {
    Word first = words.first();
    // "Based on knobs" is one, and the "based" of "knob based parser" is not.
    boolean attribute = first.canBe(PARTICIPLE) && !words.at(1).canBe(PREPOSITION);
    boolean language =
        first.is("for", "in")
            && words.size() == 2
            && words.last().has(Role.RUNTIME)
            && last.endsGroup();
    boolean manner =
        first.isPlainAdverb()
            && last.isPlainNoun()
            && !words.has(word -> !word.isPlainAdverb() && !word.is("and"));
    return language
        || manner
        || (first.is("such") && words.at(1).is("as"))
        || (first.has(Role.AFTERTHOUGHT) && !attribute);
  }

  private static boolean opensWithParticiple(Word last, Phrase dropped) {
    Phrase words = dropped.from(dropped.first().isPlainAdverb() ? 1 : 0);
    Word verb = words.first();
    Word next = words.at(1);
    boolean passive =
        verb.canBe(PARTICIPLE)
            && (next.canBe(PREPOSITION)
                ? last.pause() || !verb.canBeNoun()
                : last.pause() && next.canBe(ADVERB));
    boolean hasObject = last.pause() ? !next.canBe(CONJUNCTION) : next.canBe(DETERMINER, PRONOUN);
    boolean active =
        verb.canBe(VERB_ING)
            && !verb.pause()
            && (hasObject || Lexicon.hasRole(verb.stem(), Role.ENABLING));
    return (passive || active) && (last.pause() || last.endsGroup());
  }

  /** "Knobs, dials and levers", "turning, sorting and polishing". */
  private static boolean partsList(Word last, Phrase dropped) {
    Word next = dropped.first();
    Word end = dropped.until(i -> dropped.at(i).isFunctionWord()).fromFirst(Word::pause).first();
    boolean listGoesOn = end.pause() && next.canBeNoun();
    return !next.isFunctionWord()
        && (listGoesOn || last.canBe(VERB_ING) || !opensWithParticiple(last, dropped));
  }

  /** "For dials", "suitable for dials". */
  private static boolean opensModifier(Phrase words) {
    Word first = words.first();
    return first.canBe(PREPOSITION)
        ? !first.is("of", "up", "out", "off", "like")
        : first.canBe(ADJECTIVE) && !first.canBeNoun() && words.at(1).canBe(PREPOSITION);
  }
}
