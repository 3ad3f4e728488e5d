package guiximport.prose.choice;

import static guiximport.prose.words.WordClass.NAME;
import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.VERB;

import guiximport.prose.cutting.Cuts;
import guiximport.prose.cutting.Ending;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gathers the sentences of one source that could open a description. */
record Candidates(Clues clues) {
  private static final int SENTENCES_TRIED = 3;

  /** Those after the first may yet be asides, which is costly to find out. */
  List<Candidate> in(List<Passage> passages) {
    List<Candidate> candidates = new ArrayList<>();
    for (int paragraph = 0; paragraph < passages.size(); paragraph++) {
      Passage passage = passages.get(paragraph);
      for (int index = 0; index < Math.min(SENTENCES_TRIED, passage.sentences().size()); index++) {
        Sentence sentence = standingAlone(passage.sentences().get(index));
        if (candidates.isEmpty() && (isPrelude(sentence, passage) || !canOpen(sentence))) {
          continue;
        }
        if (explainsNamesake(sentence, candidates)) {
          continue;
        }
        Opening opening = Opening.of(sentence, index == 0);
        Place place =
            candidates.isEmpty()
                    && (index == 0 || sentence.lead().isPresent() || sentence.namesKind())
                ? Place.ofFirst(passage, paragraph, index)
                : Place.LATER;
        List<Passage> rest = passages.subList(paragraph, passages.size());
        candidates.add(
            new Candidate(sentence, opening, clues.topicOf(sentence), place, rest, index));
      }
    }
    return candidates;
  }

  /** The first sentence of a paragraph. */
  Candidate opening(List<Passage> passages, int paragraph) {
    List<Passage> rest = passages.subList(paragraph, passages.size());
    Sentence sentence = standingAlone(rest.get(0).sentences().get(0));
    Place place = paragraph == 0 ? Place.TOP : Place.LEAD;
    return new Candidate(
        sentence, Opening.of(sentence, true), clues.topicOf(sentence), place, rest, 0);
  }

  /** "Cog is a message queue", after "Bindings for Cog". */
  private static boolean explainsNamesake(Sentence sentence, List<Candidate> earlier) {
    return !earlier.isEmpty()
        && earlier.get(0).defines()
        && sentence.isAboutObjectOf(earlier.get(0).sentence().words());
  }

  boolean canOpen(Sentence sentence) {
    return !Asides.isUnfinished(sentence)
        && !Asides.leansBack(sentence)
        && !handlesPackage(sentence)
        && !Asides.isAside(sentence, clues.summary());
  }

  /** "Give Gear a knob" is a step of its use. */
  private boolean handlesPackage(Sentence sentence) {
    Phrase words = sentence.words();
    return sentence.lead().isEmpty()
        && words.first().canBe(VERB)
        && isPackage(words.at(1))
        && words.at(2).isArticle();
  }

  private boolean isPackage(Word word) {
    return word.canBe(NAME) && clues.subject().isName(word.text());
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

  /** A README's tagline that repeats the summary, or what only leads up to the package. */
  private boolean isPrelude(Sentence sentence, Passage passage) {
    boolean tagline = !sentence.hasPackageAsSubject() && passage.sentences().size() == 1;
    boolean echo = tagline && clues.topicOf(sentence).beyond(clues.topic()) == 0;
    Opening opening = Opening.of(sentence, true);
    boolean motto =
        opening == Opening.FRAGMENT
            && clues.isLoose(sentence)
            && !sentence.words().first().canBe(VERB)
            && !sentence.words().has(Word::isAnyKind);
    return !passage.dedicated() && (echo || motto || opening == Opening.OTHER);
  }

  /** Frees a sentence of what ties it to the text around it, where it is whole without. */
  private Sentence standingAlone(String original) {
    Sentence sentence =
        withoutFlawedEnd(
            withoutAdvice(
                withoutFirstPhrase(clues.subject().read(Asides.withoutRemarks(original)))));
    if (!sentence.text().endsWith(":") || !introduces(sentence)) {
      return sentence;
    }
    return withoutLeadIn(Sentences.unpunctuated(sentence.text()))
        .map(text -> clues.subject().read(text + "."))
        .orElse(sentence);
  }

  /** "Gear is a brass knob parser that takes the pain away" is true without its boast. */
  private Sentence withoutFlawedEnd(Sentence sentence) {
    if (!sentence.namesKind() || !isFlawedDefinition(sentence)) {
      return sentence;
    }
    String rest = sentence.lead().map(Lead::rest).orElse(sentence.text());
    String lead = sentence.text().substring(0, sentence.text().length() - rest.length());
    return Cuts.best(rest, head -> !isFlawed(clues.subject().read(lead + head + ".")))
        .filter(cut -> cut.sure() || isAmple(Phrase.of(cut.head())))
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
    return Flaws.leftIn(sentence).isPresent() || Asides.isAside(sentence, clues.summary());
  }

  /** What stood before a list, less "with the following features". */
  private static Optional<String> withoutLeadIn(String text) {
    int pointer = text.indexOf(" with the following ");
    String own = pointer < 0 ? text : Sentences.unpunctuated(text.substring(0, pointer));
    return Optional.of(own)
        .filter(Ending::isComplete)
        .filter(head -> namesThing(Phrase.of(head).last()));
  }

  /** "Provides its users:" has its object in the list. */
  private static boolean namesThing(Word last) {
    return last.endsGroup() && (last.tells() || last.isAnyKind() || last.has(Role.RUNTIME));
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
