package guiximport.prose.words;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HabitTest {
  @ParameterizedTest
  @CsvSource({
    "Timeouts,COMMON",
    "Express,EITHER",
    "React,NAME",
    "Robot Framework,NAME",
    "Knobify,RARE",
    "Reac,RARE",
    "'',RARE",
    "旋钮,RARE"
  })
  void aWordIsFoundInAnyCase(String word, Habit habit) {
    assertThat(Habit.of(word)).isEqualTo(habit);
  }

  @Test
  void everyRowCanBeFound() throws IOException {
    try (InputStream table = Habit.class.getResourceAsStream("habits.tsv")) {
      assertThat(new String(table.readAllBytes(), ISO_8859_1).lines())
          .filteredOn(row -> !row.startsWith("#"))
          .isNotEmpty()
          .allMatch(row -> row.endsWith("\t" + Habit.of(row.split("\t", -1)[0])));
    }
  }

  @Test
  void onlyCapitalsWithinASentenceAreCounted() {
    Stream<String> summaries =
        Stream.of(
                "Turns brass knobs for Acme",
                "Turns brass knobs in Cog Studio",
                "Brass Knobs For Every Dial")
            .flatMap(summary -> Collections.nCopies(10, summary).stream());
    List<String> rows = HabitCounter.rows(summaries);
    assertThat(rows)
        .contains("acme\tNAME", "brass\tCOMMON", "knobs\tCOMMON", "cog studio\tNAME")
        .noneMatch(row -> row.startsWith("studio") || row.startsWith("dial"))
        .isSorted();
  }
}
