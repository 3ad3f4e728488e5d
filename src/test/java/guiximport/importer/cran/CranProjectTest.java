package guiximport.importer.cran;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Remotes, lock files, and packages below the top of a repository. */
class CranProjectTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private final GitFixture cog =
      new GitFixture("main")
          .commit(
              Map.of(
                  "DESCRIPTION",
                  CranFixture.description("cog", "2.0.9000"),
                  "pkg/DESCRIPTION",
                  CranFixture.description("cog", "2.0.9000")))
          .tag("v2");

  @BeforeEach
  void publish() {
    CranFixture.onCran(sandbox, CranFixture.description("cog", "1.0"), Map.of());
    sandbox.serve("https://github.com/ann/cog", cog).serve("https://gitlab.com/ann/wheels", cog);
  }

  private void project(String remotes) {
    sandbox.write(
        "gear/DESCRIPTION",
        CranFixture.description("gear", "1.0", "Imports: cog", "Remotes: " + remotes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ann/cog",
        "github::ann/cog@v2",
        "ann/cog/pkg@main",
        "gitlab::ann/wheels",
        "cog=git::https://gitlab.com/ann/wheels.git@v2",
        "local::../cog"
      })
  void aRemoteIsNotCransNamesake(String remote) {
    project(remote);
    sandbox.write("cog/DESCRIPTION", CranFixture.description("cog", "2.0.9000"));
    assertThat(flat(sandbox.run("cran", "-r", "./gear")))
        .contains("2.0.9000", "DESCRIPTION takes cog from")
        .doesNotContain("cran-uri");
  }

  @Test
  void guixsNamesakeStandsInWithAWarningUntilVersionsArePinned() {
    project("ann/cog");
    sandbox.guixHas("r-cog@1.0");
    assertThat(sandbox.run("cran", "-r", "./gear").err())
        .contains("needs r-cog from https://github.com/ann/cog, but Guix has 1.0");
    assertThat(sandbox.run("cran", "--pin-versions", "./gear").field("propagated-inputs"))
        .contains("r-cog-2.0.9000");
  }

  @Test
  void aRemoteThatCannotBeReadIsSaid() {
    project("svn::https://example.org/cog");
    assertThat(sandbox.run("cran", "./gear").err())
        .contains("svn::https://example.org/cog, which could not be read");
  }

  @Test
  void aPackageBelowTheTopIsEntered() {
    assertThat(flat(sandbox.run("cran", "https://github.com/ann/cog/tree/v2/pkg")))
        .contains("(chdir \"pkg\")", "(commit \"v2\")");
  }

  private Result locked(String fields) {
    return sandbox
        .write(
            "renv.lock",
            ("{'R':{'Repositories':[{'Name':'ours','URL':'https://r.example.org'}]},'Packages':{'utils':{'Version':'4.5.0'},'cog':{"
                    + fields
                    + "}}}")
                .replace('\'', '"'))
        .run("renv.lock");
  }

  @Test
  void aLockFileGivesVersionsAndHashes() {
    sandbox.serve(
        CranFixture.CRAN + "src/contrib/Archive/cog/cog_0.9.tar.gz",
        CranFixture.tarball(CranFixture.description("cog", "0.9"), Map.of()));
    String entry = "'Version':'0.9','Source':'Repository','Repository':'RSPM','Hash':";
    Result right = locked(entry + "'759805dcb87d41bb4a146d461a9a1951'");
    assertThat(right.text("version")).isEqualTo("0.9");
    assertThat(right.err()).doesNotContain("hash");
    assertThat(locked(entry + "'abc'").err()).contains("does not give the lock file's hash abc");
  }

  @Test
  void aLockFileHasSourcesOfItsOwn() {
    assertThat(
            flat(
                locked(
                    "'Version':'2.0.9000','Source':'GitHub','RemoteHost':'api.github.com','RemoteUsername':'ann','RemoteRepo':'cog','RemoteSubdir':'pkg','RemoteSha':'"
                        + cog.head()
                        + "'")))
        .contains("https://github.com/ann/cog", "(chdir \"pkg\")");
    sandbox.serve(
        "https://r.example.org/src/contrib/cog_1.0.tar.gz",
        CranFixture.tarball(CranFixture.description("cog", "1.0"), Map.of()));
    assertThat(flat(locked("'Version':'1.0','Source':'Repository','Repository':'ours'")))
        .contains("https://r.example.org/src/contrib/cog_");
    Result unknown = locked("'Version':'1.0','Source':'unknown'");
    assertThat(unknown.status()).isEqualTo(1);
    assertThat(unknown.err()).contains("the source 'unknown', which cannot be imported");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
