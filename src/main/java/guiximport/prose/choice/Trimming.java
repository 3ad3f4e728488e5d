package guiximport.prose.choice;

import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.VERB;

import guiximport.prose.cutting.Cut;
import guiximport.prose.cutting.Cuts;
import guiximport.prose.cutting.Ending;
import guiximport.prose.cutting.Joint;
import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.flaws.Praise;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Lead;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Sentences;
import guiximport.prose.grammar.Shape;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import guiximport.prose.words.WordClass;
import java.util.Optional;

/** Frees a sentence of what ties it to the text around it, where it is whole without. */
record Trimming(Clues clues) {
  Sentence of(String original) {
    Sentence sentence =
        withoutFlawedEnd(
            withoutAdvice(
                withoutFirstPhrase(clues.subject().read(Asides.withoutRemarks(original)))));
    if (!sentence.text().endsWith(":") || !introduces(sentence)) {
      return sentence;
    }
    String text = Sentences.unpunctuated(sentence.text());
    return withoutLeadIn(text)
        .or(() -> beforeAfterthought(text))
        .map(head -> clues.subject().read(head + "."))
        .orElse(sentence);
  }

  /** "Use Gear to turn knobs" says what Gear does. */
  private Sentence withoutAdvice(Sentence sentence) {
    Phrase words = sentence.words();
    if (!words.first().is("use")
        || !clues.subject().isName(words.at(1).text())
        || !words.at(2).is("to")) {
      return sentence;
    }
    Sentence deed = clues.subject().read(sentence.text().substring(words.at(2).end()).strip());
    return deed.words().first().canBe(VERB) ? deed : sentence;
  }

  /** "Gear is a brass knob parser that takes the pain away" is true without its boast. */
  private Sentence withoutFlawedEnd(Sentence sentence) {
    if (!sentence.namesKind() || !isFlawedDefinition(sentence)) {
      return sentence;
    }
    String rest = sentence.lead().map(Lead::rest).orElse(sentence.text());
    String lead = sentence.text().substring(0, sentence.text().length() - rest.length());
    return Cuts.best(rest, head -> !isFlawed(clues.subject().read(lead + head + ".")))
        .filter(cut -> cut.isSure() || isAmple(Phrase.of(cut.head())))
        .map(cut -> clues.subject().read(lead + cut.head() + "."))
        .orElse(sentence);
  }

  /** A fragment that is an aside, such as "A guide can be found here", is no definition. */
  private boolean isFlawedDefinition(Sentence sentence) {
    if (sentence.verb().is("is")) {
      return isFlawed(sentence);
    }
    Frame frame = sentence.frame();
    return (frame == Frame.THING || frame == Frame.BARE_THING)
        && Praise.isIn(Flaws.repaired(sentence.text()))
        && !Asides.isAside(sentence, clues.summary());
  }

  private static boolean isAmple(Phrase group) {
    return group.last().isKind() && group.count(Word::tells) > 1;
  }

  private boolean isFlawed(Sentence sentence) {
    return Flaws.leftInRepaired(Flaws.repaired(sentence, clues.subject())).isPresent()
        || Asides.isAside(sentence, clues.summary());
  }

  /** What stood before a list, less "with the following features". */
  private static Optional<String> withoutLeadIn(String text) {
    int pointer = text.indexOf(" with the following ");
    String own = pointer < 0 ? text : Sentences.unpunctuated(text.substring(0, pointer));
    return Optional.of(own).filter(Ending::isComplete).filter(head -> endsInThing(Phrase.of(head)));
  }

  /** "Gear is a knob parser, with support for:". */
  private static Optional<String> beforeAfterthought(String text) {
    return Cuts.all(text, head -> true).stream()
        .filter(cut -> cut.joint() == Joint.AFTERTHOUGHT && cut.kept().last().pause())
        .map(Cut::head)
        .findFirst();
  }

  /** "Provides its users:" has its object in the list, and so has "implements the papers:". */
  private static boolean endsInThing(Phrase words) {
    Word last = words.last();
    boolean awaitsList =
        last.isPossessive() || (last.canBe(WordClass.PLURAL) && words.beforeLast().is("the"));
    return last.endsGroup()
        && !awaitsList
        && (last.tells() || last.isAnyKind() || last.has(Role.RUNTIME));
  }

  private boolean introduces(Sentence sentence) {
    return sentence.isDefinition()
        || (sentence.shape() == Shape.NOUN_PHRASE
            && clues.topicOf(sentence).sharedWith(clues.topic()) > 0);
  }

  /** "Inspired by Cog, Gear is a parser". */
  private Sentence withoutFirstPhrase(Sentence sentence) {
    int comma = sentence.text().indexOf(", ");
    boolean participial =
        sentence.words().upTo(2).has(word -> word.canBe(PARTICIPLE) && word.start() < comma);
    if (!participial || sentence.lead().isPresent()) {
      return sentence;
    }
    Sentence rest = clues.subject().read(sentence.text().substring(comma + 2));
    return rest.isDefinition() && !rest.words().has(word -> word.is("it", "them", "they", "their"))
        ? rest
        : sentence;
  }
}
