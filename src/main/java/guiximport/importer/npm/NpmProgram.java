package guiximport.importer.npm;

import guiximport.importer.Host;
import guiximport.importer.common.Program;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks the user's npm, which alone knows its built-in settings. */
final class NpmProgram {
  private NpmProgram() {}

  /** Empty if there is no npm on the PATH, or if it gives no address. */
  static Optional<String> registry(Host host) {
    // Without that setting, npm looks for a newer version of itself.
    return Program.find(host, "npm")
        .map(
            npm ->
                npm.run(
                    List.of("config", "get", "registry"),
                    Map.of("npm_config_update_notifier", "false"),
                    Duration.ofMinutes(2)))
        .filter(outcome -> outcome.status() == 0)
        .map(outcome -> outcome.text().strip())
        .filter(url -> url.matches("https?://\\S+"));
  }
}
