package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ListedTest {
  @Test
  void aMalformedEntryCostsOnlyItself() {
    assertThat(
            Listed.parseIndex(
                "(1 (a . [(x) nil \"\" tar]) b (c . []) (2048 . [(1) nil \"Play\" tar]))"))
        .containsOnlyKeys("2048");
  }

  @Property(seed = "1", tries = 200)
  void anyIndexGivesAValueOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, Listed::parseIndex);
  }

  @Provide
  Arbitrary<String> texts() {
    return LispScraps.texts();
  }
}
