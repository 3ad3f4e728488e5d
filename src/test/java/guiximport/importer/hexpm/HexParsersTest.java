package guiximport.importer.hexpm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HexParsersTest {
  @ParameterizedTest
  @CsvSource({
    "~> 2.1,2.9.0,true",
    "~> 2.1,3.0.0,false",
    "~>2.1.3,2.1.9,true",
    "~> 2.1.3,2.2.0,false",
    "~> 0.4,0.9.0,true",
    "3.4.1,3.4.2,false",
    "== 3.4.1,3.4.1,true",
    "~> 0.4.3 or ~> 1.0,1.3.0,true",
    ">= 1.0.0 and != 1.2.0 or 3.0.0,1.2.0,false",
    "> 1.0.0 and <= 2.0.0,2.0.0,true",
    ">= 1.0.0,2.0.0-rc.1,false",
    "~> 2.0.0-rc.0,2.0.0-rc.1,true",
    "~> 1.0,2024.1,true",
    "any,1.0.0,true"
  })
  void requirements(String text, String version, boolean fits) {
    assertThat(Requirement.parse(text).allows(version)).isEqualTo(fits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{a, b}.|b", "{'a', \"x\" \"y\"}. % {a, c}.|xy", "{z, [1.5, -2, $,, 16#ff]}. {a, 1.0}.|1.0",
        "{<<\"a\">>, <<\"é\"/utf8>>}.|é", "{a, <<195,169>>}.|é",
            "{z, #{k => [], l => <<>>}}. {a, \"\\\"\"}.|\""
      })
  void terms(String text, String value) {
    assertThat(ErlangTerms.value(ErlangTerms.parse(text), "a").text()).isEqualTo(value);
  }

  @Property(tries = 200, seed = "1")
  void anyTextParsesOrIsLocated(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, ErlangTerms::parse);
    Fuzz.parsesOrLocates(text, requirement -> Requirement.parse(requirement).allows("1.0.0"));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "{", "}", "[", "]", "<<", ">>", "#{", "=>", ",", ".", "\"", "'", "\\", "$", "%", "a", "1.0",
        "~>", " or ");
  }
}
