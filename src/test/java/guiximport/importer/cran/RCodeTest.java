package guiximport.importer.cran;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RCodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      library("a"); b::f() # c::f()                                   | a b
      library(a); if (require("a")) run <- eval                       | a
      if (require("a")) run <- eval; a::f()                           | ''
      if (x && require(a, quietly = TRUE)) { a::f() }                 | ''
      if (requireNamespace("a")) { f({}) }; a::f()                    | a
      if (!requireNamespace("a")) { q() }; a::f()                     | ''
      it({ skip_if_not_installed("a"); a::f() })                      | ''
      it({ skip_if_not_installed("a") }); it({ a::f() })              | a
      """)
  void aGuardCoversOnlyWhatFollowsItInItsBlock(String code, String packages) {
    assertThat(String.join(" ", RCode.unguarded(code))).isEqualTo(packages);
  }

  @Test
  void onlyChunksThatRunCount() {
    assertThat(
            RCode.ofMarkdown(
                "a::f\n```{r}\nb\n```\n```{r, eval=FALSE}\nc\n```\n```r\nd\n```\n```{r}\nopts_chunk$set(eval = FALSE)\n```\n```{r}\ne\n```"))
        .isEqualTo("b\n");
  }

  @Property(seed = "1", tries = 150)
  void whatIsFoundIsInTheText(@ForAll("texts") String text) {
    assertThat(RCode.unguarded(RCode.ofMarkdown(text) + text)).allMatch(text::contains);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf("if (", "require(", "a", "::", ")", "{", "}", "!", "\n", "```{r", " ");
  }

  @Test
  void requireGuardsOnlyWhereItsValueIsUsed() {
    assertThat(
            RCode.unguarded(
                "require(a)\nif (require(b) &&\n    require(c)) run <- eval\nok <- require(d)"))
        .containsExactly("a");
  }
}
