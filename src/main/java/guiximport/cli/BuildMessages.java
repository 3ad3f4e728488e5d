package guiximport.cli;

import guiximport.build.BuildLoop;
import guiximport.model.BuildOutcome;

/** The words for what the build loop does. */
final class BuildMessages implements BuildLoop.Listener {
  private final Messages messages;

  BuildMessages(Messages messages) {
    this.messages = messages;
  }

  @Override
  public void building(String variable, int round, String phase) {
    String what = variable + ": round " + round;
    if (phase.isEmpty()) {
      messages.step(what + ": building");
    } else {
      messages.detail(what + ": " + phase);
    }
    messages.status(what + (phase.isEmpty() ? "" : ": " + phase));
  }

  @Override
  public void mended(String variable, BuildOutcome.Mended mend) {
    if (mend.doubtful()) {
      messages.warning(
          variable + ": " + mend.change() + ", which hides a failure; see the FIXME", "");
    } else {
      messages.info(variable + ": " + mend.change());
    }
    messages.detail(variable + ": the log says: " + mend.line());
  }

  @Override
  public void tookBack(String variable, BuildOutcome.Mended mend) {
    messages.info(variable + ": took back a mend that changed nothing: " + mend.change());
  }

  @Override
  public void refused(String variable, BuildOutcome.Mended mend) {
    messages.warning(
        variable
            + ": that part of the definition is computed, so this is left to you: "
            + mend.change(),
        "");
  }

  @Override
  public void finished(BuildOutcome outcome) {
    String variable = outcome.variable() + ": ";
    if (outcome.isSuccess()) {
      if (outcome.verdict() == BuildOutcome.Verdict.BUILT) {
        messages.info(
            variable + "built" + (outcome.rounds() > 1 ? " in round " + outcome.rounds() : ""));
      }
      return;
    }
    messages.error(variable + failure(outcome), outcome.lines(), outcome.advice());
    if (!outcome.log().isEmpty() && outcome.rounds() > 0) {
      messages.quoted("The log is " + outcome.log());
    }
  }

  private static String failure(BuildOutcome outcome) {
    String culprit = outcome.culprit();
    return switch (outcome.verdict()) {
      case PHASE_FAILED ->
          (culprit.isEmpty() ? "the build failed" : "the phase '" + culprit + "' failed")
              + ", and no mend is known for this:";
      case UNTESTED -> "it builds, but runs none of its tests";
      case SOURCE_FAILED -> "its source could not be fetched or prepared";
      case INPUT_FAILED ->
          (culprit.isEmpty() ? "one of its inputs" : "its input " + culprit) + " failed to build";
      case NOT_LOADED -> "Guix cannot load the definition";
      case NOT_TRIED -> "not built, as it needs " + culprit;
      case GUIX_FAILED, BUILT, MENDED -> "guix build failed";
    };
  }
}
