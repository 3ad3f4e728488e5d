package guiximport.importer.common;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.text.SyntaxException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Makes the requests that an import can do without: a failure is a warning, given once. */
public final class OptionalRequests {
  private final Consumer<String> warnings;
  private final Set<String> failed = ConcurrentHashMap.newKeySet();
  private final Set<String> down = ConcurrentHashMap.newKeySet();

  public OptionalRequests(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * The answer, if there is one. A service that is down or that throttles is not asked again.
   *
   * @param what names the service or its files, to follow "going on without"
   */
  public <T> Optional<T> attempt(String what, Supplier<Optional<T>> request) {
    try {
      return down.contains(what) ? Optional.empty() : request.get();
    } catch (ImportException | SyntaxException e) {
      Problem problem = Problem.of(e);
      if (problem instanceof Problem.Unreachable || problem instanceof Problem.RateLimited) {
        down.add(what);
      }
      if (failed.add(what)) {
        warnings.accept("going on without " + what + ": " + reason(problem));
      }
      return Optional.empty();
    }
  }

  private static String reason(Problem problem) {
    if (problem instanceof Problem.Unreachable failure) {
      return failure.reason();
    }
    if (problem instanceof Problem.Malformed malformed) {
      return malformed.reason();
    }
    if (problem instanceof Problem.RateLimited) {
      return "it refuses so many requests";
    }
    return problem instanceof Problem.NotCached
        ? "it is not in the cache"
        : "the reply cannot be read";
  }
}
