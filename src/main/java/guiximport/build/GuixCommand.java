package guiximport.build;

import guiximport.build.log.Lines;
import guiximport.importer.Host;
import guiximport.importer.common.Program;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The user's {@code guix}, which does the building. */
public final class GuixCommand {
  /** Some of Guix's messages are translated. */
  private static final Map<String, String> PLAIN =
      Map.of("LC_ALL", "C", "LANGUAGE", "", "NO_COLOR", "1");

  /** The statuses of a process that SIGINT or SIGTERM ended. */
  private static final Set<Integer> INTERRUPTED = Set.of(130, 143);

  private static final Duration QUESTION = Duration.ofMinutes(10);
  private static final int GRACE_SECONDS = 3;

  private final Program program;

  private GuixCommand(Program program) {
    this.program = program;
  }

  /** Fails unless there is a Guix that reaches its daemon. */
  public static GuixCommand find(Host host) {
    Program program =
        Program.find(host, "guix")
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "building needs Guix, and guix is not on the PATH",
                            "'mend --log=LOG' works from the log of a build made elsewhere")
                        .exception());
    // With nothing to build, Guix connects to the daemon and leaves.
    Program.Outcome probe = program.run(List.of("build", "--dry-run"), PLAIN, QUESTION);
    Optional<String> refusal =
        probe.errors().lines().filter(line -> line.contains("failed to connect")).findFirst();
    if (probe.status() != 0 && refusal.isPresent()) {
      throw new Problem.Refused(
              "building needs Guix's daemon, but "
                  + refusal.get().replace("guix build: error: ", "guix "),
              "start guix-daemon, or set GUIX_DAEMON_SOCKET")
          .exception();
    }
    return new GuixCommand(program);
  }

  /**
   * Builds, with each line of the output given to the reader and kept in a file. Returns whether it
   * succeeded.
   */
  boolean build(List<String> target, Path transcript, Consumer<String> reader) {
    try (Writer kept = Files.newBufferedWriter(transcript)) {
      // The daemon stops a build when its client goes away. The hook comes first, so that no signal
      // finds the client unguarded.
      CompletableFuture<Optional<Process>> started = new CompletableFuture<>();
      Thread stopper = new Thread(() -> started.join().ifPresent(GuixCommand::stop));
      Runtime.getRuntime().addShutdownHook(stopper);
      Process process;
      try {
        process =
            program.prepared(arguments(List.of(), target), PLAIN).redirectErrorStream(true).start();
        started.complete(Optional.of(process));
      } finally {
        started.complete(Optional.empty());
      }
      int status;
      boolean alive;
      try (InputStream output = process.getInputStream()) {
        process.getOutputStream().close();
        PrintWriter lines = new PrintWriter(kept);
        Lines.forEach(
            output,
            line -> {
              lines.append(line).append('\n');
              reader.accept(line);
            });
        status = process.waitFor();
      } finally {
        stop(process);
        alive = forget(stopper);
      }
      if (!alive || INTERRUPTED.contains(status)) {
        throw interrupted();
      }
      return status == 0;
    } catch (IOException e) {
      throw Problem.ofFile(program.file(), e).exception();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted();
    }
  }

  /** The log of what is built already, unless only a substitute server has it. */
  Optional<Path> logOf(List<String> target) {
    Program.Outcome answer = program.run(arguments(List.of("--log-file"), target), PLAIN, QUESTION);
    return answer
        .text()
        .lines()
        .filter(line -> answer.status() == 0 && line.startsWith("/"))
        .findFirst()
        .map(Path::of);
  }

  /** A graft would be built and logged in the package's name. */
  private static List<String> arguments(List<String> options, List<String> target) {
    return Stream.of(List.of("build", "--no-grafts"), options, target)
        .flatMap(List::stream)
        .toList();
  }

  private static void stop(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    children.forEach(ProcessHandle::destroy);
    try {
      if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Removes a shutdown hook. Returns false if Java is shutting down, and the hook is at work. */
  static boolean forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
  }

  private static ImportException interrupted() {
    return new Problem.Refused("the build was interrupted", "").exception();
  }
}
