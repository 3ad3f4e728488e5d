package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackendTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void guixHasTheUsual() {
    sandbox.guixHas(
        "python-setuptools",
        "python-pytest",
        "python-numpy",
        "python-coverage",
        "python-importlib-metadata");
  }

  @ParameterizedTest
  @CsvSource({
    "flit_scm,flit_scm:buildapi,flit_core.buildapi,python-flit-scm",
    "setuptools,setuptools.build_meta:__legacy__,setuptools.build_meta,python-setuptools",
    "pdm-pep517>=1,pdm.pep517.api,pdm.backend,python-pdm-backend",
    "poetry>=0.12,poetry.masonry.api,poetry.core.masonry.api,python-poetry-core",
    "uv_build,uv_build,hatchling.build,python-hatchling"
  })
  void aBackEndIsOneThatGuixCanLoad(String requirement, String named, String loaded, String input) {
    Result result =
        PypiFixture.importing(
            sandbox,
            "pyproject.toml",
            "[build-system]\nrequires = ['%s']\nbuild-backend = '%s'"
                .formatted(requirement, named));
    assertThat(result.field("arguments")).contains("#:build-backend \"" + loaded + "\"");
    assertThat(result.field("native-inputs")).isEqualTo("(list " + input + ")");
  }

  @Test
  void whatSetupImportsIsNeededToBuild() {
    assertThat(PypiFixture.importing(sandbox, "setup.py", "import numpy").field("native-inputs"))
        .contains("python-numpy");
  }

  @Test
  void aCheckoutIsToldItsVersion() {
    sandbox.write(
        "pyproject.toml",
        "[build-system]\nrequires = ['pdm-backend']\nbuild-backend = 'pdm.backend'\n[project]\nname = 'gear'\n[tool.pdm.version]\nsource = 'scm'");
    assertThat(sandbox.run("pypi", ".").field("arguments"))
        .contains("(setenv \"PDM_BUILD_SCM_VERSION\" #$version)");
  }

  @Test
  void flitsOldTableIsRead() {
    sandbox
        .write(
            "pyproject.toml",
            "[tool.flit.metadata]\nmodule = 'gear'\nrequires = ['numpy (>=1)']\nhome-page = 'https://example.org/gear'")
        .write("gear.py", "\"\"\"Turn the knobs of a machine.\n\"\"\"\n__version__ = '0.4'");
    Result result = sandbox.run("pypi", ".");
    assertThat(
            List.of(
                result.text("name"),
                result.text("version"),
                result.text("synopsis"),
                result.field("propagated-inputs")))
        .containsExactly(
            "python-gear", "0.4", "Turn the knobs of a machine", "(list python-numpy)");
  }

  @Test
  void theSanityCheckFindsEveryRequirement() {
    Result result =
        PypiFixture.importing(
            sandbox,
            "setup.py",
            "setup(install_requires=['coverage', 'argparse>=1', 'importlib_metadata'])");
    assertThat(result.field("propagated-inputs"))
        .isEqualTo("(list python-coverage python-importlib-metadata)");
    assertThat(result.field("arguments")).contains("relax-requirements", "argparse");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NAME = 'gear'\nsetup(name=NAME)",
        "setup(name=about['__title__'])",
        "setup(\n  name=gear.__title__,\n)"
      })
  void aScriptsConstantsAreFollowedAndATagGivesTheVersion(String script) {
    sandbox.serve(
        "https://example.org/gear",
        new GitFixture()
            .commit(Map.of("setup.py", script, "gear/__about__.py", "__title__ = \"gear\""))
            .tag("v1.2"));
    Result result = sandbox.run("pypi", "git+https://example.org/gear@v1.2");
    assertThat(List.of(result.text("name"), result.text("version")))
        .containsExactly("python-gear", "1.2");
  }
}
