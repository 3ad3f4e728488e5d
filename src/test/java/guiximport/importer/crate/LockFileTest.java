package guiximport.importer.crate;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.common.cargo.LockFile;
import guiximport.model.Sha256;
import guiximport.testing.Fuzz;
import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockFileTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @Test
  void everyKindOfSource() {
    GitFixture dial = new GitFixture().commit(Map.of("Cargo.toml", "[package]\nname = \"dial\"\n"));
    String git = "git+https://example.org/dial?branch=a%2Fb#" + dial.head();
    sandbox
        .serve("https://example.org/dial", dial)
        .serve(
            "https://cargo.example.org/index/config.json",
            "{\"dl\":\"https://cargo.example.org/{prefix}/{crate}-{version}.crate\"}");
    sandbox.write(
        "Cargo.lock",
        ("version = 4\n"
                + CrateFixture.locked("frob_cli", "1.0.0", "")
                + CrateFixture.locked("dial", "0.3.1", git)
                + CrateFixture.locked("dial_macros", "0.3.1", git)
                + CrateFixture.locked("belt", "2.0.0", "sparse+https://cargo.example.org/index/")
                + CrateFixture.locked(
                    "secret", "1.0.0", "git+ssh://git@example.org/secret#" + dial.head())
                + CrateFixture.locked("Knob_sys", "1.0.0+c.2", "sparse+https://index.crates.io/"))
            .replace("\n", "\r\n"));
    Result result = sandbox.run("crate", "--lockfile", "Cargo.lock");
    result.matchesGolden("crate/sources.scm");
    assertThat(result.err())
        .contains("secret 1.0.0 is left out", "dial_macros is a member of a workspace");
  }

  @Test
  void theFirstFormatKeepsChecksumsApart() {
    Sha256 hash = Sha256.of(new byte[0]);
    LockFile lock =
        LockFile.parse(
            """
        [root]
        name = "frob"
        version = "0.1.0"
        dependencies = ["a 1.0.0 (%1$s)"]
        [[package]]
        name = "a"
        version = "1.0.0"
        source = "%1$s"
        [metadata]
        "checksum a 1.0.0 (%1$s)" = "%2$s"
        """
                .formatted(CrateFixture.CRATES_IO, hash.hex()));
    assertThat(lock.fetched())
        .containsExactly(
            new LockFile.Locked("a", "1.0.0", CrateFixture.CRATES_IO, hash, List.of()));
    assertThat(lock.roots()).containsExactly("frob");
  }

  @Test
  void insertingKeepsTheOtherEntriesAndReplacesItsOwn() {
    for (String[] step :
        new String[][] {{"frob_cli", "knob"}, {"belt", "knob"}, {"frob_cli", "dial"}}) {
      sandbox
          .write("Cargo.lock", CrateFixture.locked(step[1], "1.0.0", CrateFixture.CRATES_IO))
          .run("-i", "crates.scm", "crate", "-f", "Cargo.lock", step[0])
          .succeeded();
    }
    assertThat(sandbox.read("crates.scm").replaceAll("\\s+", " "))
        .containsOnlyOnce("(define rust-knob-1.0.0")
        .containsSubsequence(
            "(define rust-dial-1.0.0",
            "(belt => (list rust-knob-1.0.0)) (frob-cli => (list rust-dial-1.0.0)))");
  }

  @ParameterizedTest
  @CsvSource({
    "[package],expected the [[package]] tables",
    "[[package]],expected a crate's name",
    "[[package,Cargo.lock:1"
  })
  void anotherFileIsRefused(String text, String message) {
    assertThat(sandbox.write("Cargo.lock", text).run("crate", "-f", "Cargo.lock", "frob").err())
        .contains("Cargo.lock", message)
        .hasLineCount(1);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "[[package]]\n",
        "[metadata]\n",
        "name = \"a\"\n",
        "version = \"1.0.0\"\n",
        "checksum = ",
        "dependencies = ",
        "[",
        "]",
        "{",
        "\"",
        "a.",
        "\n");
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsALockFileOrASyntaxError(@ForAll("texts") String text) {
    try {
      assertThat(LockFile.parse(text).packages()).isNotEmpty();
    } catch (SyntaxException e) {
      assertThat(e.reason()).isNotBlank();
    }
  }
}
