package guiximport.importer.opam;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects, and the sources that they pin. */
class PinDependsTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[\"cog.dev\" \"git+https://example.org/wheels.git#v2.0\"]",
        "[[\"cog.dev\" \"git+https://example.org/wheels#v2.0\"]]"
      })
  void aPinnedPackageComesFromItsOwnSource(String pins) {
    sandbox
        .serve(
            "https://example.org/wheels",
            new GitFixture()
                .commit(Map.of("cog.opam", "depends: [\"dune\"]", "belt.opam", ""))
                .tag("v2.0"))
        .write("gear/gear.opam", "depends: [\"dune\" \"cog\"]\npin-depends: " + pins)
        .write("gear/dune-project", "(lang dune 3.0)\n(version 1.4)\n");
    assertThat(flat(sandbox.run("opam", "-r", "./gear")))
        .contains(
            "(name \"ocaml-cog\") (version \"2.0\")",
            "#:package \"cog\"",
            "(name \"ocaml-gear\") (version \"1.4\")",
            "pin-depends takes cog from");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
