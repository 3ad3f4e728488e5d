package guiximport.build.mend;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.print.Imports;
import guiximport.scheme.SexpReader;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.testing.ScriptedGuix;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenderTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void catalog() {
    sandbox
        .guixHas(
            "python-hatchling",
            "python-pyyaml",
            "python-pytest",
            "python-pytest-mock",
            "python-tzdata",
            "go-example-org-cog",
            "r-cog",
            "r-pin-r",
            "perl-module-build",
            "perl-module-install",
            "perl-cog",
            "ruby-rake-compiler",
            "ruby-cog",
            "emacs-cog",
            "ghc-cog",
            "ghc-pin",
            "ocaml-cog",
            "node-cog",
            "zlib")
        .guixHas("rust-1.94", "rust", "1.94.0", URI.create("https://example.org"));
  }

  private static String definition(String variable, String buildSystem, String fields) {
    return "(define-public %s\n  (package\n    (name \"%s\")\n    (version \"1.0\")\n    (source (origin (uri \"https://example.org/gear-1.0.tar.gz\")))\n    (build-system %s-build-system)\n    %s\n    (license #f)))\n"
        .formatted(variable, variable, buildSystem, fields);
  }

  private Result mend(String buildSystem, String phase, String fields, String lines) {
    return sandbox
        .write("m.scm", "(define-module (m))\n\n" + definition("gear", buildSystem, fields))
        .stdin(ScriptedGuix.log(phase, lines.replace("⏎", "\n")))
        .run("mend", "--log=-", "m.scm");
  }

  private String mended() {
    return SexpReader.read(sandbox.read("m.scm")).stream()
        .map(form -> Imports.oneLine(form.value()))
        .collect(joining());
  }

  private void sourceHas(Map<String, String> files) {
    sandbox.serve("https://example.org/gear-1.0.tar.gz", Packed.tarGz("gear-1.0", files));
  }

  static Stream<Arguments> rows() throws IOException {
    return Files.readAllLines(Path.of("tests-fixtures/logs/mends.tsv")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split("\t")));
  }

  @ParameterizedTest(name = "{0}: {3}")
  @MethodSource("rows")
  void eachShapeOfLogGetsItsMendWithAReason(
      String buildSystem, String phase, String fields, String lines, String expected) {
    mend(buildSystem, phase, fields, lines).succeeded();
    assertThat(mended()).contains(expected);
    assertThat(sandbox.read("m.scm")).contains(";; ");
  }

  @Test
  void testsThatExistAreNotSwitchedOff() {
    sourceHas(Map.of("spec/gear_spec.rb", "", "README", ""));
    mend("ruby", "check", "", "No Rakefile found").succeeded();
    assertThat(mended())
        .contains(
            "(replace 'check (lambda* (#:key tests? #:allow-other-keys) (when tests? (invoke \"rspec\"))))")
        .doesNotContain("#:tests? #f");
  }

  @Test
  void anEmptyLogIsNamedAsSuch() {
    Result result =
        sandbox
            .write("m.scm", definition("gear", "gnu", ""))
            .stdin("\n")
            .run("mend", "--log=-", "m.scm", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("found no text");
  }

  @Test
  void theSourceNamesTheTask() {
    sourceHas(Map.of("test/gear_test.rb", "", "Rakefile", "task :default => :unit"));
    mend("ruby", "check", "", "Don't know how to build task 'test'").succeeded();
    assertThat(mended()).contains("#:test-target \"default\"");
  }

  @Test
  void emacsTestsRunWithoutCask() {
    sourceHas(Map.of("test/gear-test.el", "", "gear.el", ""));
    mend("emacs", "check", "", "make: cask: No such file or directory").succeeded();
    assertThat(mended()).contains("\"-l\" \"test/gear-test.el\"");
  }

  @Test
  void aWorkspaceIsInstalledFromItsMembers() {
    sourceHas(
        Map.of(
            "Cargo.toml",
            "",
            "cli/Cargo.toml",
            "",
            "cli/src/main.rs",
            "",
            "xtask/Cargo.toml",
            "",
            "xtask/src/main.rs",
            ""));
    mend(
            "cargo",
            "install",
            "",
            "error: found a virtual manifest at `/x/Cargo.toml` instead of a package manifest")
        .succeeded();
    assertThat(mended()).contains("#:cargo-install-paths #~(list \"cli\")");
  }

  @Test
  void aMissingCrateBringsTheLockFileInAgain() {
    sourceHas(
        Map.of(
            "Cargo.toml",
            "",
            "Cargo.lock",
            "[[package]]\nname = \"cog\"\nversion = \"1.0.0\"\nsource = \"sparse+https://index.crates.io/\"\nchecksum = \""
                + "0".repeat(64)
                + "\"\n"));
    sandbox
        .write(
            "m.scm",
            "(define-module (m))\n(define-cargo-inputs lookup-cargo-inputs\n  (gear => (list)))\n"
                + definition("gear", "cargo", "(inputs (cargo-inputs 'gear #:module '(m)))"))
        .stdin(ScriptedGuix.log("build", "error: no matching package named `cog` found"))
        .run("mend", "--log=-", "m.scm")
        .succeeded();
    assertThat(mended()).contains("(define rust-cog-1.0.0", "(list rust-cog-1.0.0)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "error: the flux is too low",
        "ModuleNotFoundError: No module named 'stranger'",
        "namespace ‘cog’ 1.0 is being loaded, but >= 2 is required",
        "Error: cannot load such file -- \")(system \"x"
      })
  void whatIsNotUnderstoodIsShown(String line) {
    Result result = mend("r", "install", "", "noise\n" + line);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("'install' failed", line);
    assertThat(sandbox.read("m.scm"))
        .isEqualTo("(define-module (m))\n\n" + definition("gear", "r", ""));
  }

  @Test
  void aTestsNameStaysAString() {
    mend(
            "pyproject",
            "check",
            "",
            "collected 9 items\nt.py::a[1] PASSED\nFAILED t.py::a[\")(system \"x] - assert 0")
        .succeeded();
    assertThat(mended()).contains("#~(list \"--deselect=t.py::a[\\\")(system \\\"x]\")");
  }

  @Test
  void whatAPassingTestPrintsIsNoFault() {
    assertThat(
            mend(
                    "go",
                    "check",
                    "",
                    "=== RUN   TestA⏎exec: \"git\": executable file not found⏎--- PASS: TestA (0.0s)⏎boom")
                .status())
        .isEqualTo(1);
  }

  @Test
  void theLogNamesThePackage() {
    sandbox.write("m.scm", definition("gear", "gnu", "") + definition("gear-cog", "gnu", ""));
    String missing = "ld: cannot find -lz";
    assertThat(
            sandbox.stdin(ScriptedGuix.log("build", missing)).run("mend", "--log=-", "m.scm").err())
        .contains("names no package");
    assertThat(
            sandbox
                .stdin(
                    ScriptedGuix.log("build", "/tmp/guix-build-gear-cog-1.0.drv-0/x: " + missing))
                .run("mend", "--log=-", "m.scm")
                .succeeded()
                .err())
        .contains("gear-cog: added zlib");
  }
}
