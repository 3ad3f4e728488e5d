package guiximport.build;

import guiximport.build.log.LogReader;
import guiximport.model.BuildOutcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@code guix build} itself says, among the lines of the logs that it relays. */
final class GuixMessages {
  private static final int KEPT = 8;
  private static final Pattern BUILD_FAILED =
      Pattern.compile("(?:build|substitution) of \\S*/[0-9a-z]{32}-(\\S+?)(?:\\.drv)? failed");
  private static final Pattern LOG = Pattern.compile("View build log at '(.+)'\\.");

  /** Such as {@code cannot build derivation `...': 1 dependencies couldn't be built}. */
  private static final Pattern DEPENDENCY_FAILED =
      Pattern.compile("cannot build derivation .* dependencies couldn't be built");

  private static final Pattern BAD_SOURCE =
      Pattern.compile(
          "\\w+ hash mismatch for .*|\\s*(?:expected|actual) hash: .*|failed to download .*");

  /** The derivation of a source, such as {@code gear-1.0.tar.gz} or {@code gear-1.0-checkout}. */
  private static final Pattern SOURCE =
      Pattern.compile(
          ".*(?:-checkout|\\.tar(?:\\.\\w+)?|\\.(?:t[bgx]z2?|zip|gem|crate|whl|el|cabal))");

  private static final Pattern NOT_LOADED =
      Pattern.compile(
          "(?i).*(?:unbound variable|failed to load|no code for module|unknown package|invalid input|dependency cycle|failed to evaluate|^Backtrace:).*");
  private static final Pattern OWN =
      Pattern.compile(
          "(?:guix(?: build)?|hint): .*|\\S+\\.scm:\\d+.*|error: .*: unbound variable|.* timed out after \\d+ seconds.*");

  private final List<String> said = new ArrayList<>();
  private final Deque<String> last = new ArrayDeque<>();
  private String failed = "";
  private String log = "";
  private boolean dependencyFailed;
  private boolean badSource;
  private boolean notLoaded;
  private boolean started;

  void read(String line) {
    started |= LogReader.phaseStartedBy(line).isPresent();
    Matcher failure = BUILD_FAILED.matcher(line);
    Matcher path = LOG.matcher(line);
    if (failure.matches() && failed.isEmpty()) {
      failed = failure.group(1);
    } else if (path.matches() && log.isEmpty()) {
      log = path.group(1);
    }
    dependencyFailed |= DEPENDENCY_FAILED.matcher(line).matches();
    boolean source = BAD_SOURCE.matcher(line).matches();
    badSource |= source;
    notLoaded |= !started && NOT_LOADED.matcher(line).matches();
    if ((source || OWN.matcher(line).matches()) && !line.contains("error: build of `")) {
      if (said.size() == KEPT) {
        said.remove(0);
      }
      said.add(line.strip());
    }
    if (!line.isBlank()) {
      if (last.size() == KEPT / 2) {
        last.removeFirst();
      }
      last.add(line.strip());
    }
  }

  /** Why a build failed. {@code name} is the package's. */
  BuildOutcome.Verdict verdict(String name, Predicate<String> isOwnSource) {
    if (!failed.isEmpty()
        && !dependencyFailed
        && !badSource
        && !SOURCE.matcher(failed).matches()
        && isOf(failed, name)) {
      return BuildOutcome.Verdict.PHASE_FAILED;
    }
    if (failed.isEmpty()
        ? badSource
        : SOURCE.matcher(failed).matches() && isOwnSource.test(failed)) {
      return BuildOutcome.Verdict.SOURCE_FAILED;
    }
    if (!failed.isEmpty() || dependencyFailed) {
      return BuildOutcome.Verdict.INPUT_FAILED;
    }
    return started
        ? BuildOutcome.Verdict.PHASE_FAILED
        : notLoaded ? BuildOutcome.Verdict.NOT_LOADED : BuildOutcome.Verdict.GUIX_FAILED;
  }

  /**
   * Whether an item of the store is NAME-VERSION. A name that could not be worked out, "", fits
   * any.
   */
  static boolean isOf(String item, String name) {
    return name.isEmpty()
        || (item.startsWith(name + "-") && item.substring(name.length() + 1).matches("v?\\d.*"));
  }

  /** The NAME-VERSION of the first derivation that failed, or "". */
  String failed() {
    return failed;
  }

  /** That derivation's log, or "". */
  String log() {
    return log;
  }

  List<String> lines() {
    return List.copyOf(said.isEmpty() ? last : said);
  }

  boolean sawPhases() {
    return started;
  }

  /** Whether Guix said more than that a build failed. */
  boolean hasOwnWords() {
    return !said.isEmpty();
  }
}
