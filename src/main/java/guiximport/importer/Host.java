package guiximport.importer;

import guiximport.model.Problem;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The user's process.
 *
 * @param prompt asks a yes-or-no question; null without a terminal
 */
public record Host(
    Map<String, String> environment,
    Path directory,
    InputStream input,
    @Nullable Predicate<String> prompt) {
  /** An environment variable that is set and not empty. */
  public Optional<String> variable(String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
  }

  /** A path that the user typed. */
  public Path path(String name) {
    try {
      return directory.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new Problem.FileFailure(name, e.getReason()).exception();
    }
  }
}
