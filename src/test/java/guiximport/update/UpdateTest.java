package guiximport.update;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.pypi.PypiFixture;
import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.net.URI;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateTest {
  private static final String FILE =
      """
      (define-module (mine)
        #:use-module ((guix licenses) #:prefix license:)
        #:use-module (guix packages))

      ;; Written by hand.
      (define-public python-gear
        (package
          (name "python-gear")
          (version "1.0")                     ;keep in step with the firmware
          (source (origin
                    (method url-fetch)
                    (uri (pypi-uri "gear" version))
                    (sha256 (base32 "0000000000000000000000000000000000000000000000000000"))
                    (patches (list (local-file "gear.patch")))))
          (build-system pyproject-build-system)
          (arguments (list #:phases #~(modify-phases %%standard-phases (delete 'sanity-check))))
          %s
          (home-page "https://example.org/gear")
          (synopsis "My own words")
          (description "My own words.")
          (license license:expat)))
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void publish() {
    sandbox.guixHas("python-setuptools", "python-belt", "python-cog", "python-pin");
    PypiFixture.plain("gear", "1.0", "belt", "cog").release("2.0", "cog", "pin").publish(sandbox);
  }

  private Result update(String inputs, String... options) {
    sandbox.write("mine.scm", FILE.formatted(inputs));
    return sandbox.run(Stream.concat(Stream.of("update", "mine.scm"), Stream.of(options)).toList());
  }

  @Test
  void handEditsSurviveAndTheDiffSaysTheSame() {
    String inputs =
        "(propagated-inputs\n     (list python-belt\n           ;; The cog is patched.\n           python-cog\n           python-extra))                ;upstream forgot it";
    update(inputs, "--dry-run").matchesGolden("core/update.diff");
    assertThat(sandbox.read("mine.scm")).isEqualTo(FILE.formatted(inputs));
    assertThat(update(inputs).succeeded().err())
        .isEqualTo(
"""
guix-import: python-gear: 1.0 -> 2.0
guix-import: warning: python-gear: its patches may no longer apply
guix-import: 1 updated, 0 current, 0 overtaken, 0 left alone, 0 failed
""");
    new Result(0, sandbox.read("mine.scm"), "").matchesGolden("core/updated.scm");
    assertThat(sandbox.run("update", "mine.scm").err()).contains("nothing to update");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(propagated-inputs (list python-belt python-cog))|(list python-cog python-pin)",
        "(propagated-inputs (list python-belt))|(list python-pin)",
        "(propagated-inputs (list python-belt ;old\\n))|(list python-pin)",
        "(propagated-inputs (list zlib ;why\\n python-belt))|(list python-pin zlib)",
        "(propagated-inputs (list python-belt\\n python-cog\\n zlib))|(list python-cog python-pin zlib)",
        "(propagated-inputs (list python-belt\\n zlib))|(list python-pin zlib)",
        "(propagated-inputs (list python-a\\n python-belt))|(list python-a python-pin)",
        "(propagated-inputs (list `(,glib \"bin\") python-belt))|(list `(,glib \"bin\") python-pin)",
        "(propagated-inputs (list (specification->package \"python-belt\")))|(list (specification->package \"python-pin\"))",
        "(inputs (list python-pin python-belt))|''",
        "(outputs (list \"out\"))|(list python-pin)"
      })
  void onlyWhatUpstreamChangedIsChanged(String before, String after) {
    update(before.replace("\\n", "\n")).succeeded();
    assertThat(new Result(0, sandbox.read("mine.scm"), "").field("propagated-inputs"))
        .isEqualTo(after);
  }

  @Test
  void inputsThatAreComputedAreLeftToTheUser() {
    assertThat(update("(propagated-inputs (append common (list python-belt)))").succeeded().err())
        .contains("not a plain list; please add python-pin, remove python-belt");
  }

  @Test
  void recursionInsertsWhatIsNewlyNeeded() {
    PypiFixture.plain("gear", "1.0", "unwanted")
        .release("2.0", "unwanted", "axle")
        .publish(sandbox);
    PypiFixture.plain("axle", "1.0", "bolt").publish(sandbox);
    PypiFixture.plain("bolt", "1.0").publish(sandbox);
    PypiFixture.plain("unwanted", "1.0").publish(sandbox);
    update("", "-r").succeeded();
    assertThat(new Result(0, sandbox.read("mine.scm"), "").variables())
        .containsExactly("python-axle", "python-bolt", "python-gear");
  }

  @Test
  void packagesUpdatedTogetherDoNotHoldEachOtherBack() {
    PypiFixture.plain("gear", "1.0")
        .release("2.0", "axle>=2")
        .publish(
            sandbox.guixHas(
                "python-axle-2", "python-axle", "2.0", URI.create("https://example.org")));
    PypiFixture.plain("axle", "1.0").release("2.0").publish(sandbox);
    sandbox.write(
        "mine.scm",
        FILE.formatted("")
            + FILE.formatted("").substring(FILE.indexOf(";; Written")).replace("gear", "axle"));
    assertThat(sandbox.run("update", "mine.scm").succeeded().err()).doesNotContain("but Guix has");
    assertThat(sandbox.read("mine.scm")).contains("(propagated-inputs (list python-axle))");
  }

  @Test
  void aGitSourceStaysOne() {
    sandbox.serve(
        "https://example.org/gear",
        new GitFixture().commit(Map.of("B.txt", "old")).tag("v1.0").commit(Map.of()).tag("v2.0"));
    sandbox.write(
        "mine.scm",
        FILE.formatted("")
            .replace(
                "(pypi-uri \"gear\" version)",
                "(git-reference (url \"https://example.org/gear\") (commit (string-append \"v\" version)))"));
    sandbox.run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm"))
        .contains(
            "(version \"2.0\")",
            "(commit (string-append \"v\" version))",
            "0sjjj9z1dhilhpc8pq4154czrb79z9cm044jvn75kxcjv6v5l2m5");
  }

  @Test
  void aRenamedArchiveIsFollowed() {
    PypiFixture project = PypiFixture.plain("gear", "1.0");
    project
        .file(
            "2.0",
            "Gear-2.0.zip",
            Packed.zip("Gear-2.0", Map.of("PKG-INFO", project.pkgInfo("2.0"))),
            "")
        .publish(sandbox);
    update("").succeeded();
    assertThat(sandbox.read("mine.scm"))
        .contains(
            "(uri (pypi-uri \"Gear\" version \".zip\"))",
            "(native-inputs (list unzip))",
            "#:use-module (gnu packages compression)");
  }

  @Test
  void whatCannotBeUnderstoodIsNamedAndLeftAlone() {
    String others =
        "(define-public made (make-it))\n"
            + FILE.formatted("")
                .substring(FILE.indexOf(";; Written"))
                .replace("define-public python-gear", "define-public computed")
                .replace("\"1.0\"", "(package-version made)")
            + FILE.formatted("")
                .substring(FILE.indexOf(";; Written"))
                .replace("define-public python-gear", "define-public python-gear-1");
    sandbox.write("mine.scm", FILE.formatted("") + others);
    assertThat(sandbox.run("update", "mine.scm").succeeded().err())
        .contains(
            "made: left alone",
            "computed: left alone, as its version",
            "python-gear-1: left alone",
            "python-gear: 1.0 -> 2.0");
    assertThat(sandbox.read("mine.scm")).endsWith(others);
    Result named = sandbox.run("update", "mine.scm", "computed", "python-geer");
    assertThat(named.status()).isEqualTo(1);
    assertThat(named.err()).contains("error: computed: left alone", "did you mean 'python-gear'?");
  }
}
