package guiximport.importer.crate;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cargo workspaces, and crates with sources of their own. */
class WorkspaceTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static final Map<String, String> FILES =
      Map.of(
          "Cargo.toml",
          """
          [workspace]
          members = ["crates/*", "xtask"]
          exclude = ["crates/lone"]
          [workspace.package]
          version = "1.2.0"
          license = "MIT"
          """,
          "Cargo.lock",
          """
          [[package]]
          name = "cog"
          version = "0.3.0"
          source = "registry+https://github.com/rust-lang/crates.io-index"
          checksum = "%s"
          """
              .formatted("a".repeat(64)),
          "crates/cli/Cargo.toml",
          member("gear"),
          "crates/cli/src/main.rs",
          "",
          "crates/core/Cargo.toml",
          member("gear-core"),
          "crates/core/src/lib.rs",
          "",
          "xtask/Cargo.toml",
          member("xtask"),
          "xtask/src/main.rs",
          "");

  private static String member(String name) {
    return "[package]\nname = \""
        + name
        + "\"\nversion.workspace = true\nlicense.workspace = true\n";
  }

  private void layOut() {
    FILES.forEach((name, text) -> sandbox.write("gear/" + name, text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./gear",
        "./gear/crates/cli",
        "https://example.org/ann/gear",
        "https://example.org/ann/gear/tree/v1.2.0/crates/cli"
      })
  void aMemberInheritsAndIsBuiltFromTheRoot(String operand) {
    layOut();
    sandbox.serve("https://example.org/ann/gear", new GitFixture().commit(FILES).tag("v1.2.0"));
    Result result = sandbox.run("crate", operand);
    assertThat(flat(result))
        .contains(
            "(name \"gear\") (version \"1.2.0\")",
            "license:expat",
            "(crate-source \"cog\" \"0.3.0\"",
            "#:cargo-install-paths ''(\"crates/cli\")",
            "''(\"--release\" \"-p\" \"gear\")")
        .doesNotContain("chdir", "xtask");
    assertThat(result.field("source")).doesNotContain("crates/cli");
  }

  @Test
  void aVirtualRootInstallsAllItsPrograms() {
    layOut();
    sandbox
        .write(
            "gear/crates/admin/Cargo.toml",
            member("gear-admin") + "[[bin]]\nname = \"admin\"\npath = \"admin.rs\"\n")
        .write("gear/crates/tool/Cargo.toml", member("tool") + "publish = false\n")
        .write("gear/crates/tool/src/main.rs", "");
    assertThat(flat(sandbox.run("crate", "./gear")))
        .contains("(name \"gear\")", "''(\"crates/admin\" \"crates/cli\")");
  }

  @Test
  void anExcludedCrateInheritsNothing() {
    layOut();
    Result result =
        sandbox
            .write("gear/crates/lone/Cargo.toml", member("lone"))
            .run("crate", "./gear/crates/lone");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("inherits from a workspace, but none is above it");
  }

  @Test
  void theSourceReachesCratesBesideItAndTheRestIsSaid() {
    sandbox
        .write("all/cog/Cargo.toml", "[package]\nname = \"cog\"\n")
        .write("all/gear/src/main.rs", "")
        .write(
            "all/gear/Cargo.toml",
            """
        [package]
        name = "gear"
        version = "1.0.0"
        [dependencies]
        cog = { path = "../cog" }
        gone = { path = "../gone" }
        [patch.crates-io]
        belt = { git = "https://example.org/belt" }
        """);
    Result result = sandbox.run("crate", "./all/gear");
    assertThat(flat(result))
        .contains("(local-file \"" + sandbox.path("all") + "\"", "(chdir \"gear\")");
    assertThat(result.err())
        .contains(
            "from ../gone, which is not in the source",
            "from https://example.org/belt, which a build cannot reach");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
