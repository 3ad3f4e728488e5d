package guiximport.importer.nix;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.importer.Host;
import guiximport.importer.common.Program;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the user's {@code nix-instantiate} on a tree, with no store, no builds and no downloads. */
record Evaluator(Host host, Path nixpkgs) {
  /** The excerpt or advice below an error, such as {@code 12| src = x;}. */
  private static final Pattern AFTER_MESSAGE = Pattern.compile("\\d*\\|.*|\\(use '--show-trace.*");

  private static final Pattern COLOR = Pattern.compile("\u001B\\[[\\d;]*m");

  private static final String PROGRAM = "nix-instantiate";
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** What describe.nix says of an attribute, which reaches Nix as a string and never as code. */
  Data describe(String attribute) {
    String expression =
        Table.rows(Evaluator.class, "describe.nix").stream()
            .map(row -> row.cell(0))
            .collect(joining("\n"));
    List<String> arguments =
        List.of(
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
    // An entry of the search path may be a URL, which Nix would download.
    Program.Outcome outcome = program().run(arguments, Map.of("NIX_PATH", ""), PATIENCE);
    if (outcome.status() != 0) {
      throw failure(cause(outcome.errors(), outcome.status()));
    }
    return SyntaxException.in("the output of " + PROGRAM, () -> Json.parse(outcome.text()));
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

  private Program program() {
    return Program.find(host, PROGRAM)
        .orElseThrow(
            () ->
                new Problem.Refused(
                        PROGRAM + " is not on the PATH",
                        "get it with 'guix shell nix', or from Debian's package nix-bin")
                    .exception());
  }

  private static ImportException failure(String cause) {
    boolean confined =
        Stream.of(".drv'", "import-from-derivation", "restricted mode").anyMatch(cause::contains);
    return new Problem.Refused(
            PROGRAM + " failed: " + cause,
            confined
                ? "evaluating it takes a build, a download or a file outside the tree, and none is allowed"
                : "")
        .exception();
  }

  /** The last error that Nix reports, with its place and without the excerpt of the source. */
  private static String cause(String errors, int status) {
    String plain = COLOR.matcher(errors).replaceAll("");
    int last = plain.lastIndexOf("error:");
    return last < 0
        ? "exit status " + status
        : plain
            .substring(last + "error:".length())
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .takeWhile(line -> !AFTER_MESSAGE.matcher(line).matches())
            .limit(3)
            .collect(joining(" "))
            .replaceFirst(":$", "");
  }
}
