package guiximport.importer.nix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.importer.Host;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.text.Data;
import guiximport.text.Decoding;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the user's {@code nix-instantiate} on a tree, with no store, no builds and no downloads. */
record Evaluator(Host host, Path nixpkgs) {
  private static final String PROGRAM = "nix-instantiate";
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** What describe.nix says of an attribute, which reaches Nix as a string and never as code. */
  Data describe(String attribute) {
    String expression =
        Table.rows(Evaluator.class, "describe.nix").stream()
            .map(row -> row.cell(0))
            .collect(joining("\n"));
    ProcessBuilder builder =
        new ProcessBuilder(
            program().toString(),
            "--eval",
            "--strict",
            "--json",
            "--readonly-mode",
            "--store",
            "dummy://",
            "--option",
            "restrict-eval",
            "true",
            "--option",
            "allowed-uris",
            "",
            "--option",
            "allow-import-from-derivation",
            "false",
            "--option",
            "allow-unsafe-native-code-during-evaluation",
            "false",
            "--option",
            "substituters",
            "",
            "--option",
            "nix-path",
            "",
            "-I",
            "nixpkgs="
                + (Files.isDirectory(nixpkgs) ? nixpkgs : requireNonNull(nixpkgs.getParent()))
                    .toString(),
            "--argstr",
            "nixpkgs",
            nixpkgs.toString(),
            "--argstr",
            "attribute",
            path(attribute),
            "--expr",
            expression);
    builder.environment().clear();
    builder.environment().putAll(host.environment());
    // An entry of the search path may be a URL, which Nix would download.
    builder.environment().put("NIX_PATH", "");
    return SyntaxException.in("the output of " + PROGRAM, () -> Json.parse(run(builder)));
  }

  /** The keys of an attribute path as a JSON array. A key with a dot in it is written in quotes. */
  static String path(String attribute) {
    return Pattern.compile("\"([^\"]*)\"|[^.]+")
        .matcher(attribute)
        .results()
        .map(key -> requireNonNullElse(key.group(1), key.group()))
        .map(
            key ->
                key.chars()
                    .mapToObj(c -> "\\u" + HexFormat.of().toHexDigits((char) c))
                    .collect(joining("", "\"", "\"")))
        .collect(joining(",", "[", "]"));
  }

  private Path program() {
    return Stream.of(host.variable("PATH").orElse("").split(":"))
        .filter(directory -> !directory.isEmpty())
        .map(directory -> host.path(directory).resolve(PROGRAM))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new Problem.Refused(
                        PROGRAM + " is not on the PATH",
                        "get it with 'guix shell nix', or from Debian's package nix-bin")
                    .exception());
  }

  private static String run(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      try {
        process.getOutputStream().close();
        CompletableFuture<String> output = drained(process.getInputStream());
        CompletableFuture<String> errors = drained(process.getErrorStream());
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
          throw new Problem.Refused(
                  PROGRAM + " gave no answer in " + PATIENCE.toMinutes() + " minutes", "")
              .exception();
        }
        if (process.exitValue() != 0) {
          String cause = cause(errors.join(), process.exitValue());
          boolean confined =
              Stream.of(".drv'", "import-from-derivation", "restricted mode")
                  .anyMatch(cause::contains);
          throw new Problem.Refused(
                  PROGRAM + " failed: " + cause,
                  confined
                      ? "evaluating it takes a build, a download or a file outside the tree, and none is allowed"
                      : "")
              .exception();
        }
        return output.join();
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      throw Problem.ofFile(Path.of(builder.command().get(0)), e).exception();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Problem.Refused(PROGRAM + " was interrupted", "").exception();
    }
  }

  private static CompletableFuture<String> drained(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (stream) {
            return Decoding.lenient(stream.readNBytes((int) Limits.TEXT_BYTES));
          } catch (IOException e) {
            throw Problem.ofFile(Path.of(PROGRAM), e).exception();
          }
        },
        task -> new Thread(task, PROGRAM).start());
  }

  /** The last error that Nix reports, with its place and without the excerpt of the source. */
  private static String cause(String errors, int status) {
    String plain = errors.replaceAll("\u001B\\[[\\d;]*m", "");
    int last = plain.lastIndexOf("error:");
    return last < 0
        ? "exit status " + status
        : plain
            .substring(last + "error:".length())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .takeWhile(line -> !line.matches("\\d*\\|.*|\\(use '--show-trace.*"))
            .limit(3)
            .collect(joining(" "))
            .replaceFirst(":$", "");
  }
}
