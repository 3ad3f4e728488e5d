package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Constraint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "~=2.2|2.9|3.0",
        "~=1.4.5|1.4.9|1.5",
        "==1.1.*|1.1.post1|1.10",
        "==1.1|1.1.0+local|1.1.post1",
        "!=1.*|2|1.5",
        "<2|1.9|2.0rc1",
        ">1.7|1.7.1|1.7.post2",
        ">1.7.post2|1.7.post3|1.7",
        "===1.0|1.0|1.0.0",
        ">=1, <=2|2.0+x|2.1"
      })
  void specifiersAllowWhatTheyShould(String text, String allowed, String refused) {
    Constraint constraint = Specifier.constraint(Specifier.parseAll(text));
    assertThat(constraint.allows(allowed)).isTrue();
    assertThat(constraint.allows(refused)).isFalse();
  }
}
