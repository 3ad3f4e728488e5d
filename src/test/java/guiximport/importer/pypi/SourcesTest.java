package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects that are not on PyPI, or not at the top of their repository. */
class SourcesTest {
  private static final String REPOSITORY = "https://example.org/ann/machine";
  private static final String ARCHIVE = "https://example.org/machine-2.0.tar.gz";
  private static final Map<String, String> MACHINE =
      Map.of(
          "pyproject.toml", manifest("machine", "[tool.uv.workspace]\nmembers = ['py/*']"),
          "README.md",
              "# Machine\n\nMachine turns knobs, and remembers where each of them stood before.\n",
          "LICENSE", "SPDX-License-Identifier: MIT\n",
          "py/cog/pyproject.toml",
              manifest("cog", "optional-dependencies = {fast = ['oil'], all = ['cog[fast]']}"),
          "py/belt/pyproject.toml",
              manifest(
                  "belt", "dependencies = ['cog']\n[tool.uv.sources]\ncog = {workspace = true}"));

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static String manifest(String name, String rest) {
    return "[project]\nname = '" + name + "'\nversion = '2.0'\n" + rest.replace("\\n", "\n");
  }

  @BeforeEach
  void everyPlaceHasACog() {
    sandbox.guixHas("python-setuptools", "python-oil");
    PypiFixture.plain("cog", "9.0", "wrong; extra == 'fast'").publish(sandbox);
    sandbox.serve(REPOSITORY, new GitFixture().commit(MACHINE).tag("v2.0"));
    sandbox.serve(ARCHIVE, Packed.tarGz("machine-2.0", MACHINE));
    sandbox.write("gear/libs/cog/pyproject.toml", manifest("cog", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dependencies = ['cog @ git+" + REPOSITORY + "@v2.0#subdirectory=py/cog']",
        "dependencies = ['cog @ git+ssh://git@example.org/ann/machine@v2.0#subdirectory=py/cog']",
        "dependencies = ['cog @ " + ARCHIVE + "#subdirectory=py/cog']",
        "dependencies = ['cog @ {root:uri}/libs/cog']",
        "dependencies = ['cog @ file:///${PROJECT_ROOT}/libs/cog']",
        "dependencies = ['cog']\n[tool.uv.sources]\nCog = {git = '"
            + REPOSITORY
            + "', tag = 'v2.0', subdirectory = 'py/cog'}",
        "dependencies = ['cog']\n[tool.uv.sources]\ncog = [{path = 'no', marker = \"os_name == 'nt'\"}, {path = 'libs/cog'}]",
        "dependencies = ['cog']\n[tool.uv]\nworkspace.members = ['libs/*']\nsources.cog.workspace = true",
        "dependencies = ['cog']\n[tool.hatch.envs.default]\nworkspace.members = [{path = 'libs/cog'}]",
        "dependencies = ['cog']\n[tool.pdm.dev-dependencies]\ndev = ['-e file:///${PROJECT_ROOT}/libs/cog']",
        "dependencies = ['cog']\n[tool.poetry.dependencies]\ncog = {path = 'libs/cog', develop = true}",
        "[tool.poetry.dependencies]\ncog = {git = 'git@example.org:ann/machine', rev = 'v2.0', subdirectory = 'py/cog'}"
      })
  void aDependencyComesFromItsOwnSource(String declaration) {
    sandbox.write("gear/pyproject.toml", manifest("gear", declaration));
    assertThat(sandbox.run("pypi", "./gear").err()).contains("cog comes from ", "not from PyPI");
    Result result = sandbox.run("pypi", "-r", "./gear").succeeded();
    assertThat(result.variables()).containsExactly("python-cog", "python-gear");
    assertThat(result.out()).doesNotContain("pypi-uri");

    sandbox.guixHas("python-cog@9.0");
    assertThat(sandbox.run("pypi", "./gear").err()).contains("stands in for it");
    assertThat(sandbox.run("pypi", "-r", "./gear").field("propagated-inputs"))
        .isEqualTo("(list python-cog-2.0)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "['cog @ hg+https://example.org/cog']|an address of the kind hg+https",
        "['cog @ https://ann:secret@example.org/cog-1-py3-none-any.whl']|found a wheel",
        "['cog']\\n[tool.uv.sources]\\ncog = {workspace = true}|no member of the workspace",
        "['cog']\\n[tool.uv.sources]\\ncog = {index = 'ours'}|comes from the index ours",
        "['cog']\\n[tool.poetry.dependencies]\\ncog = {source = 'ours'}|comes from the index ours"
      })
  void aSourceThatCannotBeReadIsNotReplaced(String declaration, String error) {
    Result result =
        sandbox
            .write("gear/pyproject.toml", manifest("gear", "dependencies = " + declaration))
            .run("pypi", "-r", "./gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.variables()).containsExactly("python-gear");
    assertThat(result.err()).contains(error).doesNotContain("secret");
  }

  @Test
  void aRemoteProjectCannotLeadToLocalFiles() {
    sandbox.serve(
        "https://example.org/gear",
        new GitFixture()
            .commit(
                Map.of(
                    "pyproject.toml",
                    manifest(
                        "gear",
                        "dependencies = ['cog @ file://" + sandbox.path("gear/libs/cog") + "']"))));
    Result result = sandbox.run("pypi", "-r", "https://example.org/gear");
    assertThat(result.variables()).containsExactly("python-gear");
    assertThat(result.err()).contains("is no directory of the source that names it");
  }

  @Test
  void extrasAreThoseOfTheOwnSource() {
    sandbox.write(
        "gear/pyproject.toml",
        manifest(
            "gear", "dependencies = ['cog[all] @ git+" + REPOSITORY + "#subdirectory=py/cog']"));
    assertThat(sandbox.run("pypi", "-r", "./gear").field("propagated-inputs"))
        .isEqualTo("(list python-cog python-oil)");
  }

  @Test
  void twoPlacesForOneNameAreSaid() {
    sandbox.write(
        "gear/pyproject.toml", manifest("gear", "dependencies = ['cog @ {root:uri}/libs/cog']"));
    sandbox.guixHas("python-cog@9.0");
    assertThat(sandbox.run("pypi", "-r", "cog", "./gear").err())
        .contains("cog is wanted both from ", "libs/cog and from PyPI");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        REPOSITORY + "/tree/v2.0/py/belt",
        REPOSITORY + "/blob/v2.0/py/belt/pyproject.toml",
        "git+" + REPOSITORY + "@v2.0#egg=belt&subdirectory=py/belt"
      })
  void aMemberBelowTheTopFindsItsSiblingAndTheNotices(String operand) {
    sandbox.run("pypi", "-r", operand).succeeded().matchesGolden("pypi/workspace.scm");
  }

  @Test
  void aLocalMemberDoesToo() {
    MACHINE.forEach((path, text) -> sandbox.write("machine/" + path, text));
    Result result = sandbox.write("machine/.git/HEAD", "").run("pypi", "-r", "machine/py/belt/");
    assertThat(result.variables()).containsExactly("python-cog", "python-belt");
    assertThat(result.field("license")).isEqualTo("license:expat");
  }

  @Test
  void anArchiveNeedsNoTellingName() {
    sandbox.serve("https://example.org/download/7", Packed.tarGz("machine", MACHINE));
    assertThat(sandbox.run("pypi", "https://example.org/download/7").variables())
        .containsExactly("python-machine");
    assertThat(sandbox.run("pypi", "https://example.org/nothing").err())
        .contains("expected a Git repository");
  }

  @Test
  void theTagOfAPublishedProjectIsSearchedForIt() {
    PypiFixture.plain("belt", "2.0")
        .json("project_urls", "{\"Source\":\"https://github.com/ann/machine\"}")
        .publish(sandbox);
    sandbox.serve("https://github.com/ann/machine", new GitFixture().commit(MACHINE).tag("v2.0"));
    Result result = sandbox.run("pypi", "--source=git", "belt");
    assertThat(result.field("arguments")).contains("(chdir \"py/belt\")");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-cog)");
    assertThat(result.err()).doesNotContain("comes from");
  }

  @Test
  void aRootThatIsNoProjectNamesThoseBelow() {
    sandbox.write("gear/pyproject.toml", "[tool.uv.workspace]\nmembers = ['libs/*']");
    sandbox.write("gear/tests/a/pyproject.toml", "[project]\nname = 'sample'");
    assertThat(sandbox.run("pypi", "./gear").err())
        .contains("give one of the projects below it: libs/cog")
        .doesNotContain("tests/a");
  }
}
