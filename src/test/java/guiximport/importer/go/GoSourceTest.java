package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a module's source is found, and how it gets to its import path. */
class GoSourceTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      github.com/ann/frob/v2     | ''  | v2.0.0     | go-github-com-ann-frob-v2     | ''
      github.com/ann/frob/v2     | v2  | v2.0.0     | go-github-com-ann-frob-v2     | #:unpack-path "github.com/ann/frob"
      github.com/ann/frob/a/b    | a/b | a/b/v1.0.0 | go-github-com-ann-frob-a-b    | #:unpack-path "github.com/ann/frob"
      gopkg.in/frob.v3           | ''  | v3.0.0     | go-gopkg-in-frob-v3           | ''
      """)
  void majorVersionsAndSubdirectories(
      String path, String directory, String tag, String variable, String unpacking) {
    Result result =
        new GoFixture(sandbox, path)
            .in(directory)
            .library()
            .commit()
            .tag(tag)
            .list(tag.replaceFirst(".*/", ""), "")
            .run();
    assertThat(result.variables()).containsExactly(variable);
    assertThat(result.field("arguments"))
        .isEqualTo("(list " + ("#:import-path \"" + path + "\" " + unpacking).strip() + ")");
    assertThat(
            result
                .last()
                .evaluate(
                    result.last().uri().orElseThrow().fieldValue("commit").orElseThrow().value()))
        .contains(tag);
    assertThat(result.field("license")).isEqualTo("license:expat");
  }

  @Test
  void aMajorBranchInASubdirectoryIsCopiedIntoPlace() {
    new GoFixture(sandbox, "github.com/ann/frob/sub/v2")
        .in("sub")
        .library()
        .commit()
        .tag("sub/v2.0.0")
        .list("v2.0.0", "")
        .run()
        .matchesGolden("go/major-branch-in-subdirectory.scm");
  }

  @Test
  void theRightTagIsFoundUpThePath() {
    GoFixture cog =
        new GoFixture(sandbox, "example.org/cog/sub")
            .in("sub")
            .library()
            .commit()
            .tag("sub/v1.0.0")
            .list("v1.0.0", "");
    sandbox
        .serve("https://example.org/src/cog", cog.repository)
        .serve(
            "https://example.org/cog?go-get=1",
            """
        <meta name="go-import" content="example.org/co git https://example.org/src/belt">
        <meta name="go-import" content="example.org/cog mod https://example.org/proxy">
        <META content='example.org/cog
            git https://example.org/src/cog' name=go-import>""");
    assertThat(cog.run().field("source"))
        .contains("(url \"https://example.org/src/cog\")", "#:subdir \"sub\"");
  }

  @Test
  void aSuffixNamesTheRepository() {
    GoFixture cog = new GoFixture(sandbox, "example.org/src/cog.git").library().release("v1.0.0");
    sandbox.serve("https://example.org/src/cog.git", cog.repository);
    assertThat(cog.run().field("source")).contains("(url \"https://example.org/src/cog.git\")");
  }

  @ParameterizedTest
  @CsvSource({"other,is missing", "v1.0.0,has moved"})
  void theProxysCommitStandsInForABadTag(String laterTag, String warning) {
    GoFixture cog = new GoFixture(sandbox, "example.org/cog").library().commit();
    String commit = cog.repository.head();
    cog.list(
            "v1.0.0",
            "\"VCS\":\"git\",\"URL\":\"https://example.org/src\",\"Hash\":\"" + commit + "\"")
        .file("later", "")
        .commit()
        .tag(laterTag);
    sandbox.serve("https://example.org/src", cog.repository);
    Result result = cog.run();
    assertThat(result.field("source")).contains("(commit \"" + commit + "\")");
    assertThat(result.err()).contains("the tag v1.0.0 " + warning);
  }

  @ParameterizedTest
  @CsvSource({
    "hg https://example.org/hg,kept in hg",
    "git https://example.org/gone,is gone",
    "git file:///etc,not served over HTTP"
  })
  void theZipStandsInForARepositoryThatCannotBeUsed(String repository, String warning) {
    sandbox
        .guixHas("unzip")
        .serve(
            "https://example.org/cog?go-get=1",
            "<meta name=go-import content='example.org/cog " + repository + "'>");
    Result result = new GoFixture(sandbox, "example.org/cog").library().release("v1.0.0").run();
    assertThat(result.err()).contains("the source is the proxy's zip", warning);
    if (repository.startsWith("hg")) {
      result.matchesGolden("go/zip.scm");
    }
  }

  @Test
  void textsAndLicenceAreThoseOfTheVersion() {
    GoFixture frob = new GoFixture(sandbox, "github.com/ann/frob").library().release("v1.0.0");
    frob.files.remove("LICENSE");
    frob.file("doc.go", "package frob").release("v1.1.0");
    sandbox.serve(
        "https://pkg.go.dev/github.com/ann/frob@v1.1.0",
        "<a data-test-id=UnitHeader-license>ISC</a><section class=Documentation-overview><p>Package frob reads dials.</section>");
    Result old = sandbox.run("go", "github.com/ann/frob@1.0.0");
    assertThat(List.of(old.text("description"), old.field("license")))
        .containsExactly("This package turns knobs.", "license:expat");
    assertThat(List.of(frob.run().text("description"), frob.run().field("license")))
        .containsExactly("This package reads dials.", "license:isc");
  }

  @Test
  void aLocalProjectNeedsNoNetwork() {
    sandbox
        .guixHas("go-example-org-cog")
        .write(
            "frob/go.mod",
            "\uFEFFmodule example.org/frob\r\nfuture x\r\nrequire example.org/cog v1.0.0"
                .getBytes(StandardCharsets.UTF_16LE))
        .write("frob/main.go", GoFixture.source("main", "example.org/cog/x"));
    Result result = sandbox.run("go", "--offline", "frob/go.mod");
    assertThat(result.field("source")).startsWith("(local-file");
    assertThat(result.field("inputs")).isEqualTo("(list go-example-org-cog)");
    assertThat(result.err()).contains("go.mod:2: expected a directive, found 'future x'");
    assertThat(sandbox.run("go", ".").err()).contains("expected a go.mod file");
  }

  @Test
  void theTagsOfAPageThatIsNotFoundCount() {
    GoFixture cog = new GoFixture(sandbox, "example.org/cog").library().release("v1.0.0");
    sandbox
        .serve("https://example.org/src/cog", cog.repository)
        .server()
        .stubFor(
            WireMock.get("/example.org/cog?go-get=1")
                .willReturn(
                    WireMock.notFound()
                        .withBody(
                            "<meta name=go-import content='example.org/cog git https://example.org/src/cog'>")));
    assertThat(cog.run().field("source")).contains("https://example.org/src/cog");
  }

  @ParameterizedTest
  @ValueSource(ints = {403, 451})
  void theZipStandsInForARepositoryThatIsWithheld(int status) {
    GoFixture cog =
        new GoFixture(sandbox.guixHas("unzip"), "github.com/ann/cog").library().release("v1.0.0");
    sandbox
        .server()
        .stubFor(
            WireMock.any(WireMock.urlMatching("/github.com/.*"))
                .willReturn(WireMock.status(status)));
    assertThat(cog.run().succeeded().err()).contains("the source is the proxy's zip");
  }

  @Test
  void recursionKeepsTheTestsWhoseInputsItImports() {
    new GoFixture(sandbox, "github.com/ann/pin").library().release("v1.2.3");
    GoFixture cog =
        new GoFixture(sandbox, "github.com/ann/cog")
            .library()
            .goMod("require github.com/ann/pin v1.2.3\n")
            .file("a_test.go", GoFixture.source("gear"))
            .file("b/b.go", GoFixture.source("b"))
            .file("b/b_test.go", GoFixture.source("b", "github.com/ann/pin"))
            .release("v1.0.0");
    assertThat(cog.run().field("arguments")).contains("test-subdirs");
    assertThat(cog.run("-r").field("arguments")).doesNotContain("test-subdirs");
  }
}
