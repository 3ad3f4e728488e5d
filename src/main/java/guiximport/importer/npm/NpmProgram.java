package guiximport.importer.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.importer.Host;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Asks the user's npm, which alone knows its built-in settings. */
final class NpmProgram {
  private static final int PATIENCE_SECONDS = 30;

  private NpmProgram() {}

  /** Empty if there is no npm on the PATH, or if it gives no address. */
  static Optional<String> registry(Host host) {
    return host.variable("PATH").stream()
        .flatMap(path -> Stream.of(path.split(":")))
        .filter(directory -> directory.startsWith("/"))
        .map(directory -> host.path(directory).resolve("npm"))
        .filter(Files::isExecutable)
        .findFirst()
        .flatMap(npm -> ask(npm, host));
  }

  private static Optional<String> ask(Path npm, Host host) {
    ProcessBuilder command =
        new ProcessBuilder(npm.toString(), "config", "get", "registry")
            .directory(host.directory().toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    command.environment().clear();
    command.environment().putAll(host.environment());
    // Otherwise npm looks for a newer version of itself.
    command.environment().put("npm_config_update_notifier", "false");
    try {
      Process process = command.start();
      try (InputStream answer = process.getInputStream()) {
        process.getOutputStream().close();
        return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0
            ? Optional.of(new String(answer.readNBytes(4096), UTF_8).strip())
                .filter(url -> url.matches("https?://\\S+"))
            : Optional.empty();
      } finally {
        process.destroy();
      }
    } catch (IOException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
