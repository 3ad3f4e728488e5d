package guiximport.importer.cran;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static guiximport.importer.cran.CranFixture.CRAN;
import static guiximport.importer.cran.CranFixture.description;
import static guiximport.importer.cran.CranFixture.onBioconductor;
import static guiximport.importer.cran.CranFixture.onCran;
import static guiximport.importer.cran.CranFixture.tarball;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CranCommandTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @Test
  void aPackageWithNativeCodeAndTests() {
    sandbox.guixHas(
        "r-mass@7.3",
        "r-knitr",
        "r-testthat",
        "r-withr",
        "r-other",
        "r-maybe",
        "libxml2",
        "zstd",
        "libssh2",
        "zlib",
        "openssl");
    onCran(
        sandbox,
        description(
            "R.Gear",
            "1.0-2",
            "Title: A Gear Kit for 'Shiny' and Acme Machines.",
            "Description: Uses {frob} to drive Acme machines with 'libgear', as in\n  Ann (2020) <doi:10.1000/1>.",
            "Depends: R (>= 3.5), MASS (>= 7.0), stats",
            "Suggests: testthat, withr, other, maybe, covr, knitr",
            "VignetteBuilder: knitr",
            "URL: https://a.example https://b.example",
            "SystemRequirements: GNU make, libxml2 (>= 2.9), C++20, Acme Studio 7"),
        Map.of(
            "src/Makevars",
            "PKG_LIBS = -lzstd -lssh2 `pkg-config --libs libxml-2.0`\n",
            "src/Makevars.win",
            "PKG_LIBS = -lssl -lz\n",
            "src/turn.f90",
            "",
            "tests/testthat/test-a.R",
            "# see other::fn\nwithr::defer(covr::x())\nskip_if_not_installed(\"maybe\")\nmaybe::f()\n"));
    sandbox.run("cran", "R.Gear").matchesGolden("cran/gear.scm");
  }

  @Test
  void dependenciesCrossBetweenTheRepositoriesBothWays() {
    sandbox.serve(
        "https://bioconductor.org/config.yaml",
        "devel_version: \"4.1\"\nrelease_version: \"4.0\"\n");
    onCran(sandbox, description("gear", "1.0", "Imports: Genes"), Map.of());
    onBioconductor(sandbox, "4.0/data/annotation", description("Genes", "2.0", "Imports: cog"));
    onCran(sandbox, description("cog", "1.0"), Map.of());
    assertThat(sandbox.run("cran", "-r", "gear").succeeded().variables())
        .containsExactly("r-cog", "r-genes", "r-gear");
    Result genes = sandbox.run("cran", "-ra", "bioconductor", "Genes");
    assertThat(genes.variables()).containsExactly("r-cog", "r-genes");
    assertThat(genes.field("source"))
        .contains("(bioconductor-uri \"Genes\" version 'annotation \"4.0\")");
    assertThat(sandbox.run("cran", "-a", "bioconductor", "Genes@1.0").err()).contains("1.0", "2.0");
  }

  @Test
  void updateStaysWithBioconductor() {
    onCran(sandbox, description("Genes", "0.1"), Map.of());
    onBioconductor(sandbox, "release/bioc", description("Genes", "2.0"));
    sandbox.run("cran", "-a", "bioconductor", "-i", "mine.scm", "Genes").succeeded();
    onBioconductor(sandbox, "release/bioc", description("Genes", "2.2"));
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm"))
        .contains("\"2.2\"", "(bioconductor-uri \"Genes\" version)");
  }

  @Test
  void theArchiveHasOldVersionsAndRemovedPackages() {
    sandbox
        .serve(
            CRAN + "web/packages/gear/index.html",
            "<p>Package gear was removed from the CRAN repository.</p>")
        .serve(
            CRAN + "src/contrib/Archive/gear/",
            "<a href=\"gear_0.9.tar.gz\">x</a><a href=\"gear_0.10.tar.gz\">y</a>");
    for (String version : List.of("0.9", "0.10")) {
      sandbox.serve(
          CRAN + "src/contrib/Archive/gear/gear_" + version + ".tar.gz",
          tarball(description("gear", version), Map.of()));
    }
    Result newest = sandbox.run("cran", "gear");
    assertThat(newest.text("version")).isEqualTo("0.10");
    assertThat(newest.err()).contains("no longer lists");
    onCran(sandbox, description("gear", "1.0"), Map.of());
    onCran(sandbox, description("box", "1.0", "Imports: gear (< 0.10)"), Map.of());
    assertThat(sandbox.run("cran", "gear@0.9").text("version")).isEqualTo("0.9");
    assertThat(sandbox.guixHas("r-gear@1.0").run("cran", "--pin-versions", "box").variables())
        .containsExactly("r-gear-0.9", "r-box");
  }

  @Test
  void theWebPageStandsInForAMissingDescription() {
    sandbox
        .serve(
            CRAN + "web/packages/gear/index.html",
            "<table><tr><td>Version:</td><td>1.1</td></tr><tr><td>Depends:</td><td>R (&ge; 2.1)</td></tr></table>")
        .serve(CRAN + "src/contrib/gear_1.1.tar.gz", tarball(description("gear", "1.1"), Map.of()));
    assertThat(sandbox.run("cran", "gear").text("home-page")).isEqualTo(CRAN + "package=gear");
  }

  @Test
  void aGitRepositoryIsImportedAndFollowed() {
    GitFixture repository =
        new GitFixture()
            .commit(
                Map.of(
                    "DESCRIPTION",
                    description("gear", "1.0", "Suggests: testthat"),
                    "tests/testthat/test-a.R",
                    ""));
    sandbox.guixHas("r-testthat").serve("https://example.org/ann/gear", repository);
    sandbox.run("cran", "-a", "git", "-i", "mine.scm", "https://example.org/ann/gear").succeeded();
    assertThat(sandbox.read("mine.scm"))
        .contains(repository.head(), "(native-inputs (list r-testthat))");
    repository.commit(Map.of("DESCRIPTION", description("gear", "1.1")));
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm")).contains(repository.head(), "(git-version \"1.1\"");
  }

  @Test
  void styleAndLicensePrefix() {
    onCran(sandbox.guixHas("r-cog"), description("gear", "1.0", "Imports: cog"), Map.of());
    Result result = sandbox.run("cran", "--style=specification", "-p", "l:", "gear");
    assertThat(result.field("propagated-inputs"))
        .isEqualTo("(list (specification->package \"r-cog\"))");
    assertThat(result.field("license")).isEqualTo("l:gpl2+");
  }

  @Test
  void mercurialIsRefused() {
    Result result = sandbox.run("cran", "-a", "hg", "https://example.org/gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("Mercurial", "hint:");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,UTF-8,Żółw",
    "UTF-16,UTF-8,Żółw",
    "ISO-8859-2,latin2,Żółw",
    "ISO-8859-1,latin1,Façade"
  })
  void aLocalProjectIsReadInItsEncoding(String charset, String declared, String word) {
    sandbox.write(
        "gear/DESCRIPTION",
        description("gear", "1.0", "Encoding: " + declared, "Title: " + word + " Tools")
            .replace("\n", "\r\n")
            .getBytes(Charset.forName(charset)));
    for (String operand : List.of("./gear", "gear/DESCRIPTION")) {
      Result result = sandbox.run("cran", operand);
      assertThat(result.text("synopsis")).isEqualTo(word + " tools");
      assertThat(result.field("source")).startsWith("(local-file");
    }
  }

  @Test
  void aBrokenDescriptionIsLocated() {
    sandbox.write("gear/DESCRIPTION", "Package: gear\nVersion: 1.0\nImports: cog belt\n");
    assertThat(sandbox.run("cran", "./gear").err()).contains("DESCRIPTION:3:1", "found 'cog belt'");
  }

  @Test
  void testsAndVignettesThatNeedWhatGuixLacksAreLeftOut() {
    sandbox.guixHas("r-testthat", "r-cog");
    onCran(
        sandbox,
        description("gear", "1.0", "Suggests: testthat, rare, cog"),
        Map.of(
            "tests/testthat/test-a.R",
            "rare::f()",
            "tests/testthat/test-b.R",
            "tools::R_user_dir('gear')",
            "tests/plain.R",
            "library(rare)",
            "vignettes/a.Rmd",
            "```{r}\nlibrary(rare); cog::f()\n```"));
    Result result = sandbox.run("cran", "gear");
    assertThat(result.field("arguments"))
        .contains(
            "#:skipped-tests '(\"test-a.R\")",
            "(delete-file \"tests/plain.R\")",
            "#:test-types #~(list \"tests\")",
            "set-HOME");
    assertThat(result.field("native-inputs")).isEqualTo("(list r-cog r-testthat)");
  }

  @Test
  void javaScriptIsMinifiedAnewWhereItsSourceIsThere() {
    sandbox.guixHas("esbuild");
    onCran(
        sandbox,
        description("gear", "1.0"),
        Map.of("inst/a.js", "", "inst/a.min.js", "", "inst/b.min.js", ""));
    Result result = sandbox.run("cran", "gear");
    assertThat(result.field("arguments")).contains("\"esbuild\"", "(list \"inst/a\")");
    assertThat(result.field("native-inputs")).contains("esbuild");
    assertThat(result.err()).contains("such as inst/b.min.js");
  }

  @Test
  void bioconductorIsTakenInGuixsReleaseAndVersionsAreSoughtInTheOthers() {
    sandbox
        .guixHas("r-biocversion@3.20.0")
        .serve("https://bioconductor.org/config.yaml", "release_version: \"3.23\"\n");
    Map.of("3.17", "1.0", "3.20", "2.0", "3.21", "2.2", "3.23", "3.0")
        .forEach(
            (release, version) ->
                onBioconductor(sandbox, release + "/bioc", description("Genes", version)));
    onBioconductor(sandbox, "3.18/bioc", description("Dropped", "0.9"));
    Result usual = sandbox.run("cran", "-a", "bioconductor", "Genes");
    assertThat(usual.text("version")).isEqualTo("2.0");
    assertThat(usual.field("source")).contains("(bioconductor-uri \"Genes\" version)");
    Map.of("Genes@1.0", "3.17", "Genes@2.2", "3.21", "Genes@3.0", "3.23", "Dropped@0.9", "3.18")
        .forEach(
            (operand, release) -> {
              Result other = sandbox.run("cran", "-a", "bioconductor", operand);
              assertThat(other.field("source")).contains("'bioc \"" + release + "\")");
              assertThat(other.err())
                  .contains("comes from Bioconductor " + release + ", but Guix is on 3.20");
            });
  }

  @Test
  void bioconductorsSettingsAreOptional() {
    onBioconductor(sandbox, "release/bioc", description("Genes", "2.0"));
    sandbox
        .server()
        .stubFor(get(urlMatching(".*/config.yaml")).willReturn(aResponse().withStatus(502)));
    assertThat(sandbox.run("cran", "-a", "bioconductor", "Genes").succeeded().err())
        .contains("going on without");
  }
}
