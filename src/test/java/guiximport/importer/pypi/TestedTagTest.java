package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestedTagTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void guixHasTheUsual() {
    sandbox.guixHas("python-setuptools", "python-pytest", "python-cog");
  }

  private void publish(String... more) {
    Map<String, String> files = PypiFixture.files(more);
    files.putAll(PypiFixture.files("setup.py", "", "gear.py", "a = 1"));
    new PypiFixture("gear")
        .usual()
        .text("home_page", "https://github.com/ann/gear")
        .sdist("1.0", files)
        .publish(sandbox);
  }

  private void tag(String tag, String code, String test) {
    sandbox.serve(
        "https://github.com/ann/gear",
        new GitFixture()
            .commit(PypiFixture.files("setup.py", "", "gear.py", code, test, "import cog"))
            .tag(tag));
  }

  @Test
  void anSdistWithoutTestsGivesWayUnlessItIsAskedFor() {
    publish();
    tag("v1.0", "a = 1", "tests/test_a.py");
    Result result = sandbox.run("pypi", "-v", "gear");
    assertThat(result.field("source")).contains("git-fetch");
    assertThat(result.field("native-inputs")).contains("python-cog");
    assertThat(result.err()).contains("the sdist has no tests, so the tag v1.0 is used");
    assertThat(sandbox.run("pypi", "--source=sdist", "gear").field("source")).contains("pypi-uri");
    assertThat(sandbox.run("pypi", "-t", "gear").field("source")).contains("pypi-uri");
  }

  @Test
  void soDoesOneWithoutTheTestsHelpers() {
    publish("tests/test_a.py", "from .helpers import a");
    tag("v1.0", "a = 1", "tests/test_a.py");
    assertThat(sandbox.run("pypi", "gear").field("source")).contains("git-fetch");
  }

  @ParameterizedTest
  @CsvSource({
    "v2.0,a = 1,tests/test_a.py,has no tag for it",
    "v1.0,a = 2,tests/test_a.py,differs from the release in gear.py",
    "v1.0,a = 1,notes.txt,lacks them too"
  })
  void otherwiseTheReleaseIsKeptAndTheReasonGiven(
      String tag, String code, String test, String reason) {
    publish();
    tag(tag, code, test);
    Result result = sandbox.run("pypi", "-v", "gear").succeeded();
    assertThat(result.field("source")).contains("pypi-uri");
    assertThat(result.err()).contains(reason);
  }
}
