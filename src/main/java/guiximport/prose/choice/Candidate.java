package guiximport.prose.choice;

import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Shape;
import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Risks;
import guiximport.prose.judging.Signs;
import guiximport.prose.judging.Wording;
import guiximport.text.Lazy;
import java.util.List;
import java.util.Optional;

/** A sentence that might go into a text. What is costly to know of it is found out when asked. */
public final class Candidate {
  /**
   * Where a sentence stands in its source.
   *
   * @param index within its paragraph
   * @param earlier the candidates before it
   * @param adjoins whether it comes right after the last of them, and that has lost nothing
   */
  record Place(
      Section section, int paragraph, int index, List<Candidate> earlier, boolean adjoins) {}

  private final Sentence sentence;
  private final Place place;
  private final Clues clues;
  private final Opening opening;
  private final Lazy<Topic> topic;
  private final Lazy<Risks> risks;
  private final Lazy<List<String>> asides;
  private final Lazy<Sentence> repaired;
  private final Lazy<Optional<Doubt>> flaw = new Lazy<>(() -> Flaws.leftInRepaired(repaired()));

  Candidate(Sentence sentence, Place place, Clues clues, Judge judge) {
    this.sentence = sentence;
    this.place = place;
    this.clues = clues;
    this.opening = Opening.of(sentence, place.index() == 0 || followsSlogan());
    this.asides = new Lazy<>(() -> Asides.kindsOf(sentence, isOfSummary() ? "" : clues.summary()));
    this.repaired = new Lazy<>(() -> Flaws.repaired(sentence, clues.subject()));
    this.topic = new Lazy<>(() -> clues.topicOf(sentence));
    this.risks = new Lazy<>(() -> judge.risks(signs()));
  }

  /** "Turn on! A parser for knobs." */
  private boolean followsSlogan() {
    return isOfSummary() && sentence.shape() == Shape.NOUN_PHRASE && sentence.namesKind();
  }

  public Sentence sentence() {
    return sentence;
  }

  /** Less the praise and remarks that it is whole without. */
  Sentence repaired() {
    return repaired.get();
  }

  Place place() {
    return place;
  }

  Opening opening() {
    return opening;
  }

  /** "Gear is a parser", which a description says once, and first. */
  boolean defines() {
    return sentence.verb().is("is")
        && sentence.isDefinition()
        && !sentence.words().first().is("it");
  }

  Topic topic() {
    return topic.get();
  }

  public boolean isOfSummary() {
    return place.section() == Section.SUMMARY;
  }

  public Signs signs() {
    return new Wording(clues.subject()).signsOf(repaired()).and(evidence());
  }

  /** The signs that it has in any wording. */
  public Signs evidence() {
    return new Evidence(this, clues).signs();
  }

  public double risk(Question question) {
    return risks.get().of(question);
  }

  /** What is wrong with it that no repair mends. */
  public Optional<Doubt> flaw() {
    return flaw.get();
  }

  /** The subjects that it seems to be on, of those that a description leaves out. */
  List<String> asides() {
    return asides.get();
  }

  boolean isComplete() {
    return !Asides.isUnfinished(sentence) && !Asides.statesNothing(sentence);
  }

  /** Whether it is the summary's first sentence. */
  public boolean isStated() {
    return isOfSummary() && place.index() == 0;
  }

  /** Whether it needs nothing before it, and may be about the whole package. */
  public boolean canOpen() {
    return new Scope(this, clues).isWhole() && !Asides.leansBack(sentence) && isComplete();
  }
}
