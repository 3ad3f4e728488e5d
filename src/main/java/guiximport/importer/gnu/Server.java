package guiximport.importer.gnu;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.text.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** GNU's download server, for which its mirrors stand in when it is down. */
final class Server {
  static final String ADDRESS = "https://ftp.gnu.org/gnu/";
  private static final List<String> MIRRORS =
      Table.rows(Server.class, "mirrors.txt").stream().map(row -> row.cell(0)).toList();

  private final Consumer<String> warnings;

  /** The mirror that answered, so that a dead server is waited for only once. */
  private final AtomicReference<String> current = new AtomicReference<>(ADDRESS);

  Server(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /**
   * Makes a request of an address, or of the same place on a mirror. If all fail, the first failure
   * is thrown.
   */
  <T> Optional<T> ask(String url, Function<String, Optional<T>> request) {
    if (!url.startsWith(ADDRESS)) {
      return request.apply(url);
    }
    String path = url.substring(ADDRESS.length());
    String first = Objects.requireNonNull(current.get());
    try {
      return request.apply(first + path);
    } catch (ImportException failure) {
      for (String mirror : isOutage(failure) ? MIRRORS : List.<String>of()) {
        // A mirror may lag, so its lack of a file proves nothing.
        Optional<T> reply =
            mirror.equals(first) ? Optional.empty() : unlessDown(mirror + path, request);
        if (reply.isPresent()) {
          if (!mirror.equals(current.getAndSet(mirror))) {
            warnings.accept(
                first
                    + " could not be reached, so releases, signatures and the keyring are taken from "
                    + mirror);
          }
          return reply;
        }
      }
      throw failure;
    }
  }

  /** Whether we could not ask, as opposed to getting a bad answer. */
  static boolean isOutage(ImportException failure) {
    return failure.problem() instanceof Problem.Unreachable
        || failure.problem() instanceof Problem.RateLimited
        || failure.problem() instanceof Problem.NotCached;
  }

  private static <T> Optional<T> unlessDown(String url, Function<String, Optional<T>> request) {
    try {
      return request.apply(url);
    } catch (ImportException failure) {
      if (!isOutage(failure)) {
        throw failure;
      }
      return Optional.empty();
    }
  }
}
