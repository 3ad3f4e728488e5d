package guiximport.prose.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource({
    "find,true,false",
    "read,true,false",
    "low,false,true",
    "tool,false,true",
    "test,false,false"
  })
  void theCountsOfAllSensesDecide(String stem, boolean mostlyVerb, boolean seldomVerb) {
    assertThat(Usage.of(stem).isMostlyVerb()).isEqualTo(mostlyVerb);
    assertThat(Usage.of(stem).isSeldomVerb()).isEqualTo(seldomVerb);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "!", "rea", "knobify", "zzz", "中"})
  void whatSortsBeforeBetweenOrAfterTheWordsHasNoCount(String stem) {
    assertThat(Usage.of(stem)).isEqualTo(new Usage(0, 0));
  }
}
