package guiximport.importer.common.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for the projects of every ecosystem. */
class ProjectsTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static final String CABAL = "name: %s\nversion: 1.0\nlibrary\n  build-depends: %s\n";

  /** A command, what it has to print, and its files. */
  static Stream<Arguments> projects() {
    return Stream.of(
        Arguments.of(
            "gem ./p",
            "ruby-cog",
            Map.of(
                "gear.gemspec",
                "require './version'\nGem::Specification.new do |s|\n  s.name = 'gear'\n  s.version = V\n  s.summary = 'Turn ' \\\n    'knöbs'\n  s.add_dependency 'cog'\nend\n",
                "version.rb",
                "V = '1.0'\n")),
        Arguments.of(
            "gem p/Gemfile.lock",
            "ruby-cog",
            Map.of(
                "Gemfile.lock",
                "PATH\n  remote: .\n  specs:\n    cog (1.0)\n",
                "cog.gemspec",
                "Gem::Specification.new 'cog', '1.0' do |s|\nend\n")),
        Arguments.of(
            "cran p/renv.lock",
            "r-cog",
            Map.of(
                "renv.lock",
                "{\"Packages\":\n{\"cog\":{\"Version\":\"1\",\"Source\":\"Local\",\"RemoteUrl\":\".\"}}}\n",
                "DESCRIPTION",
                "Package: cog\nVersion: 1\n")),
        Arguments.of(
            "npm-binary p/package-lock.json",
            "node-cog",
            Map.of(
                "package-lock.json",
                "{\"packages\":\n{\"node_modules/cog\":{\"link\":true,\"resolved\":\"c\"}}}\n",
                "c/package.json",
                "{\"name\":\"cog\",\n\"version\":\"1.0.0\"}\n")),
        Arguments.of(
            "npm-binary ./p",
            "takes cog from c.",
            Map.of(
                "package.json",
                "{\"name\":\"gear\",\"dependencies\":{\"cog\":\"*\"}}\n",
                "pnpm-workspace.yaml",
                "packages:\n- c\n",
                "c/package.json",
                "{\"name\":\"cog\"}\n")),
        Arguments.of(
            "cpan ./p",
            "perl-cog",
            Map.of("META.yml", "name: Gear\nversion: 1.0\nrequires:\n  Cog: 0\n")),
        Arguments.of(
            "cpan ./p",
            "perl-gear",
            Map.of("META.json", "{\"name\":\"Gear\",\n\"version\":\"1.0\"}\n")),
        Arguments.of(
            "elpa ./p",
            "emacs-cog",
            Map.of(
                "gear.el",
                ";;; gear.el --- Turn knöbs\n;; Version: 1.0\n;; Package-Requires: ((cog \"1\"))\n")),
        Arguments.of(
            "opam ./p",
            "takes cog from",
            Map.of(
                "gear.opam",
                "depends: [\"cog\"]\npin-depends: [\"cog.1\" \"./c\"]\n",
                "dune-project",
                "(version 1.0)\n")),
        Arguments.of(
            "hackage ./p",
            "takes cog from",
            Map.of(
                "gear.cabal",
                CABAL.formatted("gear", "cog"),
                "cabal.project",
                "packages: .\n  c\n",
                "c/cog.cabal",
                CABAL.formatted("cog", "base"))),
        Arguments.of(
            "hackage ./p",
            "takes cog from",
            Map.of(
                "gear.cabal",
                CABAL.formatted("gear", "cog"),
                "stack.yaml",
                "packages:\n- c\n",
                "c/cog.cabal",
                CABAL.formatted("cog", "base"))),
        Arguments.of(
            "crate ./p/c",
            "1.2.0",
            Map.of(
                "Cargo.toml",
                "[workspace]\nmembers = [\"c\"]\npackage.version = \"1.2.0\"\n",
                "c/Cargo.toml",
                "[package]\nname = \"cog\"\nversion.workspace = true\n")),
        Arguments.of(
            "go ./p/a",
            "go-example-org-cog",
            Map.of(
                "go.work",
                "use ./a\nuse ./b\n",
                "a/go.mod",
                "module example.org/a\n",
                "a/a.go",
                "package main\nimport \"example.org/b\"\n",
                "b/go.mod",
                "module example.org/b\nrequire example.org/cog v1.0.0\n",
                "b/b.go",
                "package b\nimport \"example.org/cog\"\n")));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void everyFileReadsTheSameHoweverItWasSaved(
      String command, String expected, Map<String, String> files) {
    Function<Function<String, byte[]>, Result> run =
        saved -> {
          files.forEach((name, text) -> sandbox.write("p/" + name, saved.apply(text)));
          return sandbox.run(List.of(command.split(" ")));
        };
    Result plain = run.apply(text -> text.getBytes(UTF_8)).succeeded();
    assertThat(plain.out()).contains(expected);
    assertThat(run.apply(text -> ("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(plain);
    assertThat(run.apply(text -> text.replace("\n", "\r\n").getBytes(UTF_8))).isEqualTo(plain);
    assertThat(
            run.apply(
                text ->
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)))
        .isEqualTo(plain);
    assertThat(run.apply(text -> text.getBytes(StandardCharsets.UTF_16))).isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../cog", "ABSOLUTE"})
  void aRepositorysPathsNeverLeadToTheUsersFiles(String path) {
    sandbox
        .write("cog/DESCRIPTION", "Package: cog\nVersion: 1\n")
        .serve(
            "https://example.org/gear",
            new GitFixture()
                .commit(
                    Map.of(
                        "DESCRIPTION",
                        "Package: gear\nVersion: 1\nImports: cog\nRemotes: local::"
                            + path.replace("ABSOLUTE", sandbox.path("cog").toString())
                            + "\n")));
    Result result = sandbox.run("cran", "-r", "https://example.org/gear");
    assertThat(result.variables()).containsExactly("r-gear");
    assertThat(result.err()).contains("found nothing there");
  }

  @Test
  void theLicenceAtTheTopOfACheckoutCountsButNotOneAboveIt() {
    sandbox
        .write("all/LICENSE", "SPDX-License-Identifier: MIT\n")
        .write("all/js/package.json", "{\"name\":\"gear\",\"version\":\"1.0.0\"}");
    assertThat(sandbox.run("./all/js").out()).doesNotContain("expat");
    assertThat(sandbox.write("all/.git/HEAD", "").run("./all/js").out()).contains("license:expat");
  }

  @ParameterizedTest
  @CsvSource({
    "crates/a, crates/*, true",
    "crates/a/b, crates/*, false",
    "crates/a/b, ./crates/**, true",
    "a.b, a.b/, true",
    "axb, a.b, false",
    "'', ., true"
  })
  void globs(String directory, String glob, boolean listed) {
    assertThat(Projects.isListed(directory, List.of(glob))).isEqualTo(listed);
  }
}
