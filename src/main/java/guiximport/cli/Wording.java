package guiximport.cli;

import guiximport.closure.Failure;
import guiximport.model.Problem;
import guiximport.text.VersionOrder;
import java.util.List;

/** The words for every problem. The hint may be empty. */
record Wording(String message, String hint) {
  private static final int NEAREST_VERSIONS = 5;

  static Wording of(Problem problem) {
    if (problem instanceof Problem.NoSuchPackage p) {
      return new Wording("no package named '" + p.name() + "' in " + p.registry(), "");
    }
    if (problem instanceof Problem.NoSuchVersion p) {
      return new Wording(noSuchVersion(p), "");
    }
    if (problem instanceof Problem.Gone p) {
      return new Wording("nothing was found at " + p.url(), "");
    }
    if (problem instanceof Problem.Unreachable p) {
      return new Wording("could not get " + p.url() + ": " + p.reason(), "");
    }
    if (problem instanceof Problem.RateLimited p) {
      return new Wording(
          "could not get " + p.url() + ": the server's rate limit was reached",
          "try again in " + delay(p.secondsToWait()) + "; what was downloaded is kept");
    }
    if (problem instanceof Problem.NotCached p) {
      return new Wording(p.url() + " is not in the cache", "run once without --offline");
    }
    if (problem instanceof Problem.DigestMismatch p) {
      return new Wording(
          p.url()
              + " has the "
              + p.expected().algorithm()
              + " digest "
              + p.actual()
              + ", but upstream says "
              + p.expected().hex(),
          "");
    }
    if (problem instanceof Problem.Malformed p) {
      return new Wording(p.place().isEmpty() ? p.reason() : p.place() + ": " + p.reason(), "");
    }
    if (problem instanceof Problem.TooLarge p) {
      return new Wording(p.what() + " exceeds the limit of " + p.limit(), "");
    }
    if (problem instanceof Problem.FileFailure p) {
      return new Wording(p.file() + ": " + p.reason(), "");
    }
    if (problem instanceof Problem.Refused p) {
      return new Wording(p.reason(), p.hint());
    }
    if (problem instanceof Problem.Usage p) {
      return new Wording(p.reason(), p.hint());
    }
    return new Wording(
        "internal error: " + ((Problem.Internal) problem).cause(),
        "please report this, with the output of --verbose");
  }

  static Wording of(Failure failure) {
    Problem problem = failure.problem();
    Wording plain = of(problem);
    boolean named =
        problem instanceof Problem.NoSuchPackage
            || problem instanceof Problem.NoSuchVersion
            || plain.message.startsWith(failure.name() + ":")
            || plain.message.startsWith(failure.name() + " ");
    return new Wording(
        (named ? "" : failure.name() + ": ")
            + plain.message
            + (failure.neededBy().isEmpty()
                ? ""
                : " (needed by " + String.join(", ", failure.neededBy()) + ")"),
        plain.hint);
  }

  private static String noSuchVersion(Problem.NoSuchVersion problem) {
    List<String> known = problem.known().stream().distinct().sorted(VersionOrder::compare).toList();
    int below =
        (int)
            known.stream()
                .filter(version -> VersionOrder.compare(version, problem.wanted()) < 0)
                .count();
    int start =
        Math.max(0, Math.min(below - NEAREST_VERSIONS / 2, known.size() - NEAREST_VERSIONS));
    return "'"
        + problem.name()
        + "' has no "
        + (problem.wanted().isEmpty() ? "usable version" : "version " + problem.wanted())
        + (known.isEmpty()
            ? ""
            : "; the nearest: "
                + String.join(
                    ", ", known.subList(start, Math.min(known.size(), start + NEAREST_VERSIONS))));
  }

  private static String delay(long seconds) {
    return seconds > 90 ? (seconds + 59) / 60 + " minutes" : "a minute or two";
  }
}
