package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "~> 1.2|1.9|2.0",
        "~> 1.2|1.2|2.0.rc1",
        "~> 1.2.3|1.2.10|1.3",
        "~> 1|1.5|2",
        "~> 2.0.beta|2.0.rc1|3.0",
        ">= 1.0, < 2|1.0.0|2",
        "!= 1.5|1.4|1.5.0",
        "1.0|1|1.1",
        "> 1.0.a|1.0|0.9"
      })
  void requirements(String text, String inside, String outside) {
    assertThat(Requirements.parse(text).allows(inside)).isTrue();
    assertThat(Requirements.parse(text).allows(outside)).isFalse();
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValueOrALocatedError(@ForAll("texts") String text) {
    assertThat(Requirements.parse(text).allows("")).isTrue();
    Fuzz.parsesOrLocates(text, version -> Requirements.parse("~> 1.0").allows(version));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "~>", ">=", "=", " ", ",", "1", ".", "a", "-", "name: a\n", "dependencies:\n- ", "[", "\n");
  }
}
