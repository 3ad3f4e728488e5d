package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.ADJECTIVE;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.DETERMINER;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_ING;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;

/** Tells whether a phrase opens with a verb, as "Turn your knobs" and "Turns knobs" do. */
final class FirstVerb {
  private FirstVerb() {}

  /** "Easily turn knobs". */
  static boolean followsAdverb(Phrase words) {
    Word first = words.first();

    boolean verb = words.at(1).canBePresentVerb() && !words.at(1).canBe(ADJECTIVE, PARTICIPLE);
    return words.size() > 2 && first.isPlainAdverb() && !first.pause() && verb;
  }

  /** "Timestamp parsing is fast" has another verb, whatever its first word can be. */
  static boolean isPossible(Phrase words) {
    Phrase opening = words.until(i -> words.at(i).isFunctionWord());
    Word firstFunctionWord = words.at(opening.size());
    return words.first().canBePresentVerb()
        && !words.first().pause()
        && !Verbs.isFinite(words, 1)
        && !opening.somewhere(
            i ->
                i > 1
                    && (!words.at(i).canBe(PLURAL) || words.at(i).has(Role.DEFINING))
                    && Verbs.isFinite(words, i))
        && !firstFunctionWord.canBe(AUXILIARY);
  }

  /** Whether a first word that may be a verb is one, given what follows it. */
  static boolean isLikely(Phrase words) {
    Word first = words.first();
    Word next = words.at(1);
    if (next.canBe(CONJUNCTION)) {
      // "Read and write files": two verbs of one form.
      return words.at(2).canBe(first.canBe(VERB_S) ? VERB_S : VERB)
          && (first.isMostlyVerb() || (first.isOftenVerb() && isLikely(words.from(2))));
    }
    return first.isPlainVerb()
        || next.canBe(DETERMINER, PRONOUN)
        || next.is("if", "whether", "how", "what")
        || (next.is("to") && first.has(Role.CATENATIVE))
        || takesAsObject(first, NounGroup.opening(words.from(1)));
  }

  /** Tells "Find knobs" from "Build tools", where the first word belongs to the group. */
  private static boolean takesAsObject(Word verb, NounGroup group) {
    Word head = group.head();
    if (verb.isAnyKind() || verb.canBe(ADJECTIVE) || verb.has(Role.RUNTIME)) {
      return false;
    }
    if (verb.canBe(VERB_S) && verb.isMostlyVerb()) {
      return group.words().isEmpty() ? group.next().is("between", "with") : !head.isKind();
    }
    // A plural seldom stands before another noun, but may before its verb: "Tests run when".
    boolean beforeVerb = head.canBe(VERB, VERB_ING, PARTICIPLE) && group.words().size() == 1;
    boolean likely =
        verb.canBe(VERB_S)
            ? verb.isOftenVerb() && !beforeVerb
            : verb.isMostlyVerb() && head.canBe(PLURAL, NAME) && !head.isAnyKind();
    return likely && head.canBeNoun() && !group.needsArticle();
  }
}
