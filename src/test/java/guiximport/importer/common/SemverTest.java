package guiximport.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemverTest {
  private static Semver version(String text) {
    return Semver.parse(text).orElseThrow();
  }

  @Test
  void ordersAsTheSpecificationDoes() {
    List<Semver> ordered =
        Stream.of(
                "1.0.0-2",
                "1.0.0-alpha",
                "1.0.0-alpha.1",
                "1.0.0-alpha.beta",
                "1.0.0-beta.2",
                "1.0.0-beta.11",
                "1.0.0",
                "1.9.0",
                "v1.10.0")
            .map(SemverTest::version)
            .toList();
    assertThat(ordered).isSorted().doesNotHaveDuplicates();
    assertThat(version("1.0.0+a")).isEqualByComparingTo(version("1.0.0+b"));
  }

  @Test
  void theNewestIsAReleaseIfThereIsOne() {
    assertThat(Semver.newest(List.of("1.9.0", "2.0.0-rc.1", "1.10.0", "junk"))).contains("1.10.0");
    assertThat(Semver.newest(List.of("2.0.0-rc.1", "2.0.0-rc.2"))).contains("2.0.0-rc.2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      ''; 0.0.1 9.0.0; 1.0.0-rc.1
      1.2.3; 1.2.3 1.2.3+build; 1.2.4
      1.2; 1.2.0 1.2.9; 1.3.0 1.1.9
      1.x; 1.0.0 1.9.0; 2.0.0
      ^1.2.3; 1.2.3 1.9.0; 1.2.2 2.0.0 2.0.0-rc.1
      ^0.2.3; 0.2.9; 0.3.0
      ^0.0.3; 0.0.3; 0.0.4
      ^0.0; 0.0.9; 0.1.0
      ~1.2.3; 1.2.9; 1.3.0
      ~1; 1.9.0; 2.0.0
      >1.2; 1.3.0; 1.2.9
      <=1.2; 1.2.9; 1.3.0
      >= 1.2.3 < 2; 1.2.3; 2.0.0
      1.2 - 2.3; 1.2.0 2.3.9; 2.4.0
      ^1 || ^3; 1.0.0 3.1.0; 2.0.0
      ^1.2.3-beta.2; 1.2.3-beta.4 1.3.0; 1.2.3-beta.1 1.2.4-beta.2
      """)
  void npmRanges(String range, String inside, String outside) {
    check(SemverRange.npm(range), inside, outside);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      1.2.3; 1.2.3 1.9.0; 2.0.0
      0.2; 0.2.9; 0.3.0
      =1.2.3; 1.2.3; 1.2.4
      1.2.*; 1.2.9; 1.3.0
      *; 3.0.0; 3.0.0-rc.1
      >=1.2, <1.5; 1.4.9; 1.5.0 1.1.0
      """)
  void cargoRanges(String range, String inside, String outside) {
    check(SemverRange.cargo(range), inside, outside);
  }

  private static void check(SemverRange range, String inside, String outside) {
    assertThat(inside.split(" ")).allMatch(text -> range.contains(version(text)));
    assertThat(outside.split(" ")).noneMatch(text -> range.contains(version(text)));
  }

  @Provide
  Arbitrary<String> ranges() {
    return Fuzz.textsOf(
        "1", "0", ".", "x", "*", "^", "~", ">=", "<", " ", " - ", "||", ",", "-rc", "+b", "1.2.3");
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsARangeOrALocatedError(@ForAll("ranges") String text) {
    Fuzz.parsesOrLocates(text, range -> SemverRange.npm(range).constraint().allows(text));
    Fuzz.parsesOrLocates(text, range -> SemverRange.cargo(range).constraint().allows("1.2.3"));
  }
}
