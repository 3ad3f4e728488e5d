package guiximport.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.Upstream;
import guiximport.importer.pypi.PypiFixture;
import guiximport.net.Cache;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.source.git.Git;
import guiximport.source.git.RepositoryProject;
import guiximport.testing.GitFixture;
import guiximport.testing.Programs;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperandsTest {
  private static final String DESCRIPTION =
      "Package: gear\nVersion: 1.0\nTitle: Turn Knobs\nDescription: Turns knobs.\nLicense: GPL-3\n";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @ParameterizedTest
  @CsvSource({
    "https://pypi.org/project/Flask/3.1.0/#files,pypi,Flask,3.1.0",
    "pypi.org/project/flask,pypi,flask,''",
    "https://pkg.go.dev/github.com/ann/gear/v2@v2.1.0#section-readme,go,github.com/ann/gear/v2,v2.1.0",
    "https://CRAN.R-project.org/package=data.table,cran,data.table,''",
    "https://cran.r-project.org/web/packages/R6/index.html,cran,R6,''",
    "https://bioconductor.org/packages/release/bioc/html/limma.html,cran,limma,''",
    "https://rubygems.org/gems/rake/versions/13.0.1,gem,rake,13.0.1",
    "https://metacpan.org/pod/Try::Tiny,cpan,Try::Tiny,''",
    "https://metacpan.org/release/ANN/Try-Tiny-0.31,cpan,Try-Tiny,0.31",
    "https://hackage.haskell.org/package/base64-bytestring-1.2.1.0,hackage,base64-bytestring,1.2.1.0",
    "https://crates.io/crates/ripgrep,crate,ripgrep,''",
    "https://melpa.org/#/magit,elpa,magit,''",
    "https://www.npmjs.com/package/@ann/gear/v/1.0.0,npm-binary,@ann/gear,1.0.0"
  })
  void aRegistrysPageNamesItsPackage(String url, String importer, String name, String version) {
    assertThat(Upstream.ofPage(url)).contains(new Upstream.Page(importer, name, version));
  }

  @Test
  void aPageWorksWithOrWithoutItsImporterButNotWithAnother() {
    PypiFixture.plain("gear", "1.0").publish(sandbox);
    String page = "https://pypi.org/project/gear/";
    assertThat(List.of(sandbox.run("-t", page), sandbox.run("pypi", page, "-t")))
        .containsOnly(sandbox.run("-t", "pypi", "gear").succeeded());
    assertThat(sandbox.run("gem", page).err()).contains("run 'guix-import pypi gear'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"./gear", "gear", "gear/", "gear/DESCRIPTION"})
  void theManifestChoosesTheImporter(String operand) {
    assertThat(
            sandbox
                .write("gear/DESCRIPTION", DESCRIPTION)
                .write("gear/mode.el", "")
                .write("gear/renv.lock", "")
                .run(operand)
                .variables())
        .containsExactly("r-gear");
  }

  @Test
  void aGoProgramIsKnownByItsFiles() {
    assertThat(
            sandbox
                .write("gear/go.mod", "module example.org/gear\n")
                .write("gear/cmd/turn/main.go", "package main\n")
                .run("gear/cmd/turn")
                .variables())
        .containsExactly("turn");
  }

  @Test
  void aPathWithExtrasIsPythons() {
    assertThat(
            sandbox
                .write(
                    "gear/pyproject.toml",
                    "[project]\nname = 'gear'\nversion = '1'\noptional-dependencies.fast = ['cog']\n")
                .run("./gear[fast]")
                .out())
        .contains("python-cog");
  }

  @Test
  void severalManifestsGiveTheCommandsToChooseFrom() {
    Result result = sandbox.write("both/go.mod", "").write("both/Cargo.toml", "").run("./both");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("'guix-import go ./both' or 'guix-import crate ./both'");
  }

  @ParameterizedTest
  @CsvSource({
    "'',v1.10",
    ".git/,v1.10",
    "/tree/feature/x,feature/x",
    "/tree/v1.9/r/gear,v1.9",
    "/-/blob/main/r/gear/DESCRIPTION?plain=1,main",
    "/src/branch/main/r,main"
  })
  void aRepositorysAddressNamesARevisionAndADirectory(String rest, String revision) {
    sandbox.serve(
        "https://example.org/ann/gear",
        new GitFixture()
            .commit(Map.of("r/gear/DESCRIPTION", DESCRIPTION))
            .tag("v1.9")
            .tag("v1.10")
            .tag("v2.0-rc1")
            .branch("feature/x"));
    Http http =
        new Http(
            new Cache(sandbox.path("cache"), warning -> {}),
            Mirror.of(sandbox.address(), sandbox.path("")),
            Http.Policy.USUAL,
            Map.of(),
            Sandbox.BRISK,
            line -> {});
    RepositoryProject project =
        RepositoryProject.at(new Git(http), "https://example.org/ann/gear" + rest);
    assertThat(project.revision()).isEqualTo(revision);
    assertThat(project.tree(Selection.NONE).has("DESCRIPTION")).isEqualTo(rest.contains("r/gear"));
  }

  @ParameterizedTest
  @CsvSource({
    "yarn.lock,npm install --package-lock-only",
    "environment.yml,pip list",
    "pdm.lock,pdm export",
    "Gemfile,bundle lock"
  })
  void aFileThatWeDoNotReadIsNamedForWhatItIs(String file, String hint) {
    sandbox.write(file, "");
    assertThat(
            List.of(
                sandbox.run(file),
                sandbox.run("pypi", "./" + file),
                sandbox.run("pypi", "--requirements=" + file),
                sandbox.run(".")))
        .allSatisfy(result -> assertThat(result.err()).contains("which we do not read", hint));
  }

  @Test
  void aPathIsNeverLookedUpAsAName() {
    assertThat(sandbox.write("here/a", "").run("gnu", "./here").err())
        .contains("reads its registry only");
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void aManifestHasTheNewDefinitionsAndWhatGuixHas() {
    PypiFixture.plain("gear", "1.0")
        .publish(sandbox.guixHas("python", "python-setuptools", "python-belt"));
    sandbox
        .write("requirements.txt", "gear\nbelt\n")
        .run("--format=manifest", "pypi", "--requirements=requirements.txt")
        .matchesGolden("core/manifest.scm");
  }

  @Test
  void aCheckoutsVersionIsThatOfItsNearestTag() {
    Programs.assume("git");
    sandbox.write("p/sub/a", "");
    for (String command :
        List.of(
            "init -q",
            "add .",
            "commit -qm a",
            "tag -am a gear-v1.2",
            "commit -qm b --allow-empty",
            "tag nightly")) {
      Programs.run(sandbox.path("p"), ("git " + command).split(" "));
    }
    assertThat(LocalProject.at(sandbox.path("p/sub")).taggedVersion()).contains("1.2");
  }
}
