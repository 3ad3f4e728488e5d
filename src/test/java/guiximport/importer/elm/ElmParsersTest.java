package guiximport.importer.elm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElmParsersTest {
  @ParameterizedTest
  @CsvSource({
    "1.0.0 <= v < 2.0.0,1.0.0,true",
    "1.0.0 <= v < 2.0.0,2.0.0,false",
    "1.0.0 < v <= 2.0.0,1.0.0,false",
    "1.0.0 < v <= 2.0.0,2.0.0,true",
    "1.9.0 <= v < 2.0.0,1.10.0,true"
  })
  void ranges(String text, String version, boolean fits) {
    assertThat(Outline.range(text).allows(version)).isEqualTo(fits);
  }

  @ParameterizedTest
  @CsvSource({
    "elm/html,elm-html,true", "elm/virtual-dom,elm-virtual-dom,false",
        "elm-explorations/test,elm-explorations-test,true",
    "ann/elm-frob,elm-ann-elm-frob,true", "Ann/frob,elm-ann-frob,false",
        "ann-b/frob,elm-ann-b-frob,false"
  })
  void names(String upstream, String guix, boolean readsBack) {
    assertThat(ElmNames.of(upstream).guix()).isEqualTo(guix);
    assertThat(ElmNames.readBack(guix).equals(upstream)).isEqualTo(readsBack);
  }

  @Property(tries = 200, seed = "1")
  void anyTextParsesOrIsLocated(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, Outline::parse);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "{", "}", "\"type\":", "\"application\"", "\"package\"", ",", "\"dependencies\":", "null");
  }
}
