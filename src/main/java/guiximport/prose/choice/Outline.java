package guiximport.prose.choice;

import guiximport.prose.flaws.Asides;
import guiximport.prose.grammar.Frame;
import guiximport.prose.grammar.Sentence;
import guiximport.prose.judging.Question;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the description: of those that each candidate would open, the one that costs least. The
 * cost is the risk that its opening is sent back, plus a price for what makes it a lesser one.
 */
public record Outline(Clues clues, List<Candidate> candidates) {
  /** How many words of its own make a text say more than another. */
  static final int NEW_WORDS = 3;

  /** How many words of substance, beyond those of a synopsis, leave nothing to wish for. */
  private static final int AMPLE = 6;

  /** How many words of substance a synopsis has, where there is no summary to count them in. */
  private static final int USUAL_SYNOPSIS = 6;

  /** The length of a synopsis, with a subject and a verb before it. */
  private static final int LONGEST_ECHO = 100;

  /** An opening that is riskier than this gets a FIXME. */
  private static final double MOST_RISK = 0.3;

  private static final double SETTLING_COST = 0.1;

  // The prices, as risks that we would run instead.
  private static final double EACH_WORD_SHORT = 0.018;
  private static final double ECHO_OF_SYNOPSIS = 0.05;
  private static final double FRAGMENT = 0.05;
  private static final double SEEMS_AN_ASIDE = 0.2;
  private static final double LATE_DEFINITION = 0.08;
  private static final double EACH_EARLIER = 0.01;
  private static final double NOT_THE_SUMMARY = 0.2;
  private static final double EACH_PARAGRAPH = 0.1;

  /** Empty if no sentence can be trusted to open one. */
  public Optional<Excerpt> best() {
    Optional<Excerpt> best = Optional.empty();
    double least = Double.MAX_VALUE;
    for (Candidate candidate : candidates) {
      if (mayOpenBelow(least, candidate)) {
        Excerpt excerpt = openedBy(candidate);
        double cost = cost(excerpt);
        if (cost < least) {
          best = Optional.of(excerpt);
          least = cost;
        }
      }
    }
    return best;
  }

  /** The cheaper tests come first, since most candidates fail them. */
  private boolean mayOpenBelow(double cost, Candidate candidate) {
    double forPlace = EACH_EARLIER * candidate.place().earlier().size();
    return forPlace < cost
        && new Scope(candidate, clues).isWhole()
        && candidate.risk(Question.OPENING) <= Math.min(MOST_RISK, cost - forPlace)
        && candidate.canOpen()
        && candidate.flaw().isEmpty();
  }

  /** Whether a description is so good that no other source need be read. */
  public boolean isSettledBy(Excerpt excerpt) {
    return !excerpt.opening().isOfSummary() && cost(excerpt) < SETTLING_COST;
  }

  /** The best there is, however little it says. */
  public Optional<Excerpt> lastResort() {
    Comparator<Candidate> fittest =
        Comparator.comparing((Candidate candidate) -> !candidate.isStated() && !candidate.canOpen())
            .thenComparing(candidate -> Asides.isUnfinished(candidate.sentence()))
            .thenComparingDouble(
                candidate ->
                    candidate.risk(Question.OPENING)
                        + (candidate.isStated() ? 0 : NOT_THE_SUMMARY)
                        + EACH_PARAGRAPH * Math.min(candidate.place().paragraph(), 3));
    return candidates.stream().min(fittest).map(candidate -> new Excerpt(List.of(candidate)));
  }

  private Excerpt openedBy(Candidate opening) {
    Sequel sequel = new Sequel(candidates);
    Excerpt excerpt = sequel.continued(new Excerpt(List.of(opening)));
    // One short sentence may well be the synopsis too, whatever the summary says.
    boolean thin =
        newWords(excerpt.topic()) < NEW_WORDS
            || (excerpt.parts().size() == 1 && excerpt.length() <= LONGEST_ECHO);
    return thin ? sequel.amplified(excerpt) : excerpt;
  }

  private double cost(Excerpt excerpt) {
    Candidate opening = excerpt.opening();
    Sentence first = opening.sentence();
    boolean fragment = !first.hasPackageAsSubject() && first.frame() == Frame.NONE;
    return opening.risk(Question.OPENING)
        + EACH_WORD_SHORT * Math.max(0, AMPLE - newWords(excerpt.topic()))
        + (first.hasPackageAsSubject() || newWords(opening.topic()) >= NEW_WORDS
            ? 0
            : ECHO_OF_SYNOPSIS)
        + (fragment ? FRAGMENT : 0)
        + (opening.asides().isEmpty() ? 0 : SEEMS_AN_ASIDE)
        + (excerpt.parts().stream().skip(1).anyMatch(Candidate::defines) ? LATE_DEFINITION : 0)
        + EACH_EARLIER * opening.place().earlier().size();
  }

  /** How much more it says than the synopsis is likely to. */
  private int newWords(Topic topic) {
    return candidates.stream()
        .filter(Candidate::isStated)
        .findFirst()
        .map(summary -> topic.beyond(summary.topic()))
        .orElse(topic.stems().size() - USUAL_SYNOPSIS);
  }
}
