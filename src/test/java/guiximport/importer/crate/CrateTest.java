package guiximport.importer.crate;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.common.cargo.CrateNames;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrateTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private CrateFixture frob() {
    return new CrateFixture(sandbox, "frob_cli")
        .about("Fast knob turner", "MIT/Apache-2.0")
        .needing("knob");
  }

  @Test
  void anApplicationComesWithItsSourcesAndLibraries() {
    sandbox.guixHas("openssl", "zlib", "pkg-config");
    frob().needing("rust-ini", "openssl-sys", "libz-sys", "windows-sys").release("1.0.0", false);
    sandbox.run("crate", "--module=(my apps)", "frob_cli").matchesGolden("crate/application.scm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "''; 1.10.0",
        "@1; 1.10.0",
        "@1.2.0; 1.2.0",
        "@~1.2; 1.2.5",
        "@>=1, <1.2.5; 1.2.0",
        "@2.0.0-rc.1; 2.0.0-rc.1"
      })
  void choosesAVersion(String range, String version) {
    CrateFixture frob = frob().release("1.11.0", true);
    Stream.of("1.2.0", "1.2.5", "1.10.0", "2.0.0-rc.1")
        .forEach(number -> frob.release(number, false));
    assertThat(sandbox.run("crate", "--allow-yanked", "frob_cli" + range).text("version"))
        .isEqualTo(version);
  }

  @Test
  void aYankedReleaseMustBeAllowedAndIsMarked() {
    frob().release("1.0.0", true);
    assertThat(sandbox.run("crate", "frob_cli").err()).contains("--allow-yanked");
    assertThat(sandbox.run("crate", "frob_cli", "--allow-yanked").succeeded().out())
        .contains("-yanked.tar.gz", "(crate-version-yanked? . #t)");
  }

  @ParameterizedTest
  @CsvSource({
    "(MIT OR Apache-2.0) AND Zlib,(list license:expat license:asl2.0 license:zlib)",
    "Apache-2.0 WITH LLVM-exception,license:asl2.0"
  })
  void licenceExpressions(String expression, String licenses) {
    frob().about("Knob turner", expression).release("1.0.0", false);
    assertThat(sandbox.run("crate", "frob_cli").field("license")).isEqualTo(licenses);
  }

  @Test
  void anArchiveMustMatchItsChecksum() {
    frob().release("1.0.0", false);
    sandbox.serve(CrateNames.archive("frob_cli", "1.0.0"), Packed.tarGz("x", Map.of("a", "")));
    Result result = sandbox.run("crate", "frob_cli");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("SHA-256");
  }

  @Test
  void aLibraryWithoutALockFileIsExplained() {
    CrateFixture frob = frob();
    frob.files.clear();
    frob.files.put("src/lib.rs", "");
    frob.release("1.0.0", false);
    Result result = sandbox.run("crate", "frob_cli");
    assertThat(result.err()).contains("is a library", "cargo generate-lockfile");
    assertThat(result.field("arguments")).isEmpty();
  }

  @Test
  void updateFollowsTheNewLockFile() {
    CrateFixture frob = frob().release("1.0.0", false);
    sandbox.run("crate", "-i", "apps.scm", "frob_cli").succeeded();
    frob.needing("dial").release("1.1.0", false);
    sandbox.freshCache().run("update", "apps.scm").succeeded();
    assertThat(sandbox.read("apps.scm"))
        .contains("(define rust-dial-1.0.0", "(list rust-dial-1.0.0)", "(version \"1.1.0\")");
  }

  @Test
  void updateKeepsTheSourcesWhenTheNewArchiveHasNoLockFile() {
    CrateFixture frob = frob().release("1.0.0", false);
    sandbox.run("crate", "-i", "apps.scm", "frob_cli").succeeded();
    frob.files.remove("Cargo.lock");
    frob.release("1.1.0", false);
    assertThat(sandbox.freshCache().run("update", "apps.scm").succeeded().err())
        .contains("no Cargo.lock");
    assertThat(sandbox.read("apps.scm"))
        .contains("(define rust-knob-1.0.0", "(list rust-knob-1.0.0)");
  }

  @Test
  void aLocalProjectInheritsFromItsWorkspace() {
    sandbox
        .write(
            "frob/Cargo.toml",
            "[workspace.package]\nversion = \"0.3.0\"\n[package]\nname = \"frob\"\nversion.workspace = true\n")
        .write("frob/Cargo.lock", CrateFixture.locked("knob", "1.0.0", CrateFixture.CRATES_IO));
    Result result = sandbox.run("crate", "--offline", "./frob");
    assertThat(result.text("version")).isEqualTo("0.3.0");
    assertThat(result.out()).contains("(local-file", "(list rust-knob-1.0.0)");
  }
}
