package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "import a, b.c as d; import e|a b.c e",
        "from a import (\\n  b,  # import x\\n  c as d,\\n)|a.b a.c",
        "from a import *|a",
        "def f():\\n  import a|a",
        "try:\\n  import x\\nexcept ImportError:\\n  import y\\nimport a|a",
        "try: import x\\nexcept ImportError: pass\\nimport a|a",
        "if TYPE_CHECKING:\\n  import x\\nimport a|a",
        "if sys.platform == 'win32':\\n  import x\\nelse:\\n  import y\\nimport a|a",
        "with suppress(ImportError):\\n  import x\\nimport a|a",
        "import a\\npytest.importorskip('x')\\nimport x|a",
        "import a\\nif old:\\n  pytest.skip('', allow_module_level=True)\\nimport x|a",
        "def f():\\n  importorskip('x')\\n  import x\\nimport a|a",
        "@pytest.mark.skipif(old)\\ndef f():\\n  pytest.skip()\\n  import x\\nimport a|a",
        "from unittest import SkipTest\\nimport a|unittest.SkipTest a",
        "'''\\nimport x\\n'''\\ns = '(#'\\nimport a|a"
      })
  void onlyUnguardedImportsCount(String text, String names) {
    assertThat(
            Script.parse(text.replace("\\n", "\n")).imports().stream()
                .flatMap(statement -> statement.fullNames().stream()))
        .containsExactly(names.split(" "));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "import ",
        "from ",
        ".",
        "a",
        "\n",
        "  ",
        "if x:",
        "def f():",
        "@skip",
        "importorskip",
        "(",
        ")",
        "\"",
        "\"\"\"",
        "\\",
        "#",
        ";",
        ",");
  }

  @Property(seed = "1", tries = 300)
  void anyTextGivesStatementsOfOneLine(@ForAll("texts") String text) {
    Script script = Script.parse(text);
    assertThat(script.statements()).noneMatch(statement -> statement.code().contains("\n"));
    assertThat(script.imports()).allMatch(statement -> !statement.fullNames().isEmpty());
  }
}
