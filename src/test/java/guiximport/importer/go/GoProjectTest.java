package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Modules that are read from a directory or a repository, with those that they take from the same
 * source.
 */
class GoProjectTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static final String COG = "require example.org/cog v1.0.0\n";

  private static String code(String name, String imported) {
    return "package " + name + "\nimport _ \"" + imported + "\"\n";
  }

  private void program(String directory, String module, String replaced, String by) {
    sandbox
        .write(
            directory + "/go.mod",
            "module "
                + module
                + "\nrequire "
                + replaced
                + " v0.0.0\nreplace "
                + replaced
                + " => "
                + by
                + "\n")
        .write(directory + "/main.go", code("main", replaced));
    library(directory + "/" + by, replaced);
  }

  private void library(String directory, String module) {
    sandbox
        .write(directory + "/go.mod", "module " + module + "\n" + COG)
        .write(directory + "/lib.go", code("lib", "example.org/cog"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "example.org/gear/lib | ./lib | ",
        "example.org/other | ./third/other | (copy-recursively \"src/example.org/gear/third/other\" \"src/example.org/other\")",
        "lib | ./lib | (copy-recursively \"src/example.org/gear/lib\" \"src/lib\")",
        "example.org/lib | ../lib | ",
        "example.net/lib | ../lib | (copy-recursively (string-append source \"/lib\") \"src/example.net/lib\")"
      })
  void aModuleInTheSourceGivesItsInputs(String module, String directory, @Nullable String phase) {
    program("all/gear", "example.org/gear", module, directory);
    Result result = sandbox.run("go", "./all/gear");
    assertThat(result.field("inputs")).isEqualTo("(list go-example-org-cog)");
    assertThat(flat(result))
        .contains(phase == null ? "" : phase)
        .doesNotContain("remove-submodules", phase == null ? "place-modules" : "snippet");
    assertThat(result.field("source"))
        .contains("\"" + sandbox.path(directory.startsWith("..") ? "all" : "all/gear") + "\"");
  }

  @Test
  void aWorkspaceReplacesWhatItUses() {
    library("all/lib", "example.org/lib");
    sandbox
        .write("all/go.work", "go 1.22\nuse (\n\t./gear // The program.\n\t\"./lib\"\n)\n")
        .write("all/gear/go.mod", "module example.org/gear\n")
        .write("all/gear/main.go", code("main", "example.org/lib"));
    assertThat(sandbox.run("go", "./all/gear").field("inputs"))
        .isEqualTo("(list go-example-org-cog)");
    assertThat(sandbox.run("go", "./all").err()).contains("is a workspace", "./lib, ./gear");
  }

  @Test
  void aDirectoryThatIsNotThereIsSaid() {
    sandbox
        .write(
            "gear/go.mod",
            "module example.org/gear\n" + COG + "replace example.org/cog => ../cog\n")
        .write("gear/main.go", code("main", "example.org/cog"));
    assertThat(sandbox.run("go", "./gear").err())
        .contains("the directory ../cog, which is not in the source");
  }

  @ParameterizedTest
  @CsvSource({
    "'', example.org/gear, 1.2.0",
    "/tree/v1.2.0/cmd/turn, example.org/gear/cmd/turn, 1.2.0",
    "/tree/main, example.org/gear, 1.2.1-0.",
    "/tree/sub/v0.3.0/sub, example.org/gear/sub, 0.3.0"
  })
  void goModNamesTheModuleAndTheRevisionItsVersion(String page, String importPath, String version) {
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "go.mod",
                "module example.org/gear\n",
                "gear.go",
                "package gear\n",
                "cmd/turn/main.go",
                "package main\n",
                "LICENSE",
                "SPDX-License-Identifier: MIT\n"));
    GitFixture fork = new GitFixture("main").commit(files).tag("v1.2.0");
    files.putAll(
        Map.of("sub/go.mod", "module example.org/gear/sub\n", "sub/sub.go", "package sub\n"));
    sandbox.serve("https://example.net/bob/fork", fork.commit(files).tag("sub/v0.3.0"));
    Result result = sandbox.run("go", "https://example.net/bob/fork" + page);
    assertThat(flat(result))
        .contains(
            "(url \"https://example.net/bob/fork\")",
            "#:import-path \"" + importPath + "\"",
            "(version \"" + version,
            "license:expat");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
