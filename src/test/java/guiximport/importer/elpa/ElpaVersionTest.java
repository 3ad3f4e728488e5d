package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElpaVersionTest {
  @ParameterizedTest
  @CsvSource({
    "(1 0),1.0",
    "(0 3 0),0.3.0",
    "(1 2 -3),1.2alpha",
    "(2 1 -4),2.1snapshot",
    "(1 0 -1 2),1.0pre2",
    "(1 -2 0 20240101),1beta0.20240101"
  })
  void versions(String list, String text) {
    ElpaVersion version = ElpaVersion.of(Lisp.list(list, "a list"));
    assertThat(version.text()).isEqualTo(text);
    assertThat(ElpaVersion.parse(text)).isEqualTo(version);
  }

  @Test
  void prereleasesComeFirst() {
    assertThat(
            Stream.of("1.0snapshot", "1.0alpha", "1.0rc2", "1", "1.0.1", "1.10")
                .map(ElpaVersion::parse)
                .toList())
        .isSorted();
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsAVersion(@ForAll("texts") String text) {
    assertThat(ElpaVersion.parse(text).orLater().allows("")).isTrue();
  }

  @Provide
  Arbitrary<String> texts() {
    return LispScraps.texts();
  }
}
