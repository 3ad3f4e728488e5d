package guiximport.prose.choice;

import guiximport.prose.flaws.Flaws;
import guiximport.prose.grammar.Lead;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.words.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sentences that belong together.
 *
 * @param score that of the first
 * @param place where the first stands in its source
 */
public record Excerpt(List<Sentence> sentences, double score, Place place) {
  /** What is taken for want of anything better. */
  public static Excerpt unranked(List<Sentence> sentences) {
    return new Excerpt(sentences, 0, Place.LATER);
  }

  public Sentence first() {
    return sentences.get(0);
  }

  /** All but the first sentence, if there is more. */
  Optional<Excerpt> rest() {
    return sentences.size() > 1
        ? Optional.of(new Excerpt(sentences.subList(1, sentences.size()), score, place))
        : Optional.empty();
  }

  Excerpt followedBy(Excerpt next) {
    return new Excerpt(
        Stream.concat(sentences.stream(), next.sentences.stream()).toList(), score, place);
  }

  Phrase words() {
    return new Phrase(
        sentences.stream().flatMap(sentence -> sentence.words().words().stream()).toList());
  }

  /** "Knobs can be sorted. Sorting makes them quicker to find." */
  public boolean neverSpeaksOfPackage() {
    return sentences.stream().allMatch(Sentence::isAboutSomethingElse);
  }

  /** Whether it stands at the start of its source. */
  public boolean leads() {
    return place != Place.LATER;
  }

  /** Whether it leads its source with "Gear is a parser". */
  boolean definesPackage() {
    Sentence first = first();
    return leads()
        && first.verb().is("is")
        && first.lead().filter(Lead::certain).isPresent()
        && Opening.of(first, true) == Opening.DEFINITION;
  }

  public boolean isFlawless() {
    return Flaws.leftIn(first()).isEmpty();
  }
}
