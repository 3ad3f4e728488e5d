package guiximport.importer.common;

import guiximport.importer.Host;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.text.Background;
import guiximport.text.Decoding;
import guiximport.text.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One of the user's programs, run with the user's environment and never through a shell. */
public record Program(Host host, Path file) {
  /** How a run ended, and what it printed. */
  public record Outcome(int status, String text, String errors) {}

  /** Looks on the PATH, but not in its relative entries, where a project could plant a program. */
  public static Optional<Program> find(Host host, String name) {
    return host.variable("PATH").stream()
        .flatMap(path -> Stream.of(path.split(":")))
        .filter(directory -> directory.startsWith("/"))
        .map(directory -> host.path(directory).resolve(name))
        .filter(Files::isExecutable)
        .findFirst()
        .map(file -> new Program(host, file));
  }

  /** Prepares a run, with some variables overridden. */
  public ProcessBuilder prepared(List<String> arguments, Map<String, String> overrides) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(file.toString()), arguments.stream()).toList())
            .directory(host.directory().toFile());
    builder.environment().clear();
    builder.environment().putAll(host.environment());
    builder.environment().putAll(overrides);
    return builder;
  }

  /** Runs it to its end. */
  public Outcome run(List<String> arguments, Map<String, String> overrides, Duration patience) {
    Workers.expectWaiting();
    try {
      Process process = prepared(arguments, overrides).start();
      try {
        process.getOutputStream().close();
        CompletableFuture<byte[]> output = drained(process.getInputStream());
        CompletableFuture<byte[]> errors = drained(process.getErrorStream());
        if (!process.waitFor(patience.toSeconds(), TimeUnit.SECONDS)) {
          throw new Problem.Refused(
                  file.getFileName() + " did not finish in " + patience.toMinutes() + " minutes",
                  "")
              .exception();
        }
        if (output.join().length > Limits.TEXT_BYTES) {
          throw Limits.exceeded("the output of " + file.getFileName(), Limits.TEXT_BYTES);
        }
        return new Outcome(
            process.exitValue(), Decoding.lenient(output.join()), Decoding.lenient(errors.join()));
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** Each stream needs a reader of its own, or a full pipe would stall the program. */
  private CompletableFuture<byte[]> drained(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (stream) {
            return stream.readNBytes((int) Limits.TEXT_BYTES + 1);
          } catch (IOException e) {
            throw Problem.ofFile(file, e).exception();
          }
        },
        task -> Background.start("pipe", task));
  }
}
