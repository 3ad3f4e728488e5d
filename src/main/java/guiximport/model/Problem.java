package guiximport.model;

import static java.util.Objects.requireNonNullElse;

import guiximport.text.SyntaxException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;

/** Why something could not be imported. These are facts; the {@code cli} package words them. */
public sealed interface Problem {
  /** The registry, named as users know it, answered that it has no such package. */
  record NoSuchPackage(String name, String registry) implements Problem {}

  /** {@code wanted} is a version or a constraint; {@code known} may be empty and in any order. */
  record NoSuchVersion(String name, String wanted, List<String> known) implements Problem {}

  /** A file or repository that metadata points to is absent. */
  record Gone(String url) implements Problem {}

  /** We could not ask, so nothing is known of the package. */
  record Unreachable(String url, String reason, Cause cause) implements Problem {
    public Unreachable(String url, String reason) {
      this(url, reason, Cause.OTHER);
    }
  }

  /** The ways of being unreachable that callers act on. */
  enum Cause {
    UNKNOWN_HOST,
    UNAUTHORIZED,
    /** The server will not hand it out: 403 or 451. */
    WITHHELD,
    /** The certificate is for another host, as when a domain has been given up. */
    WRONG_HOST,
    /** The server said nothing, or next to nothing, for too long. */
    SILENT,
    OTHER
  }

  record RateLimited(String url, long secondsToWait) implements Problem {}

  record NotCached(String url) implements Problem {}

  record DigestMismatch(String url, Digest expected, String actual) implements Problem {}

  /** {@code place} is a file or URL, with a line and column if they are known. */
  record Malformed(String place, String reason) implements Problem {}

  record TooLarge(String what, String limit) implements Problem {}

  record FileFailure(String file, String reason) implements Problem {}

  /** Something peculiar to one ecosystem. The hint may be empty. */
  record Refused(String reason, String hint) implements Problem {}

  /** The command line is wrong. The hint may be empty. */
  record Usage(String reason, String hint) implements Problem {}

  /** A bug of ours. */
  record Internal(Throwable cause) implements Problem {}

  default boolean isUnreachable(Cause cause) {
    return this instanceof Unreachable failure && failure.cause() == cause;
  }

  default ImportException exception() {
    return new ImportException(this);
  }

  /** What any failure amounts to. */
  static Problem of(Throwable failure) {
    if (failure instanceof ImportException known) {
      return known.problem();
    }
    if (failure instanceof SyntaxException syntax) {
      return new Malformed(syntax.place(), syntax.reason());
    }
    if (failure instanceof OutOfMemoryError) {
      return new TooLarge(
          "the data", "the " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB of Java's heap");
    }
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return of(failure.getCause());
    }
    return new Internal(failure);
  }

  static Problem ofFile(Path file, IOException failure) {
    String reason =
        failure instanceof NoSuchFileException
            ? "no such file or directory"
            : failure instanceof AccessDeniedException
                ? "permission denied"
                : failure instanceof FileSystemException system && system.getReason() != null
                    ? system.getReason()
                    : requireNonNullElse(failure.getMessage(), "input/output error");
    return new FileFailure(file.toString(), reason);
  }
}
