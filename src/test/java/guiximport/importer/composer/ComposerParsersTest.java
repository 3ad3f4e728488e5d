package guiximport.importer.composer;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import guiximport.text.Data;
import guiximport.text.Json;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerParsersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1.2.3;1.2.4;false",
        "v1.2;1.2.0;true",
        "1.2.*;1.2.9;true",
        "1.2.*;1.3.0;false",
        "*;7;true",
        "1.0 - 2.0;2.0.9;true",
        "1.0 - 2.0;2.1;false",
        "1.0.0 - 2.1.0;2.1.1;false",
        "~1.2;1.9;true",
        "~1.2;2.0-beta1;false",
        "~1.2.3;1.3;false",
        "~1;1.5;true",
        "^1.2.3;1.9;true",
        "^0.3;0.4;false",
        "^0.0.3;0.0.4;false",
        "^1 || ^3;2.0;false",
        "^1|^3;3.1;true",
        ">= 1.0, <1.5;1.5;false",
        ">=1.0 <1.5 !=1.2;1.2;false",
        ">=1.0 <1.5;1.4;true",
        "^2.0@beta;2.0.0-beta1;true",
        "2.x-dev;3.0;false",
        "dev-main;1.0;true",
        "^1 || dev-main;2.0;false"
      })
  void constraints(String text, String version, boolean fits) {
    assertThat(Constraints.parse(text).allows(version)).isEqualTo(fits);
  }

  @Test
  void stabilitiesAreRanked() {
    assertThat(
            List.of(
                "1.0-dev",
                "1.0-alpha2",
                "1.0-alpha10",
                "1.0-b1",
                "v1.0.0-RC1",
                "1.0",
                "1.0-p1",
                "1.0.0.1"))
        .isSortedAccordingTo(ComposerVersion::compare);
  }

  @Test
  void aMinifiedReleaseInheritsWhatIsNotUnset() {
    Data reply =
        Json.parse(
            """
            {"minified": "composer/2.0", "packages": {"a/b": [
              {"version": "3", "homepage": "h", "type": "t"}, {"version": "2", "type": "__unset"}, {"version": "1"}]}}
            """);
    assertThat(Listing.of(reply, "a/b").releases().get(2).fields())
        .containsOnlyKeys("version", "homepage");
  }

  @Property(tries = 200, seed = "1")
  void anyTextIsAConstraint(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, constraint -> Constraints.parse(constraint).allows("1.0"));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf("^", "~", ">=", "||", " - ", " ", ",", "1", ".0", ".*", "-beta", "@dev");
  }
}
