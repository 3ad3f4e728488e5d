package guiximport.prose;

import guiximport.prose.casing.Casing;
import guiximport.prose.choice.Candidate;
import guiximport.prose.flaws.Doubt;
import guiximport.prose.flaws.Flaws;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.grammar.Subject;
import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Question;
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
    return Stream.concat(Stream.of(first), others)
        .min(
            Comparator.comparing((Choice choice) -> choice.text().isEmpty())
                .thenComparing(choice -> choice.doubt().isPresent())
                .thenComparingDouble(Choice::cost))
        .orElse(first);
  }

  Sentence repaired(Sentence sentence) {
    String text = Flaws.repaired(casing.plain(sentence.text()));
    return text.equals(sentence.text()) ? sentence : subject.read(text);
  }

  Synopsis draft(Candidate source) {
    return draft(repaired(source.sentence()), source);
  }

  private Synopsis draft(Sentence repaired, Candidate source) {
    return Synopsis.of(repaired, packageName, subject).with(source.evidence());
  }

  private Choice judged(Candidate source, double price) {
    Sentence repaired = repaired(source.sentence());
    Synopsis draft = draft(repaired, source);
    double risk = judge.risks(draft.signs()).of(Question.SYNOPSIS);
    Optional<Doubt> doubt = draft.doubt();
    if (doubt.isEmpty() && risk > MOST_RISK) {
      doubt = Optional.of(draft.shortened() ? Doubt.CUT_SHORT : Doubt.NO_TOPIC);
    } else if (doubt.isEmpty() && casing.leavesTitle(repaired.text())) {
      doubt = Optional.of(Doubt.TITLE_CASE);
    }
    return new Choice(draft.text(), doubt, risk + price);
  }
}
