package guiximport.build;

import guiximport.build.log.Reading;
import guiximport.build.mend.Mend;
import guiximport.build.mend.Mender;
import guiximport.build.mend.Upstreams;
import guiximport.closure.Definition;
import guiximport.model.BuildOutcome;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds definitions, dependencies first: build, read the log, mend, build again. */
public final class BuildLoop {
  private static final int MAX_ROUNDS = 8;

  /** Follows the work. */
  public interface Listener {
    /** The phase is "" until the first one starts. */
    void building(String variable, int round, String phase);

    void mended(String variable, BuildOutcome.Mended mend);

    void tookBack(String variable, BuildOutcome.Mended mend);

    /** The definition is written in a way that the mend cannot be spliced into. */
    void refused(String variable, BuildOutcome.Mended mend);

    void finished(BuildOutcome outcome);
  }

  public record Result(Draft draft, List<BuildOutcome> outcomes) {
    public boolean isSuccess() {
      return outcomes.stream().allMatch(BuildOutcome::isSuccess);
    }
  }

  private final Builder builder;
  private final Upstreams upstreams;
  private final Listener listener;
  private final Map<String, BuildOutcome> outcomes = new LinkedHashMap<>();
  private final Set<String> failedInputs = new HashSet<>();

  public BuildLoop(Builder builder, Upstreams upstreams, Listener listener) {
    this.builder = builder;
    this.upstreams = upstreams;
    this.listener = listener;
  }

  public Result run(Draft start, List<String> variables) {
    BuildOrder order = new BuildOrder(start.file());
    Draft draft = start;
    for (String variable : order.dependenciesFirst(variables)) {
      Optional<String> broken =
          order.neededBy(variable).stream().filter(this::isBroken).findFirst();
      if (broken.isPresent()) {
        finish(
            new BuildOutcome(
                variable,
                BuildOutcome.Verdict.NOT_TRIED,
                0,
                List.of(),
                broken.get(),
                List.of(),
                "",
                ""));
      } else {
        draft = treat(draft, variable);
      }
    }
    return new Result(draft, List.copyOf(outcomes.values()));
  }

  private boolean isBroken(String variable) {
    BuildOutcome outcome = outcomes.get(variable);
    return outcome != null
        && !outcome.isSuccess()
        && outcome.verdict() != BuildOutcome.Verdict.UNTESTED
        && outcome.verdict() != BuildOutcome.Verdict.NOT_TRIED;
  }

  private Draft treat(Draft draft, String variable) {
    Treatment treatment = new Treatment(draft, variable, upstreams, listener);
    Set<String> failures = new HashSet<>();
    String previous = "";
    for (int round = 1; ; round++) {
      int number = round;
      listener.building(variable, round, "");
      Builder.Attempt attempt =
          builder.build(
              treatment.draft().file(),
              variable,
              phase -> listener.building(variable, number, phase));
      Reading log = attempt.reading();
      Mender mender = log == null ? null : treatment.mender(log).orElse(null);
      boolean built = attempt.verdict() == BuildOutcome.Verdict.BUILT;
      if (log == null || mender == null || (built && !mender.ranNoneOfItsTests())) {
        finish(withoutMender(treatment, attempt, round));
        return treatment.draft();
      }
      String failure = log.signature();
      boolean tookBack = treatment.takeBack(mender, failure.equals(previous));
      // After a mend is taken back, the same failure may have another.
      boolean goesOn = round < MAX_ROUNDS && (failures.add(failure) || tookBack);
      List<Mend> mends = goesOn ? treatment.mend(log) : List.of();
      if (mends.isEmpty()) {
        finish(
            treatment.outcome(
                built ? BuildOutcome.Verdict.UNTESTED : attempt.verdict(),
                round,
                log.phase(),
                mender.lines(),
                round == MAX_ROUNDS
                    ? "that was the last of " + MAX_ROUNDS + " rounds; 'mend' goes on from there"
                    : mender.advice(),
                attempt.log()));
        return treatment.draft();
      }
      buildAdditions(treatment, mends);
      previous = failure;
    }
  }

  private void buildAdditions(Treatment treatment, List<Mend> mends) {
    for (Definition addition : mends.stream().flatMap(mend -> mend.additions().stream()).toList()) {
      if (!outcomes.containsKey(addition.variable())) {
        treatment.rebase(treat(treatment.base().with(List.of(addition)), addition.variable()));
      }
    }
  }

  private BuildOutcome withoutMender(Treatment treatment, Builder.Attempt attempt, int round) {
    Reading log = attempt.reading();
    if (attempt.verdict() == BuildOutcome.Verdict.INPUT_FAILED
        && !attempt.culprit().isEmpty()
        && !failedInputs.add(attempt.culprit())) {
      return treatment.outcome(
          BuildOutcome.Verdict.NOT_TRIED, round, attempt.culprit(), List.of(), "", "");
    }
    return log != null && attempt.verdict() == BuildOutcome.Verdict.PHASE_FAILED
        ? treatment.outcome(
            attempt.verdict(),
            round,
            log.phase(),
            log.complaints(),
            "it is no plain package form, so it cannot be mended",
            attempt.log())
        : treatment.outcome(
            attempt.verdict(), round, attempt.culprit(), attempt.lines(), "", attempt.log());
  }

  private void finish(BuildOutcome outcome) {
    outcomes.put(outcome.variable(), outcome);
    listener.finished(outcome);
  }
}
