package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperandTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void publish() {
    sandbox.guixHas("python-setuptools", "python-oil");
    PypiFixture.plain("gear", "1.0", "oil; extra == 'fast'")
        .release("2.0", "oil; extra == 'fast'")
        .publish(sandbox);
    sandbox.write(
        "mine/pyproject.toml",
        "[project]\nname = 'mine'\nversion = '7'\ndependencies = ['gear<2']\noptional-dependencies.fast = ['oil']\n[dependency-groups]\ndev = ['mine[fast]']");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gear[fast]|2.0|(list python-oil)",
        "Gear[FAST]@1.0|1.0|(list python-oil)",
        "gear[fast] >=1, <2|1.0|(list python-oil)",
        "gear>=1|2.0|''",
        "gear==1.*|1.0|''",
        "gear~=1.0|1.0|''",
        "./mine[fast]|7|(list python-gear python-oil)"
      })
  void pipsSpellingsWork(String operand, String version, String inputs) {
    Result result = sandbox.run("pypi", operand).succeeded();
    assertThat(List.of(result.text("version"), result.field("propagated-inputs")))
        .containsExactly(version, inputs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "gear[slow]|has no extra 'slow' that needs anything; it has fast",
        "gear=1.0|as pip would take it",
        "requirements.txt|requirements.txt: no such file",
        "uv.lock|uv.lock: no such file",
        "https://example.org/ann/gear/blob/main/uv.lock|is read from a file only"
      })
  void aMistakeIsNamedForWhatItIs(String operand, String message) {
    assertThat(sandbox.run("pypi", operand).err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"requirements.txt", "deps/base.in", "./ci.txt"})
  void aListNeedsNoOption(String file) {
    assertThat(
            sandbox
                .write(file, "gear>=1.0 --no-binary gear\noil\n")
                .run("pypi", "-r", file)
                .succeeded()
                .variables())
        .containsExactly("python-gear");
  }

  @Test
  void aManifestIsTheProjectUnlessItIsGivenAsAList() {
    assertThat(sandbox.run("pypi", "mine/pyproject.toml").variables())
        .containsExactly("python-mine");
    Result list = sandbox.run("pypi", "--requirements=mine/pyproject.toml");
    assertThat(list.variables()).containsExactly("python-gear");
    assertThat(list.text("version")).isEqualTo("1.0");
    assertThat(list.err()).contains("unless --group names them: dev, fast").doesNotContain("oil");
    assertThat(
            sandbox
                .run("pypi", "--requirements=mine/pyproject.toml", "--group=dev")
                .succeeded()
                .err())
        .contains("oil is packaged already");
  }

  @Test
  void theExtrasOfAPathInAListCount() {
    Result result =
        sandbox.write("requirements.txt", "-e ./mine[fast]\n").run("pypi", "requirements.txt");
    assertThat(result.variables()).containsExactly("python-mine");
    assertThat(result.err()).contains("oil is packaged already");
  }
}
