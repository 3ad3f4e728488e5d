package guiximport.update;

import static guiximport.update.Channels.HEADER;
import static guiximport.update.Channels.PYPI;
import static guiximport.update.Channels.body;
import static guiximport.update.Channels.define;
import static guiximport.update.Channels.definition;
import static guiximport.update.Channels.snapshot;
import static guiximport.update.Channels.tagged;
import static guiximport.update.Channels.update;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.pypi.PypiFixture;
import guiximport.model.Sha256;
import guiximport.testing.GitFixture;
import guiximport.testing.Programs;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.testing.ScriptedGuix;
import guiximport.text.Json;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefresherTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void publish() {
    sandbox.guixHas(
        "python-setuptools", "python-hatchling", "python-belt", "python-cog", "python-pin");
    PypiFixture.plain("gear", "1.0", "belt", "cog").release("2.0", "cog").publish(sandbox);
  }

  private String file() {
    return sandbox.read("mine.scm");
  }

  @ParameterizedTest
  @CsvSource({
    "https://walker.example,false",
    "https://example.org/gearbox,false",
    "http://www.example.org/gear/,true",
    "https://pypi.org/project/Gear/,true"
  })
  void aGuessedNameNeedsTheSameHomePage(String homePage, boolean same) {
    String before =
        definition(
            "python-gear",
            "(string-append \"https://walker.example/gear-\" version \".tar.gz\")",
            "pyproject",
            "(home-page \"" + homePage + "\")");
    String messages = update(sandbox, before).succeeded().err();
    assertThat(file().equals(HEADER + before)).isEqualTo(!same);
    assertThat(messages)
        .contains(same ? "so the source is now" : "has another home page and repository");
  }

  @ParameterizedTest
  @CsvSource({
    "python-gear-1,true",
    "python-gear-0.9-for-cog,true",
    "python-gear/pinned,true",
    "python-gear-for-tests,true",
    "old-gear,true",
    "python-gear-next,false"
  })
  void aDeliberateVariantStaysUnlessNamed(String variable, boolean stays) {
    String parent = define("python-gear", body("python-gear", "\"2.0\"", PYPI, "pyproject", ""));
    String before =
        parent
            + define(
                variable,
                "(package (inherit python-gear) (version \"1.0\") (source (origin (uri "
                    + PYPI
                    + ") (sha256 (base32 \"0\")))))");
    update(sandbox, before).succeeded();
    assertThat(file().contains("\"1.0\"")).isEqualTo(stays);
    update(sandbox, before, variable).succeeded();
    assertThat(file()).doesNotContain("\"1.0\"");
  }

  @Test
  void aSnapshotNeverMovesToAnAncestor() {
    GitFixture repository = tagged("v1.0", "v2.0").commit(Map.of("later", ""));
    sandbox.serve("https://example.org/gear", repository);
    String before = snapshot("python-gear", "1.0", repository.head(), "pyproject", "");
    assertThat(update(sandbox, before).succeeded().err()).contains("1 current");
    assertThat(file()).isEqualTo(HEADER + before);
  }

  @Test
  void aPseudoVersionStaysOutOfGitVersion() {
    GitFixture repository = new GitFixture().commit(Map.of("go.mod", "module example.org/gear\n"));
    String old = repository.head();
    repository.commit(Map.of("go.mod", "module example.org/gear\n", "a.go", "package gear\n"));
    String proxy = "https://proxy.golang.org/example.org/gear/";
    String pseudo = "v0.0.0-20240102030405-" + repository.head().substring(0, 12);
    String info =
        "{\"Version\":\""
            + pseudo
            + "\",\"Origin\":{\"VCS\":\"git\",\"URL\":\"https://example.org/gear\",\"Hash\":\""
            + repository.head()
            + "\"}}";
    sandbox
        .serve("https://example.org/gear", repository)
        .serve(proxy + "@v/list", "")
        .serve(proxy + "@latest", info)
        .serve(proxy + "@v/" + pseudo + ".info", info)
        .serve(proxy + "@v/" + pseudo + ".mod", "module example.org/gear\n")
        .serve(
            "https://example.org/gear?go-get=1",
            "<meta name=\"go-import\" content=\"example.org/gear git https://example.org/gear\">");
    update(
            sandbox,
            snapshot(
                "go-example-org-gear",
                "0.0.0",
                old,
                "go",
                "(arguments (list #:import-path \"example.org/gear\"))"))
        .succeeded();
    assertThat(file())
        .contains("(git-version \"0.0.0\" revision commit)", repository.head(), "(revision \"4\")");
  }

  @Test
  void theBuildSystemFollowsWhenSetupPyGoes() {
    PypiFixture project = PypiFixture.plain("gear", "1.0");
    project
        .sdist(
            "2.0",
            Map.of(
                "PKG-INFO",
                project.pkgInfo("2.0"),
                "pyproject.toml",
                "[build-system]\nrequires = ['setuptools']\n"))
        .publish(sandbox);
    assertThat(update(sandbox, definition("python-gear", PYPI, "python", "")).succeeded().err())
        .contains("setup.py is gone");
    assertThat(file())
        .contains(
            "(build-system pyproject-build-system)",
            "(guix build-system pyproject)",
            "(native-inputs (list python-setuptools))");
  }

  @Test
  void aSecondOriginGetsItsHashOrAWarning() {
    String before =
        definition(
            "python-gear",
            PYPI,
            "pyproject",
            "(native-inputs (list (origin (uri (string-append \"https://example.org/data-\" version)) (sha256 (base32 \"old\")))))");
    assertThat(update(sandbox, before).err())
        .contains("keeps its old hash: https://example.org/data-2.0");
    update(sandbox.serve("https://example.org/data-2.0", "data"), before).succeeded();
    assertThat(file()).contains(Sha256.of("data".getBytes(UTF_8)).base32());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(this-package-input \"python-belt\")", "(assoc-ref inputs \"python-belt\")"})
  void anInputThatThePhasesLookUpStays(String code) {
    assertThat(
            update(
                    sandbox,
                    definition(
                        "python-gear",
                        PYPI,
                        "pyproject",
                        "(arguments (list #:x "
                            + code
                            + ")) (propagated-inputs (list python-belt))"))
                .err())
        .containsOnlyOnce("upstream dropped python-belt");
    assertThat(file()).contains("(list python-belt)");
  }

  @Test
  void aChangedLicenceIsSaid() {
    PypiFixture.plain("gear", "1.0").text("license", "Apache-2.0").release("2.0").publish(sandbox);
    assertThat(
            update(sandbox, definition("python-gear", PYPI, "pyproject", "(license license:expat)"))
                .err())
        .contains("upstream's has changed, to asl2.0");
  }

  @Test
  void aWheelDoesNotBecomeAnSdist() {
    String before =
        definition(
            "python-gear",
            "(string-append \"https://files.pythonhosted.org/packages/aa/bb/gear-\" version \"-py3-none-any.whl\")",
            "pyproject",
            "");
    assertThat(update(sandbox, before).err()).contains("its source is a wheel");
    assertThat(file()).isEqualTo(HEADER + before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(list python-belt ;belt\\n   python-cog))|(list python-cog))",
            "(list a\\n   python-belt ;belt\\n   python-cog))|(list a\\n   python-cog))",
        "(list a ;a\\n   python-cog\\n   python-belt)) ;belt|(list a ;a\\n   python-cog))",
            "(list python-cog\\n   python-belt)) ;belt|(list python-cog))"
      })
  void aMarginCommentGoesWithItsInput(String before, String after) {
    UnaryOperator<String> field =
        list -> "(propagated-inputs " + list.replace("\\n", "\n") + "\n    (license license:expat)";
    update(sandbox, definition("python-gear", PYPI, "pyproject", field.apply(before))).succeeded();
    assertThat(file()).contains(field.apply(after));
  }

  @Test
  void aWholeDirectoryIsUpdatedAndReported() {
    sandbox.guixHas("python-axle@1.0");
    PypiFixture.plain("axle", "1.0").publish(sandbox);
    PypiFixture.plain("bolt", "1.0").publish(sandbox);
    sandbox
        .write(
            "my/a.scm",
            HEADER + definition("python-gear", PYPI, "pyproject", "") + define("made", "(make-it)"))
        .write(
            "my/deep/b.scm",
            HEADER
                + Stream.of("axle", "bolt", "ghost")
                    .map(
                        name ->
                            definition(
                                "python-" + name, PYPI.replace("gear", name), "pyproject", ""))
                    .collect(joining()))
        .write("my/broken.scm", "(");
    Result result = sandbox.run("update", "--format=json", "my");
    assertThat(result.status()).isEqualTo(1);
    assertThat(Json.parse(result.out()).get("definitions").items())
        .extracting(row -> row.get("variable").text() + " " + row.get("status").text())
        .containsExactly(
            "python-gear updated",
            "made left-alone",
            "python-axle overtaken",
            "python-bolt current",
            "python-ghost failed");
    assertThat(result.err())
        .contains("my/broken.scm:1")
        .endsWith("1 updated, 1 current, 1 overtaken, 1 left alone, 1 failed\n");
    assertThat(sandbox.read("my/a.scm")).contains("\"2.0\"");
  }

  @Test
  void aNewPackageGoesIntoOneFileThatTheOthersImport() {
    Stream.of("a", "b")
        .forEach(
            name -> {
              PypiFixture.plain(name, "1.0").release("2.0", "axle").publish(sandbox);
              sandbox.write(
                  name + ".scm",
                  HEADER.replace("mine", name)
                      + definition("python-" + name, PYPI.replace("gear", name), "pyproject", ""));
            });
    PypiFixture.plain("axle", "1.0").publish(sandbox);
    sandbox.run("update", "-r", "a.scm", "b.scm").succeeded();
    assertThat(sandbox.read("a.scm")).contains("(define-public python-axle");
    assertThat(sandbox.read("b.scm"))
        .contains("#:use-module (a)")
        .doesNotContain("(define-public python-axle");
  }

  @Test
  void anUpdateIsBuiltAndMended() {
    new ScriptedGuix(sandbox)
        .failsUntil(
            "python-gear", "python-pin", "check", "ModuleNotFoundError: No module named 'pin'");
    update(sandbox, definition("python-gear", PYPI, "pyproject", ""), "--build").succeeded();
    assertThat(file()).contains("\"2.0\"", "(native-inputs (list python-pin))");
  }

  private String git(String... arguments) {
    return Programs.run(
        sandbox.path(""),
        Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new));
  }

  @Test
  void eachPackageIsACommitAndOneThatDoesNotBuildIsNone() {
    Programs.assume("git");
    new ScriptedGuix(sandbox).failsUntil("python-bolt", "never", "build", "error: no");
    PypiFixture.plain("gear", "1.0", "belt").release("2.0", "axle").publish(sandbox);
    PypiFixture.plain("axle", "1.0").publish(sandbox);
    PypiFixture.plain("bolt", "1.0").release("2.0").publish(sandbox);
    sandbox
        .write(".gitconfig", "[user]\nname = Fixture\nemail = fixture@example.org\n")
        .write("other", "")
        .write(
            "mine.scm",
            HEADER
                + definition("python-bolt", PYPI.replace("gear", "bolt"), "pyproject", "")
                + definition(
                    "python-gear", PYPI, "pyproject", "(propagated-inputs (list python-belt))"));
    git("init", "-q");
    git("add", "mine.scm");
    assertThat(sandbox.run("update", "--commit", "mine.scm").err())
        .contains("changes that are not committed");
    git("commit", "-qm", "Start");
    git("add", "other");
    assertThat(sandbox.run("update", "-r", "--build", "--commit", "mine.scm").err())
        .contains("python-bolt: left alone, as version 2.0 does not build");
    assertThat(git("log", "--format=%B"))
        .isEqualTo(
            """
        gnu: python-gear: Update to 2.0.

        * mine.scm (python-gear): Update to 2.0.
        [propagated-inputs]: Remove python-belt; add python-axle.

        gnu: Add python-axle.

        * mine.scm (python-axle): New variable.

        Start""");
    assertThat(git("status", "--porcelain", "-uno")).isEqualTo("A  other");
  }
}
