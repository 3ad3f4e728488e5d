package guiximport.update;

import guiximport.importer.Host;
import guiximport.importer.common.Program;
import guiximport.model.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Commits one file at a time with the user's {@code git}, and so with the user's name, key and
 * hooks.
 */
public record Committer(Program git) {
  /** Signing may wait for a passphrase. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  public static Committer find(Host host) {
    return new Committer(
        Program.find(host, "git")
            .orElseThrow(
                () ->
                    new Problem.Refused("--commit needs git, which is not on the PATH", "")
                        .exception()));
  }

  /** Refuses a file whose changes, being the user's own, would end up in our commit. */
  public void requireClean(Path file, String name) {
    if (!run(file, "status", "--porcelain", "--ignored").isBlank()) {
      throw new Problem.Refused(
              name + " has changes that are not committed", "commit or stash them first")
          .exception();
    }
  }

  /** The file's path from the top of its repository. */
  public String nameOf(Path file) {
    return run(file, "ls-files", "--full-name", "-z").replace("\0", "");
  }

  /** Whatever else is staged stays so. */
  public void commit(Path file, String message) {
    run(file, "commit", "--quiet", "--only", "--message", message);
  }

  private String run(Path file, String... command) {
    Path real;
    try {
      real = file.toRealPath();
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
    List<String> arguments =
        new ArrayList<>(List.of("--literal-pathspecs", "-C", String.valueOf(real.getParent())));
    arguments.addAll(List.of(command));
    arguments.addAll(List.of("--", real.getFileName().toString()));
    Program.Outcome outcome = git.run(arguments, Map.of(), PATIENCE);
    if (outcome.status() != 0) {
      throw new Problem.Refused(
              "git "
                  + command[0]
                  + " failed for "
                  + file
                  + ": "
                  + (outcome.errors() + outcome.text()).strip(),
              "")
          .exception();
    }
    return outcome.text();
  }
}
