package guiximport.prose;

import guiximport.prose.casing.Casing;
import guiximport.prose.choice.Candidate;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Subject;
import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Risks;
import guiximport.prose.judging.Signs;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the synopsis: the summary's, unless another is clearly safer. */
record Synopses(String packageName, Subject subject, Casing casing, Judge judge) {
  /** A synopsis that is riskier than this gets a FIXME. */
  private static final double MOST_RISK = 0.17;

  /** How much safer than the summary's another must be. */
  private static final double MARGIN = 0.12;

  private static final double RISKIEST_SOURCE = 0.4;

  /** The price of a shorter draft, as a risk that we would run instead. */
  private static final double EACH_WORD_LOST = 0.012;

  /** How many other faults we would rather have than one cut that leaves no English. */
  private static final double GRAVITY_OF_BAD_ENGLISH = 6;

  private static final Comparator<Choice> BEST =
      Comparator.comparing((Choice choice) -> choice.text().isEmpty())
          .thenComparing(choice -> choice.doubt().isPresent())
          .thenComparingDouble(Choice::cost);

  /**
   * A synopsis that has been judged.
   *
   * @param doubt why it should be rewritten
   */
  record Choice(String text, Optional<Doubt> doubt, double cost) {}

  Choice best(List<Candidate> candidates, Candidate opening) {
    Candidate usual =
        candidates.stream()
            .filter(Candidate::isStated)
            .filter(Candidate::canOpen)
            .findFirst()
            .orElse(opening);
    Choice first = judged(usual, 0);
    if (first.doubt().isEmpty() && first.cost() <= MARGIN) {
      return first;
    }
    Stream<Choice> others =
        Stream.concat(Stream.of(opening), candidates.stream())
            .distinct()
            .filter(other -> other.risk(Question.OPENING) <= RISKIEST_SOURCE && other.canOpen())
            .map(other -> judged(other, MARGIN + other.risk(Question.OPENING) / 2));
    return Stream.concat(Stream.of(first), others).min(BEST).orElse(first);
  }

  Sentence repaired(Sentence sentence) {
    return subject.reread(sentence, Flaws.repaired(casing.plain(sentence.text())));
  }

  List<Synopsis> drafts(Candidate source) {
    return drafts(source, repaired(source.sentence()));
  }

  private List<Synopsis> drafts(Candidate source, Sentence repaired) {
    Signs evidence = source.evidence();
    return Drafts.of(repaired, packageName, subject).stream()
        .map(draft -> draft.with(evidence))
        .toList();
  }

  private Choice judged(Candidate source, double price) {
    Sentence repaired = repaired(source.sentence());
    boolean titled = casing.leavesTitle(repaired.text());
    return drafts(source, repaired).stream()
        .map(draft -> judged(draft, titled, price))
        .min(BEST)
        .orElseThrow();
  }

  private Choice judged(Synopsis draft, boolean titled, double price) {
    Risks risks = judge.risks(draft.signs());
    double risk = risks.of(Question.SYNOPSIS);
    double broken = draft.lost() > 0 ? GRAVITY_OF_BAD_ENGLISH * risks.of(Question.GRAMMAR) : 0;
    Optional<Doubt> doubt = draft.doubt();
    if (doubt.isEmpty() && risk > MOST_RISK) {
      doubt = Optional.of(draft.lost() > 0 ? Doubt.CUT_SHORT : Doubt.NO_TOPIC);
    } else if (doubt.isEmpty() && titled) {
      doubt = Optional.of(Doubt.TITLE_CASE);
    }
    return new Choice(draft.text(), doubt, risk + broken + price + EACH_WORD_LOST * draft.lost());
  }
}
