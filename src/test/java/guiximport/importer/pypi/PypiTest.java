package guiximport.importer.pypi;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PypiTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void guixHasTheUsual() {
    sandbox.guixHas(
        "python-setuptools",
        "python-pytest",
        "python-hatchling",
        "python-cog",
        "python-belt",
        "python-probe",
        "python-pbr",
        "python-stestr");
  }

  private Result importing(Map<String, String> files) {
    new PypiFixture("gear").usual().sdist("1.0", files).publish(sandbox);
    return sandbox.run("--no-cache", "pypi", "gear");
  }

  @Test
  void aModernProject() {
    PypiFixture.plain("belt", "1.0", "cog; extra == 'fast'", "unwanted; extra == 'slow'")
        .publish(sandbox);
    new PypiFixture("Acme.Gear")
        .text("summary", "A library for turning knobs.")
        .text("license_expression", "MIT OR Apache-2.0")
        .json("project_urls", "{\"Repository\":\"https://github.com/ann/gear.git\"}")
        .text("description_content_type", "text/markdown")
        .text(
            "description",
            "# Gear\n\n[![CI](https://example.org/b.svg)](https://example.org)\n\nAcme.Gear turns **knobs** with `turn()`, and remembers where each [knob](https://example.org) stood before.\n\n## Install\n\nRun pip.")
        .file(
            "1.0",
            "acme_gear-1.0.tar.gz",
            Packed.tarGz(
                "acme_gear-1.0",
                Map.of(
                    "docs/pyproject.toml",
                    "[project]\ndependencies = ['sphinx']",
                    "tests/test_gear.py",
                    "def test_it(): pass",
                    "pyproject.toml",
                    """
            [build-system]
            requires = ["hatchling", "wheel"]
            build-backend = "hatchling.build"
            [project]
            dependencies = ["Belt[fast]", "belt", "oldshim;python_version<'3.8'", "colorama; os_name == 'nt'"]
            optional-dependencies = {devices = ["unwanted"], docs = ["sphinx"]}
            [dependency-groups]
            tests = ["pytest", "pytest-cov", "acme-gear", {include-group = "base"}]
            base = ["probe==0.1"]
            [tool.pytest.ini_options]
            addopts = "--cov"
            """)),
            "")
        .publish(sandbox);
    Result result = sandbox.run("pypi", "ACME_gear");
    assertThat(result.err()).isEmpty();
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-belt python-cog)");
    result.matchesGolden("pypi/acme-gear.scm");
  }

  static Stream<Map<String, String>> waysToNeedACog() {
    return Stream.of(
        Map.of(
            "gear.egg-info/requires.txt",
            "[:sys_platform == \"linux\"]\ncog\n\n[:sys_platform == \"win32\"]\nno\n\n[devices]\nno\n\n[test:os_name=='nt']\nno\n"),
        Map.of(
            "setup.cfg",
            "[options]\ninstall_requires =\n  # why\n  cog>=1  # more\n  no; python_version<'3'\n"),
        Map.of("setup.py", "NEEDS = [\n  'cog',  # why\n]\nsetup(install_requires=NEEDS)"),
        Map.of("setup.py", "setup(pbr=True)", "requirements.txt", "pbr\ncog!=2.0 # Apache\n"),
        Map.of(
            "pyproject.toml",
            "[tool.poetry.dependencies]\npython = '^3.8'\ncog = '^1.0'\nno = {version = '*', optional = true}\nold = [{version = '1', python = '<3.8 || ~3.9'}]\nwin = {version = '1', platform = 'win32'}"),
        Map.of(
            "pyproject.toml",
            "[project]\ndynamic = ['dependencies']\n[tool.setuptools.dynamic]\ndependencies = {file = 'requirements/base.txt'}",
            "requirements/base.txt",
            "cog"));
  }

  @ParameterizedTest(name = "[{index}]")
  @MethodSource("waysToNeedACog")
  void requirementsAreFoundWhereverTheyAreStated(Map<String, String> files) {
    Result result = importing(files);
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-cog)");
    assertThat(result.field("native-inputs")).contains("python-setuptools");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test-requirements.txt|probe\\nflake8|import pytest|(list python-probe python-pytest python-setuptools)|''",
        "tox.ini|[testenv]\\ndeps =\\n probe\\n py27: cog|import os\\ndef test_it(): pass|(list python-probe python-pytest python-setuptools)|''",
        "requirements-dev.txt|probe\\ncog\\nruff|import unittest\\nimport probe|(list python-probe python-pytest python-setuptools)|''",
        ".stestr.conf|x|import unittest|(list python-setuptools python-stestr)|''",
        "requirements/tests.txt|cog==1\\n  # via pytest\\npytest==8\\n  # via -r tests.in|x|(list python-pytest python-setuptools)|''"
      })
  void testsGetWhatTheyReallyNeed(
      String file, String content, String test, String inputs, String arguments) {
    Result result =
        importing(
            Map.of(
                file,
                content.replace("\\n", "\n"),
                "tests/test_gear.py",
                test.replace("\\n", "\n")));
    assertThat(result.field("native-inputs")).isEqualTo(inputs);
    assertThat(result.field("arguments")).isEqualTo(arguments);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theWheelSpeaksWhenTheSdistDoesNot(boolean separateMetadata) {
    String metadata = "Name: gear\nRequires-Dist: cog\nRequires-Dist: sphinx; extra == \"docs\"\n";
    new PypiFixture("gear")
        .usual()
        .sdist("1.0", Map.of("setup.py", "setup(**compute())"))
        .file(
            "1.0",
            "gear-1.0-py3-none-any.whl",
            separateMetadata
                ? new byte[0]
                : Packed.zip("", Map.of("gear-1.0.dist-info/METADATA", metadata, "gear.py", "")),
            "")
        .publish(sandbox);
    if (separateMetadata) {
      sandbox.serve(PypiFixture.url("gear-1.0-py3-none-any.whl.metadata"), metadata);
    }
    assertThat(sandbox.run("pypi", "gear").field("propagated-inputs"))
        .isEqualTo("(list python-cog)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Gear-1.0.tar.bz2|bzip2|(pypi-uri \"Gear\" version \".tar.bz2\")",
        "gear-1.0.tar.xz|xz|(pypi-uri \"gear\" version \".tar.xz\")",
        "gear-1.0.0.tar.gz|gz|\"https://files.pythonhosted.org/packages/aa/bb/gear-1.0.0.tar.gz\""
      })
  void theUriIsSpeltFromTheFilesName(String name, String compression, String uri)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(compression, bytes)) {
      out.write(Packed.tar("gear", Map.of("PKG-INFO", "Requires-Dist: cog")));
    }
    new PypiFixture("gear").usual().file("1.0", name, bytes.toByteArray(), "").publish(sandbox);
    Result result = sandbox.run("pypi", "gear");
    assertThat(result.field("source")).contains("(uri " + uri + ")");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-cog)");
  }

  @ParameterizedTest
  @CsvSource({"gear,1.10", "gear@1.9.0,1.9", "gear==1.9,1.9", "gear@2.0,2.0", "gear@3.0rc1,3.0rc1"})
  void yankedAndUnfinishedReleasesMustBeNamed(String operand, String version) {
    byte[] sdist = Packed.tarGz("gear", Map.of("PKG-INFO", ""));
    PypiFixture.plain("gear", "1.10")
        .release("1.9")
        .file("2.0", "gear-2.0.tar.gz", sdist, ",\"yanked\":true")
        .file("2.1", "gear-2.1.tar.gz", sdist, ",\"requires_python\":\">=3.99\"")
        .release("3.0rc1")
        .publish(sandbox);
    assertThat(sandbox.run("pypi", operand).text("version")).isEqualTo(version);
  }

  @Test
  void wheelsAloneLeadToTheTagOrToAdvice() {
    new PypiFixture("gear")
        .usual()
        .text("home_page", "https://github.com/ann/gear/")
        .file("1.0", "gear-1.0-py3-none-any.whl", new byte[0], "")
        .publish(sandbox);
    assertThat(sandbox.run("pypi", "gear").err())
        .contains(
            "no source release on PyPI, only wheels",
            "hint: look for its source at https://github.com/ann/gear");
    sandbox.serve(
        "https://github.com/ann/gear",
        new GitFixture()
            .commit(Map.of("pyproject.toml", "[project]\ndependencies = ['cog']"))
            .tag("v1.0"));
    sandbox.run("pypi", "gear").matchesGolden("pypi/from-git.scm");
    assertThat(sandbox.run("pypi", "--source=sdist", "gear").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Frob_Knob,python-frob-knob",
    "python-frob,python-frob",
    "frob-python,python-frob",
    "pybind11,pybind11",
    "trytond_party,trytond-party",
    "meson-python,python-meson"
  })
  void namesFollowGuix(String project, String name) {
    assertThat(Names.of(project).guix()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"./project", "project/", "project/pyproject.toml"})
  void aLocalProjectHasALocalSource(String operand) {
    sandbox
        .write(
            "project/pyproject.toml",
            "\uFEFF[project]\r\nname = 'gear'\r\ndescription = 'Turn knobs'\r\ndynamic = ['version']\r\ndependencies = ['cog']\r\n"
                .getBytes(StandardCharsets.UTF_16LE))
        .write("project/gear/__init__.py", "__version__ = '0.4'")
        .write("project/.venv/test_x.py", "");
    Result result = sandbox.run("pypi", operand);
    assertThat(result.field("source"))
        .isEqualTo(
            "(local-file \""
                + sandbox.path("project")
                + "\" \"python-gear-checkout\" #:recursive? #t)");
    assertThat(
            List.of(
                result.text("version"),
                result.field("propagated-inputs"),
                result.field("arguments")))
        .containsExactly("0.4", "(list python-cog)", "(list #:tests? #f)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aRequirementsFileImportsWhatGuixLacks(String charset) {
    PypiFixture.plain("gear", "1.0").release("2.0").release("3.0").publish(sandbox);
    PypiFixture.plain("belt", "0.5").release("1.0").publish(sandbox);
    sandbox.serve(
        "https://example.org/axle",
        new GitFixture().commit(Map.of("setup.cfg", "[metadata]\nname = axle\nversion = 0.1")));
    sandbox
        .write("base/more.txt", "-r ../requirements.txt\nBelt==0.5 \\\n    --hash=sha256:00\n")
        .write("limits.txt", "gear<3\nunused==1\n")
        .write("mine/setup.py", "setup(name='mine', version='7')");
    sandbox.write(
        "requirements.txt",
        "# Ours\r\n--index-url https://example.org/simple\r\n-r base/more.txt\r\n-c limits.txt\r\n\r\ncog>=1  # packaged\r\nGEAR\r\nwin ; os_name == 'nt'\r\n-e ./mine\r\n-e git+https://example.org/axle#egg=axle\r\n"
            .getBytes(Charset.forName(charset)));
    Result result = sandbox.run("pypi", "--requirements=requirements.txt").succeeded();
    assertThat(result.variables())
        .containsExactly("python-mine", "python-axle", "python-belt-0.5", "python-gear");
    assertThat(result.text("version")).isEqualTo("2.0");
    assertThat(result.err()).contains("cog is packaged already", "--index-url is ignored");
  }

  @Test
  void aManifestInAnUnnamedCodePageIsRefused() {
    sandbox.write("pyproject.toml", "[project]\nname = 'façade'".getBytes(ISO_8859_1));
    assertThat(sandbox.run("pypi", ".").err()).contains("pyproject.toml:2:11: expected UTF-8 text");
  }

  @Test
  void aMistakeInARequirementsFileIsLocated() {
    assertThat(
            sandbox.write("r.txt", "cog\n\n  gear=1.0\n").run("pypi", "--requirements=r.txt").err())
        .contains("r.txt:3:7: expected the end of the requirement, found '='");
  }
}
