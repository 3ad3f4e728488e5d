package guiximport.prose.choice;

import static guiximport.prose.words.WordClass.PARTICIPLE;
import static guiximport.prose.words.WordClass.PREPOSITION;
import static guiximport.prose.words.WordClass.VERB;
import static guiximport.prose.words.WordClass.VERB_S;

import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.flaws.Versions;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Shape;
import guiximport.prose.words.Phrase;
import guiximport.prose.words.Role;
import guiximport.prose.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Decides how far a description goes on after its first sentence. A README soon turns to other
 * things, so there a sentence must show that it belongs; in a description it need only not be an
 * aside.
 */
final class Sequel {
  private static final int README_LENGTH = 420;
  private static final int DESCRIPTION_LENGTH = 720;
  private static final int MOST_SENTENCES = 4;
  private static final int LEAST_WORDS = 5;

  private final Clues clues;
  private final List<Sentence> sentences = new ArrayList<>();
  private int room;

  private Sequel(Sentence opening, int length, Clues clues) {
    this.clues = clues;
    this.room = length - opening.text().length();
    sentences.add(opening);
  }

  /** The opening, with the sentences that follow from it. */
  static List<Sentence> of(Candidate opening, Clues clues) {
    Passage passage = opening.passage();
    Sequel sequel =
        new Sequel(
            opening.sentence(), passage.dedicated() ? DESCRIPTION_LENGTH : README_LENGTH, clues);
    List<String> own = passage.sentences();
    // What follows may lean on a list or a clause that the opening has lost.
    String whole = Asides.withoutRemarks(own.get(opening.index()));
    if (whole.endsWith(opening.sentence().text())
        && sequel.addAll(own.subList(opening.index() + 1, own.size()), passage.dedicated())) {
      opening.passages().stream()
          .skip(1)
          .limit(1)
          .filter(next -> sequel.goesOnIn(next, passage))
          .forEach(next -> sequel.addAll(next.sentences(), false));
    }
    return sequel.sentences;
  }

  /** One excerpt, and then another if that can follow it. What both say is said once. */
  static Excerpt joined(Excerpt head, Excerpt tail, Clues clues) {
    Sequel sequel = new Sequel(head.first(), DESCRIPTION_LENGTH, clues);
    Sentence next = tail.first();
    boolean belongs =
        tail.place() == Place.START
            ? (next.hasPackageAsSubject() && !next.verb().is("requires", "needs", "depends"))
                || next.frame() == Frame.ACTION
                || informs(next)
            : describes(next);
    if (!belongs || !sequel.isClean(next) || Asides.leansBack(next)) {
      // The head can take the place of a tagline.
      return tail.rest()
          .filter(rest -> !next.canFollow() && rest.first().hasPackageAsSubject())
          .map(rest -> joined(head, rest, clues))
          .orElse(head);
    }
    Topic said = clues.topicOf(head.first());
    Topic own = clues.topicOf(next);
    if (said.beyond(own) < own.sharedWith(said)
        && Opening.of(next, true).saysWhatItIs()
        && !clues.isAboutNamesake(next)) {
      return tail;
    }
    if (sequel.repeats(next)) {
      boolean ofPackage = describes(next) && !clues.isAboutNamesake(next);
      return ofPackage && tail.sentences().size() > 1 ? tail : head;
    }
    sequel.sentences.addAll(tail.sentences());
    return new Excerpt(sequel.sentences, head.score(), head.place());
  }

  /** A tagline often has its explanation in the paragraph below. */
  private boolean goesOnIn(Passage next, Passage own) {
    Sentence first = clues.subject().read(next.sentences().get(0));
    return (sentences.size() == 1 || own.dedicated())
        && own.adjoins(next)
        && !Asides.pointsBack(first)
        && (!first.hasUnknownName() || clues.isRelated(clues.topicOf(first)));
  }

  /** Stops at the first that is left out, since the next may depend on it. True if none was. */
  private boolean addAll(List<String> more, boolean trusted) {
    for (String text : more) {
      room -= text.length();
      Sentence sentence = clues.subject().read(text);
      boolean belongs =
          describes(sentence) || (trusted && informs(sentence) && staysOnTopic(sentence));
      if (room < 0
          || definesAgain(sentence)
          || sentences.size() >= MOST_SENTENCES
          || !belongs
          || repeats(sentence)
          || !isClean(sentence)) {
        return false;
      }
      sentences.add(sentence);
    }
    return true;
  }

  /** "Gear is a parser. Gear is a library for parsing." */
  private boolean definesAgain(Sentence sentence) {
    Predicate<Sentence> defines =
        said -> said.verb().is("is") && said.isDefinition() && !said.words().first().is("it");
    return defines.test(sentence) && sentences.stream().anyMatch(defines);
  }

  /** Whether it says what the package is, does or is for. */
  private static boolean describes(Sentence sentence) {
    Word verb = verbOf(sentence);
    boolean acts =
        verb.canBe(VERB_S) || (verb.is("has") && !sentence.text().contains(" has been "));
    boolean defines = sentence.isDefinition() && sentence.namesKind() && !verb.equals(Word.NONE);
    return (acts && !verb.has(Role.CIRCUMSTANCE)) || defines || sentence.statesPurpose();
  }

  /**
   * Whether it is a statement, and neither an instruction nor a remark on how the package is made.
   */
  private static boolean informs(Sentence sentence) {
    Phrase words = sentence.words();
    boolean mayBeCommand =
        sentence.lead().isEmpty()
            && sentence.shape() != Shape.SENTENCE
            && words.first().canBe(VERB);
    boolean instruction =
        mayBeCommand
            || sentence.shape() == Shape.COMMAND
            || words.first().has(Role.INSTRUCTION)
            || words.has(word -> word.has(Role.ADVICE));
    return words.size() >= LEAST_WORDS && !instruction && !verbOf(sentence).has(Role.CIRCUMSTANCE);
  }

  /** A sentence with a subject of its own must take up something that has been said. */
  private boolean staysOnTopic(Sentence sentence) {
    Topic own = clues.topicOf(sentence);
    Topic said = topicSoFar();
    boolean ofPackage =
        sentence.hasPackageAsSubject()
            || sentence.frameAsSequel() != Frame.NONE
            || sentence.words().first().is("its");
    return ofPackage || own.sharedWith(said) > 0 || clues.isRelated(own);
  }

  private static Word verbOf(Sentence sentence) {
    return sentence.shape() == Shape.PREDICATE && sentence.lead().isEmpty()
        ? sentence.words().first()
        : sentence.verb();
  }

  private boolean isClean(Sentence sentence) {
    return sentence.canFollow()
        && !sentence.text().endsWith("!")
        && !sentence.namesOnlyCode()
        && !clues.topicOf(sentence).isGeneric()
        && !Asides.isUnfinished(sentence)
        // "Listed in [1]" has lost its reference.
        && !(sentence.words().last().canBe(PREPOSITION)
            && sentence.words().beforeLast().canBe(PARTICIPLE))
        && !Asides.isAside(sentence, clues.summary())
        && Flaws.leftIn(sentence).isEmpty()
        && !sentence.words().has(word -> word.has(Role.BACKGROUND))
        && !Versions.areIn(sentence.text());
  }

  private boolean repeats(Sentence sentence) {
    Topic said = topicSoFar();
    Topic own = clues.topicOf(sentence);
    return own.beyond(said) <= own.sharedWith(said) && own.beyond(said) < Outline.NEW_WORDS;
  }

  private Topic topicSoFar() {
    return clues.topicOf(Excerpt.unranked(sentences));
  }
}
