package guiximport.importer.go;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.serverError;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which module and version an operand means, and who is asked. */
class GoVersionsTest {
  private static final String GEAR = "github.com/Ann/gear";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private GoFixture gear() {
    return new GoFixture(sandbox, GEAR).library();
  }

  @Test
  void theLatestIsNeitherRetractedNorAPrereleaseNorIncompatible() {
    GoFixture gear =
        gear()
            .release("v1.9.0")
            .release("v1.10.0")
            .release("v1.11.0")
            .goMod("go 1.21\nretract [v1.11.0, v1.12.0] // Eats data.")
            .release("v1.12.0")
            .release("v1.13.0-rc.1")
            .release("v2.0.0+incompatible");
    assertThat(gear.run().text("version")).isEqualTo("1.10.0");
    assertThat(sandbox.run("go", GEAR + "@v1.9").text("version")).isEqualTo("1.9.0");
    assertThat(sandbox.run("go", GEAR + "@1.11.0").succeeded().err())
        .contains("1.11.0 is retracted: Eats data.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "@2.0.0", "@v2.0.0+incompatible"})
  void anIncompatibleVersionHasAPlainTag(String version) {
    new GoFixture(sandbox, GEAR)
        .file("a.go", GoFixture.source("gear"))
        .release("v1.0.0")
        .release("v2.0.0+incompatible");
    Result result = sandbox.run("go", GEAR + version);
    assertThat(result.text("version")).isEqualTo("2.0.0");
    assertThat(result.field("source")).contains("(commit (string-append \"v\" version))");
  }

  @Test
  void anUntaggedModuleHasAPseudoVersion() {
    GoFixture gear = gear().commit();
    String version = "0.0.0-20240102030405-" + gear.repository.head().substring(0, 12);
    gear.list("v" + version, "").file("later", "").commit();
    assertThat(gear.run().text("version")).isEqualTo(version);
    assertThat(gear.run().field("source")).contains("(commit (go-version->git-ref version))");
  }

  @Test
  void aPackageStandsForItsModuleButAMisspellingDoesNot() {
    gear().file("knob/a.go", GoFixture.source("knob")).release("v1.0.0");
    assertThat(sandbox.run("go", "https://" + GEAR + "/knob").variables())
        .containsExactly("go-github-com-ann-gear");
    assertThat(sandbox.run("go", GEAR + "/v9").err())
        .contains("no package named '" + GEAR + "/v9'");
    assertThat(sandbox.run("go", "fmt").err()).contains("expected a module path");
  }

  @Test
  void aCommaFallsThroughOnAbsenceAndABarOnAnyFailure() {
    GoFixture gear = gear().release("v1.0.0");
    sandbox.server().stubFor(get(urlMatching("/down.example/.*")).willReturn(serverError()));
    gear.run("-p", "empty.example," + GoFixture.PROXY).succeeded();
    gear.run("--goproxy=https://down.example|" + GoFixture.PROXY).succeeded();
    sandbox.env("GOPROXY", "https://ann:secret@down.example," + GoFixture.PROXY);
    assertThat(gear.run().err()).contains("down.example", "500").doesNotContain("secret");
    assertThat(gear.run("-p", "off").err()).contains("GOPROXY allows no server");
  }

  @Test
  void aPrivateModuleIsReadFromItsRepositoryAndToldToNobody() {
    GoFixture gear = new GoFixture(sandbox, GEAR + "/sub").in("sub").library();
    gear.files.remove("LICENSE");
    gear.commit().tag("sub/v0.2.0").tag("v0.9.0");
    sandbox.write(".config/go/env", "GOPRIVATE=example.org,github.com/A*\n");
    assertThat(gear.run().text("version")).isEqualTo("0.2.0");
    assertThat(sandbox.run("go", GEAR + "/sub@main").text("version"))
        .isEqualTo("0.0.0-20240102030405-" + gear.repository.head().substring(0, 12));
    assertThat(sandbox.server().findAll(getRequestedFor(anyUrl())))
        .allMatch(request -> request.getUrl().startsWith("/github.com/"));
  }

  @Test
  void pinnedVersionsLiveSideBySideAndThoseOfGuixCount() {
    new GoFixture(sandbox, "github.com/ann/cog")
        .library()
        .release("v1.0.0")
        .release("v1.2.3")
        .release("v1.5.0");
    new GoFixture(sandbox, "github.com/ann/belt")
        .library("github.com/ann/cog")
        .goMod("require github.com/ann/cog v1.0.0")
        .release("v1.2.3");
    sandbox.guixHas("go-github-com-ann-pin@1.2.3");
    Result result =
        gear()
            .library("github.com/ann/belt", "github.com/ann/cog", "github.com/ann/pin")
            .release("v1.0.0")
            .run("-r", "--pin-versions");
    assertThat(result.variables())
        .containsExactlyInAnyOrder(
            "go-github-com-ann-cog-1.0.0",
            "go-github-com-ann-cog-1.2.3",
            "go-github-com-ann-belt-1.2.3",
            "go-github-com-ann-gear-1.0.0");
    assertThat(result.field("propagated-inputs"))
        .isEqualTo(
            "(list go-github-com-ann-belt-1.2.3 go-github-com-ann-cog-1.2.3 go-github-com-ann-pin)");
  }

  @ParameterizedTest
  @CsvSource({"1.24.9,''", "1.25.0,go-1.25", "1.30,go-1.30", "1.99rc1,go-1.99", "1.9,''"})
  void theCompilerIsNamedOnlyIfTheDefaultIsTooOld(String directive, String variable) {
    assertThat(gear().goMod("go " + directive).release("v1.0.0").run().field("arguments"))
        .isEqualTo(
            "(list "
                + (variable.isEmpty() ? "" : "#:go " + variable + " ")
                + "#:import-path \""
                + GEAR
                + "\")");
  }
}
