package guiximport.importer.hackage;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sources that a project gives for its dependencies. */
class ProjectFileTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static String cabal(String name, String needs) {
    return "name: " + name + "\nversion: 1.0\nlibrary\n  build-depends: " + needs + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cabal.project | packages: gear\\nsource-repository-package\\n  type: git\\n  location: https://example.org/wheels\\n  tag: v1.0\\n  subdir: lib | (chdir \"lib\")",
        "cabal.project | packages: */*.cabal | /all/other\"",
        "stack.yaml | extra-deps:\\n- git: https://example.org/wheels\\n  commit: v1.0\\n  subdirs: [lib] | (chdir \"lib\")",
        "stack.yaml | packages: [gear, other] | /all/other\""
      })
  void aDependencyComesFromItsOwnSource(String file, String text, String source) {
    sandbox
        .serve(
            "https://example.org/wheels",
            new GitFixture().commit(Map.of("lib/cog.cabal", cabal("cog", "base"))).tag("v1.0"))
        .write("all/gear/gear.cabal", cabal("gear", "base, cog"))
        .write("all/other/cog.cabal", cabal("cog", "base"))
        .write("all/" + file, text.replace("\\n", "\n"));
    assertThat(flat(sandbox.run("hackage", "-r", "./all/gear")))
        .contains("(name \"ghc-cog\")", source, file + " takes cog from");
  }

  @Test
  void packageYamlIsNoCabalFile() {
    sandbox.write("gear/package.yaml", "name: gear\nversion: 2.0\n");
    assertThat(sandbox.run("hackage", "gear/package.yaml").err()).contains("run hpack");
    assertThat(
            sandbox
                .write("gear/gear.cabal", cabal("gear", "base"))
                .run("hackage", "gear/package.yaml")
                .text("version"))
        .isEqualTo("1.0");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
