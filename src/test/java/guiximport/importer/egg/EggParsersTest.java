package guiximport.importer.egg;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Role;
import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EggParsersTest {
  @ParameterizedTest
  @CsvSource({"1.9,1.10", "1.0,1.0.1", "1.2,1.a", "1_2,1-3", "0.9,1"})
  void versions(String older, String newer) {
    assertThat(EggVersion.compare(older, newer)).isNegative();
    assertThat(EggVersion.compare(newer, older)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "unix,true",
    "windows,false",
    "(not windows),true",
    "(or macosx linux),true",
    "(and unix (not linux)),false"
  })
  void platforms(String condition, boolean holds) {
    assertThat(EggFile.parse("((platform " + condition + "))").runsOnLinux()).isEqualTo(holds);
  }

  @Property(tries = 200, seed = "1")
  void anyTextParsesOrIsLocated(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, egg -> EggFile.parse(egg).dependencies("dependencies", Role.RUN));
    Fuzz.parsesOrLocates("\"2\" " + text, EggIndex::parse);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "(", ")", "()", "(cond-expand ", "(dependencies ", "else ", "\"1\" ", "a ", ";", "\n");
  }
}
