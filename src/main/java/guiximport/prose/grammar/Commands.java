package guiximport.prose.grammar;

import static guiximport.prose.words.WordClass.ADVERB;
import static guiximport.prose.words.WordClass.AUXILIARY;
import static guiximport.prose.words.WordClass.CONJUNCTION;
import static guiximport.prose.words.WordClass.CONNECTIVE;
import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PLURAL;
import static guiximport.prose.words.WordClass.PRONOUN;
import static guiximport.prose.words.WordClass.SUBORDINATOR;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.words.Lexicon;
import guiximport.prose.words.Mark;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Usage;

/** Tells whether a command can follow "This package lets you". */
final class Commands {
  private Commands() {}

  static Frame frameOf(Phrase words) {
    return isOneAction(words) && !mayBeCompound(words) ? Frame.COMMAND : Frame.NONE;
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
        || (opensWithNoun && object.words().size() > 2)
        || (object.next().is("that") && own.fromFirst(object.next()::equals).at(1).isArticle());
  }

  /**
   * "Turn it and don't look" cannot follow "lets you", nor can what has no "you" as its subject.
   */
  private static boolean isOneAction(Phrase words) {
    Phrase main = words.until(i -> words.at(i).canBe(SUBORDINATOR));
    return !words.at(1).is("you")
        && !main.has(word -> word.canBe(AUXILIARY) && !word.is("be"))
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
