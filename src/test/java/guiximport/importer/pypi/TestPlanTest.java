package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TestPlanTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void guixHasTheUsual() {
    sandbox.guixHas(
        "python-setuptools",
        "python-pytest",
        "python-pyyaml",
        "python-dateutil",
        "python-cog",
        "python-pytest-mock",
        "python-pytest-asyncio",
        "python-pytest-timeout",
        "python-pytest-bootstrap",
        "git-minimal",
        "procps",
        "tzdata-for-tests",
        "glibc-utf8-locales");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "import yaml|python-pyyaml|tests/test_a.py imports yaml",
        "def test_it():\\n  from dateutil import tz|python-dateutil|imports dateutil",
        "import gear.belt|python-cog|gear/belt.py imports cog",
        "def test_it(mocker): pass|python-pytest-mock|uses the fixture mocker",
        "@pytest.mark.asyncio\\nasync def test_it(): pass|python-pytest-asyncio|uses the mark asyncio",
        "import subprocess\\nsubprocess.run(\\n  ['git', 'init'])|git-minimal|calls git",
        "os.popen('ps ax')|procps|calls ps",
        "run_script(\"\"\"\\nimport os\\nos.popen('ps ax')\\n\"\"\")|procps|has code that calls ps",
        "setlocale(LC_ALL, 'en_US.UTF-8')|glibc-utf8-locales|sets a locale",
        "ZoneInfo('Europe/Oslo')|tzdata-for-tests|reads time zones"
      })
  void whatTestsUseIsAnInput(String test, String input, String evidence) {
    Result result =
        PypiFixture.importing(sandbox, "tests/test_a.py", test, "gear/belt.py", "import cog");
    assertThat(result.field("native-inputs")).contains(input);
    assertThat(result.err()).contains(evidence);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "try:\n  import yaml\nexcept ImportError:\n  pass",
        "import cog",
        "import os, gear",
        "def mocker(): pass\ndef test_it(mocker): pass",
        "import subprocess\nif which('git'):\n  subprocess.call(['git'])",
        "import subprocess\nif os.name == 'nt':\n  subprocess.call(['git'])",
        "run('git status')"
      })
  void whatTestsDoWithoutIsNone(String test) {
    Result result =
        PypiFixture.importing(sandbox, "tests/test_a.py", test, "tests/cog.py", "", "gear.py", "");
    assertThat(result.field("native-inputs")).isEqualTo("(list python-pytest python-setuptools)");
    assertThat(result.field("arguments")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tests/test_a.py|tests/__init__.py|(list #:test-backend #~'unittest)",
        "test_a.py|README|(list #:test-backend #~'unittest)",
        "tests/test_a.py|README|''",
        "tests/a_test.py|tests/__init__.py|''",
        "tests/test.py|README|(list #:test-flags #~(list \"tests/test.py\"))",
        "tests/test_a.py|examples/test_b.py|(list #:test-flags #~(list \"--ignore=examples\"))"
      })
  void theRunnerIsOneThatFindsTheTests(String test, String other, String arguments) {
    Result result =
        PypiFixture.importing(
            sandbox,
            test,
            "import unittest\nclass A(unittest.TestCase):\n  def test_it(self): pass",
            other,
            "");
    assertThat(result.field("arguments")).isEqualTo(arguments);
    assertThat(result.field("native-inputs").contains("pytest"))
        .isEqualTo(!arguments.contains("unittest"));
  }

  @Test
  void aLibrarysHelpersAreNoTests() {
    assertThat(
            PypiFixture.importing(sandbox, "gear/testing.py", "def helper(): pass", "setup.py", "")
                .field("arguments"))
        .isEqualTo("(list #:tests? #f)");
  }

  @Test
  void onlyTheOptionsOfLintersAreLost() {
    Result result =
        PypiFixture.importing(
            sandbox,
            "tests/test_a.py",
            "@pytest.mark.network\ndef test_it(): pass",
            "tox.ini",
            "[pytest]\naddopts = --cov gear --import-mode importlib\ntimeout = 5");
    assertThat(result.field("arguments"))
        .contains(
            "\"--override-ini=addopts=\" \"--import-mode\" \"importlib\" \"-m\" \"not network\"");
    assertThat(result.field("native-inputs")).contains("python-pytest-timeout");
  }

  @ParameterizedTest
  @CsvSource({
    "import nowhere,nowhere",
    "import mypy,mypy",
    "from .helpers import a,tests/helpers.py"
  })
  void aFileThatCannotLoadIsLeftOutAndSaysWhy(String statement, String lack) {
    Result result =
        PypiFixture.importing(
            sandbox, "tests/test_a.py", "import os", "tests/test_b.py", statement, "setup.py", "");
    assertThat(result.field("arguments"))
        .isEqualTo("(list #:test-flags #~(list \"--ignore=tests/test_b.py\"))");
    assertThat(result.out()).contains("These need " + lack);
  }

  @Test
  void programsThatGuixHasElsewhereArePatched() {
    assertThat(
            PypiFixture.importing(
                    sandbox,
                    "tests/test_a.py",
                    "import subprocess\ncmd = ['cc', 'a.c']\nsubprocess.call('/bin/echo a')",
                    "setup.py",
                    "")
                .field("arguments"))
        .contains("(string-append before \"gcc\" after)", "(which \"echo\")");
  }

  @Test
  void whatPytestIsBuiltWithGetsNoInputThatNeedsPytest() {
    new PypiFixture("pluggy")
        .usual()
        .sdist(
            "1.0",
            PypiFixture.files(
                "setup.py", "", "tests/test_a.py", "def test_it(mocker):\n  import yaml"))
        .publish(sandbox);
    assertThat(sandbox.run("pypi", "pluggy").field("native-inputs"))
        .isEqualTo("(list python-pytest-bootstrap python-setuptools)");
  }

  @Test
  void theTestExtraOfAScriptIsRead() {
    assertThat(
            PypiFixture.importing(
                    sandbox,
                    "tests/test_a.py",
                    "import os",
                    "setup.py",
                    "setup(extras_require={'docs': ['pyyaml'], 'test': ['cog']})")
                .field("native-inputs"))
        .isEqualTo("(list python-cog python-pytest python-setuptools)");
  }

  @ParameterizedTest
  @CsvSource({"LC_ALL,true", "OTHER,false"})
  void theLocaleOfToxIsSetIfTestsReadIt(String variable, boolean set) {
    Result result =
        PypiFixture.importing(
            sandbox,
            "tests/test_a.py",
            "os.environ['" + variable + "']",
            "tox.ini",
            "[testenv]\nsetenv =\n  LC_ALL=en_US.UTF-8");
    assertThat(result.field("arguments").contains("(setenv \"LC_ALL\" \"en_US.UTF-8\")"))
        .isEqualTo(set);
  }

  @Test
  void aModuleThatTheLibraryImportsTooIsTakenToComeWithItsInputs() {
    assertThat(
            PypiFixture.importing(
                    sandbox, "tests/test_a.py", "import odd, gear", "gear.py", "import odd")
                .field("arguments"))
        .isEmpty();
  }
}
