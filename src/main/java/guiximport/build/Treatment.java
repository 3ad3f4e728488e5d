package guiximport.build;

import guiximport.build.log.Reading;
import guiximport.build.mend.Mend;
import guiximport.build.mend.Mender;
import guiximport.build.mend.Upstreams;
import guiximport.model.Amendment;
import guiximport.model.BuildOutcome;
import guiximport.model.Change;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The mends of one definition over the rounds: those that are kept, and those that changed nothing.
 */
public final class Treatment {
  private final String variable;
  private final Upstreams upstreams;
  private final BuildLoop.Listener listener;
  private final List<Mend> kept = new ArrayList<>();
  private final Set<List<Change>> tried = new HashSet<>();
  private List<Mend> latest = List.of();
  private Draft base;
  private Draft current;

  public Treatment(Draft draft, String variable, Upstreams upstreams, BuildLoop.Listener listener) {
    this.base = draft;
    this.current = draft;
    this.variable = variable;
    this.upstreams = upstreams;
    this.listener = listener;
  }

  public Draft draft() {
    return current;
  }

  /** Empty for a definition that is no plain package form. */
  Optional<Mender> mender(Reading log) {
    return current.file().packageNamed(variable).map(form -> new Mender(form, log, upstreams));
  }

  /**
   * Takes back each of the last mends whose cause the log still shows, or all of them if the
   * failure is the very same. Returns whether any was.
   */
  boolean takeBack(Mender mender, boolean sameFailure) {
    List<Mend> idle =
        latest.stream().filter(mend -> sameFailure || mender.stillShows(mend)).toList();
    latest = List.of();
    idle.forEach(mend -> listener.tookBack(variable, mend.summary()));
    kept.removeAll(idle);
    rebase(base);
    return !idle.isEmpty();
  }

  /** Makes the mends that a log calls for, and returns them. */
  List<Mend> mend(Reading log) {
    latest =
        mender(log)
            .map(
                mender ->
                    mender.mends(this::isUsable, kept.stream().mapToInt(Mend::hiddenTests).sum()))
            .orElse(List.of());
    for (Mend mend : latest) {
      tried.add(changes(mend));
      kept.add(mend);
      listener.mended(variable, mend.summary());
    }
    rebase(base);
    return latest;
  }

  /** Puts the kept mends on another draft, in which other definitions may have changed. */
  void rebase(Draft draft) {
    base = draft;
    current = draft.with(kept.stream().flatMap(mend -> mend.additions().stream()).toList());
    kept.forEach(mend -> current = current.amended(variable, mend.amendments()).orElse(current));
  }

  Draft base() {
    return base;
  }

  private boolean isUsable(Mend mend) {
    if (tried.contains(changes(mend))) {
      return false;
    }
    Optional<Draft> after = current.amended(variable, mend.amendments());
    if (after.isEmpty()) {
      tried.add(changes(mend));
      listener.refused(variable, mend.summary());
    }
    return after.filter(draft -> !code(draft).equals(code(current))).isPresent();
  }

  private static List<Change> changes(Mend mend) {
    return mend.amendments().stream().map(Amendment::change).toList();
  }

  /** A comment alone is no change. */
  private static List<Sexp> code(Draft draft) {
    return draft.file().forms().stream().map(Syntax::value).toList();
  }

  /** One step without a build: the mends for a log that was made elsewhere. */
  public BuildOutcome follow(Reading log, String path) {
    boolean mended = !mend(log).isEmpty();
    Optional<Mender> mender = mender(log).filter(unused -> !mended);
    return outcome(
        mended ? BuildOutcome.Verdict.MENDED : BuildOutcome.Verdict.PHASE_FAILED,
        0,
        log.phase(),
        mender.map(Mender::lines).orElse(List.of()),
        mender.map(Mender::advice).orElse(""),
        path);
  }

  BuildOutcome outcome(
      BuildOutcome.Verdict verdict,
      int rounds,
      String culprit,
      List<String> lines,
      String advice,
      String log) {
    return new BuildOutcome(
        variable,
        verdict,
        rounds,
        kept.stream().map(Mend::summary).toList(),
        culprit,
        lines,
        advice,
        log);
  }
}
