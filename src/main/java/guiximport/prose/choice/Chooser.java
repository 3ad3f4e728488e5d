package guiximport.prose.choice;

import guiximport.prose.flaws.Asides;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.grammar.Sentence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores the sentences of one source for saying what the package is. */
public record Chooser(Clues clues) {
  /** The least score of a sentence that we trust to describe the package. */
  private static final double CONVINCING = 2.5;

  private static final int LEADS = 3;

  private static final double EACH_SHARED_WORD = 0.7;
  private static final double EACH_HINT = 0.25;
  private static final double MOST_FOR_WORDS = 2;

  /** The excerpts that we trust, the best first. Of two that score the same, the earlier wins. */
  public List<Excerpt> convincing(List<Passage> passages) {
    return ranked(
        passages,
        candidate -> score(candidate) >= CONVINCING && new Evidence(candidate, clues).suffices());
  }

  /** What opens each of the first paragraphs: any introduction, or a definition by name. */
  public Stream<Excerpt> leads(List<Passage> passages) {
    Candidates candidates = new Candidates(clues);
    return IntStream.range(0, Math.min(passages.size(), LEADS))
        .mapToObj(paragraph -> candidates.opening(passages, paragraph))
        .filter(
            candidate ->
                candidate.passage().isIntroduction() || namesAndDefines(candidate.sentence()))
        .filter(candidate -> candidates.canOpen(candidate.sentence()))
        .map(candidate -> new Excerpt(Sequel.of(candidate, clues), 0, candidate.place()));
  }

  private boolean namesAndDefines(Sentence sentence) {
    return saysWhatPackageIs(sentence) && sentence.namesKind();
  }

  /** The best there is, however little it says. */
  public Optional<Excerpt> best(List<Passage> passages) {
    // However flawed, "Gear is ..." says more than a line from further down.
    return firstOpening(passages.stream().filter(Passage::isIntroduction), this::saysWhatPackageIs)
        .or(
            () ->
                firstOpening(
                    passages.stream().limit(1).filter(Passage::isIntroduction), this::isTagline))
        .or(() -> ranked(passages, candidate -> true).stream().findFirst())
        .or(() -> firstOpening(passages.stream(), this::canBeQuoted));
  }

  private Optional<Excerpt> firstOpening(Stream<Passage> passages, Predicate<Sentence> test) {
    return passages
        .map(passage -> clues.subject().read(passage.sentences().get(0)))
        .filter(test)
        .findFirst()
        .map(sentence -> Excerpt.unranked(List.of(sentence)));
  }

  private boolean saysWhatPackageIs(Sentence sentence) {
    return clues.subject().isName(sentence.words().first().text())
        && sentence.words().upTo(4).has(word -> word.is("is"))
        && !Asides.isUnfinished(sentence);
  }

  private boolean isTagline(Sentence sentence) {
    return Opening.of(sentence, true).speaksOfWhole()
        && canBeQuoted(sentence)
        && Flaws.leftIn(sentence).isEmpty();
  }

  private boolean canBeQuoted(Sentence sentence) {
    return new Candidates(clues).canOpen(sentence)
        || (Opening.of(sentence, true).saysWhatItIs() && !Asides.isUnfinished(sentence));
  }

  private List<Excerpt> ranked(List<Passage> passages, Predicate<Candidate> test) {
    Candidates candidates = new Candidates(clues);
    return candidates.in(passages).stream()
        .filter(test)
        .filter(
            candidate ->
                candidate.place() != Place.LATER || candidates.canOpen(candidate.sentence()))
        .map(
            candidate ->
                new Excerpt(Sequel.of(candidate, clues), score(candidate), candidate.place()))
        .sorted(Comparator.comparingDouble(Excerpt::score).reversed())
        .toList();
  }

  private double score(Candidate candidate) {
    double place =
        candidate.place() == Place.LATER
            ? candidate.passage().standing() - candidate.index()
            : candidate.place().merit();
    Topic topic = candidate.topic();
    double words =
        topic.sharedWith(clues.topic()) * EACH_SHARED_WORD
            + topic.sharedWith(clues.hints()) * EACH_HINT;
    return place + candidate.opening().merit() + Math.min(MOST_FOR_WORDS, words);
  }
}
