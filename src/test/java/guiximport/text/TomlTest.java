package guiximport.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TomlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
      a = { b = "x", # why⏎  c = 1,⏎}|x
      a.b = "\\e\\x41\\u00e9"|\\eAé
      [a]⏎"b" = '''⏎x"\\y'''|x"\\y
      [a]⏎b = \"""one \\⏎   two\"\"""|one two"
      [a.c]⏎[a]⏎b = 1_000|1000
      a = {b = 1.10}|1.10
      a . b = 07:32|07:32
      a.b = 2024-01-02 03:04:05Z # when|2024-01-02 03:04:05Z
      """)
  void readsEachFormOfValue(String text, String expected) {
    assertThat(Toml.parse(text.replace("⏎", "\n")).get("a", "b").text())
        .isEqualTo(expected.replace("\\e", "\033"));
  }

  @Test
  void aHeaderBelowAnArrayOfTablesMeansItsLastElement() {
    assertThat(Toml.parse("[[p]]\nn = 1\n[[p]]\nn = 2\n[p.s]\nx = [true, 'y',]\n").get("p").items())
        .extracting(item -> item.get("n").text() + item.get("s", "x").texts())
        .containsExactly("1[]", "2[y]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = 1\na = 2",
        "[a]\n[a]",
        "a = {}\n[a.b]",
        "a = []\n[[a]]",
        "\na = \"x",
        "\na = x",
        "\na = 1 b = 2",
        "\na = [1 2]",
        "\n= 1",
        "\na = \"\\q\""
      })
  void anErrorSaysItsLine(String text) {
    assertThatThrownBy(() -> Toml.parse(text))
        .hasMessageContaining("2:")
        .hasMessageContaining("invalid TOML: expected");
  }

  @Property(seed = "1", tries = 500)
  void anyTextGivesATableOrALocatedError(@ForAll("texts") String text) {
    try {
      assertThat(Toml.parse(text)).isInstanceOf(Data.Mapping.class);
    } catch (SyntaxException e) {
      assertThat(e.getMessage()).containsPattern("\\d+:\\d+");
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "a", ".", "=", "[", "]", "[[a]]", "{", "}", ",", "\n", "\"", "'", "\\", "U", "1", "#");
  }
}
