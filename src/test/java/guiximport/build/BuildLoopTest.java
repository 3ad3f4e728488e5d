package guiximport.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.pypi.PypiFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.testing.ScriptedGuix;
import guiximport.text.Data;
import guiximport.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildLoopTest {
  private static final String NEVER = "no-such-cure";
  private static final String NO_HOME =
      "E PermissionError: [Errno 13] Permission denied: '/homeless-shelter'";
  private static final String NO_COG = "E   ModuleNotFoundError: No module named 'cog'";
  private static final String FILE =
      """
      (define-module (my gears)
        #:use-module (guix packages))

      ;; Written by hand.
      (define-public python-gear
        (package
          (name "python-gear")
          (version "1.0")
          (source (origin (uri (pypi-uri "gear" version)) (sha256 (base32 "0"))))
          (build-system pyproject-build-system)
          (propagated-inputs (list python-axle))))

      (define-public python-axle
        (package
          (name "python-axle")
          (version "1.0")
          (source #f)
          (build-system pyproject-build-system)))
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private ScriptedGuix guix;

  @BeforeEach
  void publish() {
    guix = new ScriptedGuix(sandbox);
    sandbox.guixHas("python-setuptools", "python-cog", "python-pytest").write("my/gears.scm", FILE);
    PypiFixture.plain("gear", "1.0", "axle").publish(sandbox);
    PypiFixture.plain("axle", "1.0").publish(sandbox);
  }

  private static String pytest(int passing, String... failures) {
    return "collected "
        + (passing + failures.length)
        + " items\n"
        + Stream.of(failures).map(failure -> "FAILED t.py::" + failure).collect(joining("\n"));
  }

  @Test
  void nothingIsBuiltUnlessAskedFor() {
    sandbox.run("pypi", "-r", "gear").succeeded();
    assertThat(guix.builds()).isEmpty();
  }

  @Test
  void buildsDependenciesFirstAndMendsAllThatALogShows() {
    guix.failsUntil("python-gear", "set-HOME", "build", NO_HOME + "\n" + NO_COG);
    Result result = sandbox.run("--build", "pypi", "-r", "gear").succeeded();
    assertThat(guix.builds()).containsExactly("python-axle", "python-gear", "python-gear");
    assertThat(result.field("native-inputs")).contains("python-cog");
    assertThat(result.out())
        .contains(";; The build needs cog.", "(setenv \"HOME\" \"/tmp\")")
        .doesNotContain("define-module");
    assertThat(result.err())
        .contains("python-gear: round 2: building", "python-gear: built in round 2");
  }

  @Test
  void theReportHasTheOutcomeAndTheMends() {
    guix.failsUntil("python-axle", "python-cog", "build", NO_COG);
    Data build =
        Json.parse(sandbox.run("--build", "--format=json", "pypi", "axle").succeeded().out())
            .get("packages")
            .items()
            .get(0)
            .get("build");
    assertThat(build.get("outcome").text()).isEqualTo("built");
    assertThat(build.get("mends").items())
        .singleElement()
        .extracting(mend -> mend.get("change").text())
        .isEqualTo("added python-cog to native-inputs");
  }

  @Test
  void whatIsInsertedIsWhatWasBuilt() {
    guix.failsUntil("python-axle", "python-cog", "build", NO_COG);
    sandbox.run("--build", "--insert=my/new.scm", "pypi", "axle").succeeded();
    assertThat(sandbox.read("my/new.scm")).contains("(define-module (my new)", "python-cog");
  }

  @Test
  void aFailureIsReportedOnceAndWhatNeedsItIsNotTried() {
    guix.failsUntil("python-axle", NEVER, "build", "noise\nerror: the flux is too low");
    Result result = sandbox.run("--build", "pypi", "-r", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.variables()).containsExactly("python-axle", "python-gear");
    assertThat(guix.builds()).containsExactly("python-axle");
    assertThat(result.err())
        .containsOnlyOnce("the flux is too low")
        .doesNotContain("noise")
        .contains(
            "the phase 'build' failed",
            "The log is " + sandbox.path("bin/0.drv.gz"),
            "python-gear: not built, as it needs python-axle");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      sha256 hash mismatch for /gnu/store/x-axle-1.0.tar.gz:\\n  expected hash: a\\n  actual hash:   b|its source could not be fetched
      build of DRV(axle-1.0.tar.gz) failed|its source could not be fetched
      build of DRV(python-axle-1.0-checkout) failed|its source could not be fetched
      build of DRV(zlib-1.3.tar.gz) failed|its input zlib-1.3.tar.gz failed
      starting phase `build'\\nbuild of DRV(python-axle-extra-2.0) failed|its input python-axle-extra-2.0 failed
      cannot build derivation `x': 1 dependencies couldn't be built|one of its inputs failed
      error: python-pin: unbound variable|Guix cannot load the definition
      guix build: warning: failed to load '(m)'|Guix cannot load the definition
      guix build: error: the disk is full|guix build failed
      """)
  void tellsTheKindsOfFailureApart(String messages, String expected) {
    guix.says(
        "python-axle",
        NEVER,
        1,
        messages.replace("\\n", "\n").replaceAll("DRV\\((.*)\\)", ScriptedGuix.derivation("$1")));
    Result result = sandbox.run("--build", "pypi", "axle");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(expected);
    assertThat(guix.builds()).hasSize(1);
  }

  @Test
  void withoutGuixOrItsDaemonNoWorkIsDone() {
    guix.withoutDaemon();
    assertThat(sandbox.run("--build", "pypi", "gear").err()).contains("needs Guix's daemon");
    assertThat(sandbox.env("PATH", "/nowhere").run("mend", "my/gears.scm").err())
        .contains("guix is not on the PATH");
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void aMendThatChangedNothingIsTakenBack() {
    guix.failsUntil("python-axle", "python-cog", "check", NO_HOME + "\n" + NO_COG)
        .failsUntil("python-axle", NEVER, "check", NO_HOME);
    Result result = sandbox.run("mend", "my/gears.scm", "python-axle");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("took back a mend that changed nothing: set HOME");
    assertThat(sandbox.read("my/gears.scm")).contains("python-cog").doesNotContain("HOME");
    assertThat(guix.builds()).hasSize(2);
  }

  @Test
  void stopsAfterEightRounds() {
    for (int i = 0; i < 10; i++) {
      sandbox.guixHas("python-part" + i);
      guix.failsUntil("python-axle", "python-part" + i, "build", NO_COG.replace("cog", "part" + i));
    }
    assertThat(sandbox.run("mend", "my/gears.scm", "python-axle").err())
        .contains("the last of 8 rounds");
    assertThat(guix.builds()).hasSize(8);
    assertThat(sandbox.read("my/gears.scm"))
        .contains("python-part6")
        .doesNotContain("python-part7");
  }

  @ParameterizedTest
  @CsvSource({"5,3,true", "5,4,false", "45,5,true", "44,5,false", "0,1,false"})
  void failingTestsAreSkippedOnlyIfFew(int passing, int failing, boolean skipped) {
    guix.failsUntil(
        "python-axle",
        "--deselect",
        "check",
        pytest(
            passing,
            IntStream.range(0, failing)
                .mapToObj(i -> "test_" + i + " - assert 0")
                .toArray(String[]::new)));
    Result result = sandbox.run("mend", "my/gears.scm", "python-axle");
    assertThat(result.status() == 0).isEqualTo(skipped);
    assertThat(result.err().contains("warning: python-axle: skipped")).isEqualTo(skipped);
    assertThat(sandbox.read("my/gears.scm").contains("FIXME")).isEqualTo(skipped);
    assertThat(sandbox.read("my/gears.scm")).doesNotContain("#:tests?");
  }

  @Test
  void whatIsSkippedCountsOverTheRounds() {
    guix.failsUntil("python-axle", "test_b", "check", pytest(5, "test_a", "test_b"))
        .failsUntil("python-axle", "test_d", "check", pytest(3, "test_c", "test_d"));
    assertThat(sandbox.run("mend", "my/gears.scm", "python-axle").err())
        .contains("too many to skip");
  }

  @Test
  void aBuildThatRanNoneOfItsTestsIsNotDone() {
    new PypiFixture("gear")
        .usual()
        .sdist("1.0", Map.of("PKG-INFO", "Name: gear\nVersion: 1.0\n", "tests/gear_test.py", ""))
        .publish(sandbox);
    String none =
        "starting phase `check'\nRan 0 tests in 0.000s\nphase `check' succeeded after 0.1 seconds";
    guix.says("python-gear", "python-pytest", 0, none);
    sandbox.run("mend", "my/gears.scm", "python-gear").succeeded();
    assertThat(sandbox.read("my/gears.scm")).contains("(native-inputs (list python-pytest))");
    guix.says("python-gear", NEVER, 0, none);
    Result again = sandbox.run("mend", "my/gears.scm", "python-gear");
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.err()).contains("runs none of its tests");
  }

  @Test
  void aNameInALogPicksNothingFromARegistry() {
    PypiFixture.plain("stranger", "1.0").publish(sandbox);
    guix.failsUntil("python-gear", NEVER, "check", NO_COG.replace("cog", "stranger"));
    assertThat(sandbox.run("mend", "-r", "my/gears.scm", "python-gear").status()).isEqualTo(1);
    assertThat(sandbox.read("my/gears.scm")).isEqualTo(FILE);
    assertThat(sandbox.server().getAllServeEvents())
        .noneMatch(event -> event.getRequest().getUrl().contains("stranger"));
  }

  @Test
  void recursionImportsWhatUpstreamItselfRequires() {
    PypiFixture.plain("gear", "1.0", "pin").publish(sandbox);
    PypiFixture.plain("pin", "1.0").publish(sandbox);
    guix.failsUntil("python-gear", "python-pin", "sanity-check", NO_COG.replace("cog", "pin"));
    assertThat(sandbox.run("mend", "my/gears.scm", "python-gear").status()).isEqualTo(1);
    sandbox.run("mend", "-r", "my/gears.scm", "python-gear").succeeded();
    assertThat(sandbox.read("my/gears.scm"))
        .contains("(define-public python-pin", "(list python-axle python-pin)");
    assertThat(guix.builds()).endsWith("python-pin", "python-gear");
  }

  @Test
  void aDryRunPrintsADiffAndWhatBuildsIsLeftAlone() {
    guix.failsUntil("python-gear", "python-cog", "check", NO_COG);
    sandbox.run("mend", "--dry-run", "my/gears.scm").matchesGolden("core/mend.diff");
    assertThat(guix.builds()).containsExactly("python-axle", "python-gear", "python-gear");
    assertThat(sandbox.read("my/gears.scm")).isEqualTo(FILE);
  }

  @Test
  void theCopyFindsWhatLiesBesideTheFile() {
    sandbox.write("my/gear.patch", "").write("patches/other.patch", "");
    guix.runs(
        "python-axle",
        NEVER,
        "test -e \"$root/my/gear.patch\" -a -e \"$root/patches/other.patch\"; exit $?");
    sandbox.run("mend", "my/gears.scm", "python-axle").succeeded();
    assertThat(sandbox.path("patches/other.patch")).exists();
  }

  @Test
  void whatTheUserChangesDuringTheBuildSurvives() {
    guix.runs(
            "python-axle",
            "python-cog",
            "sed -i 's/Written by hand/Edited meanwhile/' my/gears.scm")
        .failsUntil("python-axle", "python-cog", "check", NO_COG);
    sandbox.run("mend", "my/gears.scm", "python-axle").succeeded();
    assertThat(sandbox.read("my/gears.scm")).contains("Edited meanwhile", "python-cog");
  }

  @Test
  void anInterruptStopsTheBuildAndLeavesNothingBehind() throws IOException, InterruptedException {
    guix.failsUntil("python-axle", "python-cog", "check", NO_COG)
        .runs("python-axle", NEVER, "echo $$ >\"$here/pid\"; kill -TERM $PPID; exec sleep 600");
    Files.createDirectory(sandbox.path("tmp"));
    Process run =
        sandbox
            .env("TMPDIR", sandbox.path("tmp").toString())
            .process(List.of(), "mend", "my/gears.scm", "python-axle")
            .start();
    assertThat(run.waitFor())
        .as(new String(run.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(143);
    assertThat(ProcessHandle.of(Long.parseLong(sandbox.read("bin/pid").strip()))).isEmpty();
    assertThat(sandbox.read("my/gears.scm")).isEqualTo(FILE);
    assertThat(sandbox.path("tmp")).isEmptyDirectory();
  }
}
