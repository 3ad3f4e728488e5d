package guiximport.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.pypi.PypiFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void publish() {
    PypiFixture.plain("gear", "1.0").publish(sandbox.guixHas("python-setuptools"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "~~|expected an importer",
        "pipy gear|did you mean 'pypi'?",
        "pypi --recusive gear|did you mean '--recursive'?",
        "--mirorr=x pypi gear|did you mean '--mirror'?",
        "pypi|expected a package",
        "pypi gear@|expected NAME",
        "pypi gear --insert|missing required parameter",
        "pypi --format=xml gear|expected one of scheme, json, tree, dot",
        "pypi -j0 gear|positive number",
        "pypi --module=(a gear|module name",
        "pypi --license-prefix=a) gear|start of a symbol",
        "pypi --offline --no-cache gear|exclude each other",
        "pypi --mirror=nowhere gear|expected a directory",
        "update|expected a file"
      })
  void aWrongCommandLineIsStatusTwo(String line, String message) {
    Result result = sandbox.run(line.isEmpty() ? new String[0] : line.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("guix-import: error: ").contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--insert=a=b.scm pypi gear",
        "-i a=b.scm pypi gear",
        "--insert a=b.scm pypi gear",
        "-ri a=b.scm pypi gear",
        "pypi gear -ia=b.scm",
        "pypi --file-to-insert=a=b.scm -- gear"
      })
  void optionsGoAnywhereInEveryForm(String line) {
    assertThat(sandbox.run(line.split(" ")).succeeded().out()).isEmpty();
    assertThat(sandbox.read("a=b.scm")).contains("(define-public python-gear");
  }

  @Test
  void everySubcommandHasHelpThatEndsWithValidExamples() {
    assertThat(sandbox.run("--version").succeeded().out()).startsWith("guix-import ");
    for (Subcommand command : Subcommand.all()) {
      assertThat(sandbox.run("--help").succeeded().out()).contains("  " + command.name() + " ");
      assertThat(sandbox.run(command.name(), "-V").succeeded().out()).startsWith("guix-import ");
      assertThat(sandbox.run(command.name(), "--help").succeeded().out())
          .containsPattern("\nExamples:\n(  .*guix-import .*\n)+$");
      Usage usage = Usage.of(command, command.ecosystem());
      List<String> names =
          usage.allFlags().stream().flatMap(flag -> flag.names().stream()).toList();
      assertThat(
              usage.examples().stream()
                  .flatMap(example -> Stream.of(example.split("[ =]")))
                  .filter(word -> word.matches("--[a-z-]+|-[a-z]"))
                  .toList())
          .isSubsetOf(names);
    }
  }

  @Test
  void theReferenceNamesEveryCommonOption() throws IOException {
    assertThat(Files.readString(Path.of("docs/command-line.md")))
        .contains(CommonFlags.ALL.stream().map(flag -> "`" + flag.name()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe,0,''",
    "No space left on device,1,guix-import: error: standard output: No space left on device"
  })
  void aClosedPipeIsQuietButAFullDiskIsNot(String failure, int status, String message) {
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            write(0);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Cli.run(sandbox.world(out, err, false), List.of("pypi", "gear"))).isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @Test
  void progressAndColourAreForTerminalsAlone() {
    sandbox.env("TERM", "xterm");
    assertThat(sandbox.run("pypi", "gear", "ghost").err()).doesNotContain("\033", "\r");
    assertThat(onTerminal()).contains(" pending: ", "\033[1;31merror:");
    sandbox.env("NO_COLOR", "1");
    assertThat(onTerminal())
        .contains(" pending: ", "guix-import: error:")
        .doesNotContainPattern("\033\\[[\\d;]*m");
  }

  private String onTerminal() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Cli.run(sandbox.world(screen, screen, true), List.of("--format=tree", "pypi", "gear", "ghost"));
    return screen.toString(UTF_8);
  }

  @Test
  void upstreamCannotDriveTheTerminal() {
    new PypiFixture("evil")
        .usual()
        .text("license", "Odd \033[2J\007 terms")
        .release("1.0")
        .publish(sandbox);
    Result result = sandbox.run("-v", "pypi", "evil").succeeded();
    assertThat(result.out() + result.err()).contains("Odd").doesNotContain("\033", "\007");
  }

  @Test
  void theReadmeShowsWhatItsDemoPrints() throws IOException {
    Path mirror = Path.of("tests-fixtures/mirror").toAbsolutePath();
    Result result =
        sandbox
            .env("GUIX_IMPORT_PACKAGES", "")
            .run("--mirror=" + mirror, "pypi", "knobs")
            .succeeded();
    assertThat(result.err()).isEmpty();
    assertThat(Files.readString(Path.of("README.md"))).contains(result.out().strip());
  }

  @Test
  void helpIsASubcommandAndNpmLeadsToItsImporter() {
    assertThat(sandbox.run("help")).isEqualTo(sandbox.run("--help"));
    assertThat(sandbox.run("help", "npm").succeeded().out())
        .contains("Usage: guix-import npm-binary");
  }
}
