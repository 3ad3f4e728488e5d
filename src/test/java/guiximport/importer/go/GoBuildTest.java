package guiximport.importer.go;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.net.URI;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GoBuildTest {
  private static final String GEAR = "github.com/ann/gear";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private GoFixture gear() {
    return new GoFixture(sandbox, GEAR);
  }

  private static String test(String statement) {
    return "package gear\nimport \"testing\"\nfunc TestTurn(t *testing.T) {\n"
        + statement
        + "\n}\n";
  }

  @Test
  void vetIsSwitchedOffOnlyWithEvidenceAndOnlyForTests() {
    assertThat(
            gear()
                .library()
                .file("a_test.go", test("t.Log(text)"))
                .release("v1.0.0")
                .run()
                .field("arguments"))
        .doesNotContain("vet");
    sandbox.freshCache();
    GoFixture gear =
        gear()
            .library()
            .file("a_test.go", "// Padding.\n".repeat(9000) + test("t.Logf(text)"))
            .release("v1.0.0");
    Result result = gear.run("-v");
    assertThat(result.field("arguments")).contains("\"-vet=off\"");
    assertThat(result.err()).contains("a_test.go:9004 has a non-constant format string");
    assertThat(gear.run("-t").field("arguments")).doesNotContain("vet");
  }

  @Test
  void submodulesAndBundledCodeGoButTestDataStays() {
    GoFixture gear = gear().library().file("vendor/a.org/b/b.go", "package b");
    Stream.of("tools", "tools/inner", "testdata/module")
        .forEach(
            directory ->
                gear.file(directory + "/go.mod", "").file(directory + "/a.go", "package a"));
    assertThat(gear.release("v1.0.0").run().field("source"))
        .contains("(delete-file-recursively \"tools\")", "(delete-file-recursively \"vendor\")")
        .doesNotContain("testdata", "inner");
  }

  @Test
  void aLocalProjectIsPrunedByAPhase() {
    sandbox
        .write("p/go.mod", "module " + GEAR)
        .write("p/a.go", "package gear")
        .write("p/sub/go.mod", "")
        .write("p/sub/a.go", "package sub");
    assertThat(sandbox.run("go", "./p").field("arguments"))
        .contains("remove-submodules", "\"sub\"");
  }

  @Test
  void examplesWithImportsOfTheirOwnDoNotCostTheTests() {
    sandbox.guixHas("go-a-org-shared");
    Result result =
        gear()
            .library("a.org/shared")
            .goMod("require (\na.org/shared v1.0.0\na.org/web v1.0.0\n)")
            .file("a_test.go", test(""))
            .file("example_web_test.go", GoFixture.source("gear_test", "a.org/web"))
            .file("examples/web/main.go", GoFixture.source("main", "a.org/web"))
            .file("demo/main.go", GoFixture.source("main", "a.org/shared"))
            .release("v1.0.0")
            .run();
    assertThat(result.field("arguments"))
        .contains("(list \"example_web_test.go\" \"examples\")")
        .doesNotContain("#:tests?", "demo");
    assertThat(result.out()).doesNotContain("go-a-org-web");
  }

  @Test
  void examplesThatTheTestsReadAreOnlyLeftUntested() {
    sandbox.guixHas("go-a-org-web");
    assertThat(
            gear()
                .library()
                .goMod("require a.org/web v1.0.0")
                .file("a_test.go", test("read(\"examples/a.json\")"))
                .file("examples/main.go", GoFixture.source("main", "a.org/web"))
                .release("v1.0.0")
                .run()
                .field("arguments"))
        .contains("#:test-subdirs #~(list \"\")")
        .doesNotContain("remove-examples");
  }

  @Test
  void packagesThatNeedWhatGuixLacksAreNotTested() {
    sandbox.guixHas("zlib");
    assertThat(
            gear()
                .library()
                .goMod("require a.org/rare v1.0.0")
                .file("a_test.go", test(""))
                .file("internal/helper/a.go", GoFixture.source("helper", "a.org/rare"))
                .file("big/a_test.go", GoFixture.source("big", GEAR + "/internal/helper"))
                .file("big/fine/a.go", GoFixture.source("fine"))
                .file("small/deep/a.go", GoFixture.source("deep"))
                .release("v1.0.0")
                .run()
                .field("arguments"))
        .contains("(list \"\" \"big/fine/...\" \"small/...\")")
        .doesNotContain("#:tests?");
  }

  @Test
  void testsGetTheirProgramsAndAHomeButNoNetwork() {
    sandbox.guixHas("git-minimal");
    Result result =
        gear()
            .library()
            .file(
                "a_test.go",
                test("exec.Command(\"git\"); os.UserHomeDir(); http.Get(\"https://example.org/a\")")
                    + "func TestLocal(t *testing.T) { net.Dial(\"tcp\", \"127.0.0.1:80\"); http.Get(\"http://localhost\") }")
            .release("v1.0.0")
            .run();
    assertThat(result.field("native-inputs")).contains("git-minimal");
    assertThat(result.field("arguments"))
        .contains("set-HOME", "^TestTurn$")
        .doesNotContain("TestLocal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--recursive"})
  void filesThatInputsEmbedAreCopied(String option) {
    sandbox.guixHas("go-golang-org-x-net");
    new GoFixture(sandbox, "github.com/bob/deep")
        .library()
        .file("a.go", "package gear\n//go:embed \"words.txt\"\nvar words string")
        .file("words.txt", "")
        .file("unused/a.go", "package unused\n//go:embed b.bin\nvar b string")
        .file("unused/b.bin", "")
        .release("v1.2.3");
    new GoFixture(sandbox, "github.com/bob/near").library("github.com/bob/deep").release("v1.2.3");
    Result result =
        gear()
            .goMod(
                "require (\ngithub.com/bob/near v1.2.3\ngolang.org/x/net v0.1.0\ngithub.com/bob/deep v1.2.3 // indirect\n)")
            .file(
                "doc.go",
                GoFixture.source("gear", "github.com/bob/near", "golang.org/x/net/publicsuffix")
                    + "//go:embed dist\nvar d string")
            .release("v1.0.0")
            .run(option.isEmpty() ? new String[0] : new String[] {option});
    assertThat(
            result
                .out()
                .substring(result.out().lastIndexOf("(define-public"))
                .replaceAll("\\s+", " "))
        .contains("#:embed-files #~(list \"words\\\\.txt\" \"children\" \"nodes\" \"text\")");
    assertThat(result.err()).contains("doc.go embeds dist, which the source lacks");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      github.com/ann/gear/other | (list "." ".." "sub" "LICENSE")
      github.com/ann/gear       | (rename-file "LICENSE" "sub/part/LICENSE")
      github.com/bob/far        | (sha256
      """)
  void theRestOfARepositoryGoesIfAnInputSharesIt(String input, String expected) {
    String source =
        new GoFixture(sandbox, GEAR + "/sub/part")
            .in("sub/part")
            .library(input)
            .commit()
            .tag("sub/part/v1.0.0")
            .list("v1.0.0", "")
            .run()
            .field("source");
    assertThat(source).contains(expected);
    assertThat(source.contains("(with-directory-excursion \"sub\""))
        .isEqualTo(input.startsWith(GEAR));
  }

  @Test
  void aCopyThatAnInputPropagatesMakesRoom() {
    sandbox.guixHas("go-github-com-ann-gear", "go-github-com-bob-near");
    new GoFixture(sandbox, "github.com/bob/near").library(GEAR).release("v1.2.3");
    assertThat(
            gear()
                .library("github.com/bob/near")
                .release("v2.0.0+incompatible")
                .run()
                .field("arguments"))
        .contains("(add-before 'unpack 'remove-propagated-copy");
  }

  @Test
  void aProgramHasItsOwnNameUnlessItIsWantedAsALibrary() {
    sandbox.guixHas("go-a-org-knob");
    GoFixture gear =
        new GoFixture(sandbox, GEAR + "/v2")
            .library("a.org/knob")
            .file("doc.go", GoFixture.source("main", GEAR + "/v2/parts"))
            .file("parts/a.go", GoFixture.source("parts", "a.org/knob"))
            .release("v2.0.0");
    gear.run("--module=(demo)").matchesGolden("go/program.scm");
    Result library = sandbox.run("go", GEAR + "/v2/parts");
    assertThat(library.variables()).containsExactly("go-github-com-ann-gear-v2");
    assertThat(library.field("arguments")).contains("/bin/gear").doesNotContain("install-source?");
    new GoFixture(sandbox, "github.com/bob/user")
        .library(GEAR + "/v2")
        .goMod("require " + GEAR + "/v2 v2.0.0")
        .release("v1.0.0");
    assertThat(sandbox.run("go", "-r", "github.com/bob/user").variables())
        .containsExactly("go-github-com-ann-gear-v2", "go-github-com-bob-user");
  }

  @Test
  void theOnlyProgramOfAModuleWithNothingToImportIsBuilt() {
    Result result =
        gear()
            .goMod("")
            .file("cmd/turn/a.go", GoFixture.source("main"))
            .file("internal/a/a.go", GoFixture.source("a"))
            .release("v1.0.0")
            .run();
    assertThat(result.variables()).containsExactly("turn");
    assertThat(result.field("arguments"))
        .contains(
            "#:import-path \"" + GEAR + "/cmd/turn\"",
            "#:unpack-path \"" + GEAR + "\"",
            "\"../../...\"")
        .doesNotContain("skip-build?");
  }

  @Test
  void theFrontOfALibraryStaysALibrary() {
    assertThat(
            gear()
                .goMod("")
                .file("main.go", GoFixture.source("main"))
                .file("gear/a.go", GoFixture.source("gear"))
                .release("v1.0.0")
                .run()
                .variables())
        .containsExactly("go-github-com-ann-gear");
  }

  @Test
  void aProgramDoesNotTakeAnotherPackagesName() {
    sandbox.guixHas("gear", "gear", "1.0", URI.create("mirror://cran/src/contrib/gear_1.0.tar.gz"));
    Result result =
        gear().goMod("").file("main.go", GoFixture.source("main")).release("v1.0.0").run();
    assertThat(result.variables()).containsExactly("go-github-com-ann-gear");
    assertThat(result.err()).contains("another package called gear");
  }

  @Test
  void includedHeadersBringLibrariesUnlessTheyAreBundled() {
    sandbox.guixHas("elogind", "zlib", "sqlite");
    assertThat(
            gear()
                .library()
                .file(
                    "c.go",
                    "// #include <zlib.h>\npackage gear\n/*\n#include <systemd/sd-journal.h>\n#include \"sqlite3.h\"\n*/\nimport \"C\"")
                .file("sqlite3.h", "")
                .release("v1.0.0")
                .run()
                .field("propagated-inputs"))
        .isEqualTo("(list elogind)");
  }

  @ParameterizedTest
  @ValueSource(ints = {403, 429, 502})
  void optionalRequestsThatFailAreWarnings(int status) {
    sandbox.guixHas("zlib");
    GoFixture gear =
        gear()
            .goMod("require a.org/knob v1.0.0")
            .file("a.go", "package gear\nimport \"a.org/knob\"");
    gear.files.remove("LICENSE");
    gear.release("v1.0.0");
    sandbox
        .server()
        .stubFor(
            get(urlMatching("/pkg.go.dev/.*|.*/a.org/knob/.*"))
                .willReturn(aResponse().withStatus(status)));
    Result result = gear.run();
    assertThat(result.variables()).as(result.err()).containsExactly("go-github-com-ann-gear");
    assertThat(result.err())
        .containsOnlyOnce("going on without pkg.go.dev")
        .contains("going on without the proxy's files");
  }
}
