package guiximport.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the real programs that some tests compare us with. */
public final class Programs {
  private Programs() {}

  public static boolean exists(String name) {
    return Stream.of(System.getenv("PATH").split(":"))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, name)));
  }

  /** Skips the test, visibly, unless the programs are installed. */
  public static void assume(String... names) {
    for (String name : names) {
      assumeTrue(exists(name), name + " is not installed");
    }
  }

  /** The output of a command that must succeed. It sees none of the user's Git configuration. */
  public static String run(Path directory, String... command) {
    try {
      Path errors = Files.createTempFile("errors-", ".txt");
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(directory.toFile()).redirectError(errors.toFile());
      builder
          .environment()
          .putAll(
              Map.of(
                  "LC_ALL",
                  "C.UTF-8",
                  "GIT_CONFIG_GLOBAL",
                  "/dev/null",
                  "GIT_CONFIG_NOSYSTEM",
                  "1",
                  "GIT_AUTHOR_NAME",
                  "Fixture",
                  "GIT_AUTHOR_EMAIL",
                  "fixture@example.org",
                  "GIT_COMMITTER_NAME",
                  "Fixture",
                  "GIT_COMMITTER_EMAIL",
                  "fixture@example.org"));
      Process process = builder.start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      String messages = new String(Files.readAllBytes(errors), UTF_8);
      Files.delete(errors);
      assertThat(status).as("%s: %s%s", List.of(command), output, messages).isZero();
      return output.strip();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
