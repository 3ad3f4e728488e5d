package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoetryTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "^1.2.3|[>=1.2.3, ==1.*]",
        "^0.2.3|[>=0.2.3, ==0.2.*]",
        "~1.2.3|[>=1.2.3, ==1.2.*]",
        "1.2|[==1.2]",
        ">= 1, < 2|[>=1, <2]",
        "*|[]"
      })
  void poetrysRangesBecomeSpecifiers(String range, String clauses) {
    assertThat(Poetry.clauses(range)).hasToString(clauses);
  }
}
