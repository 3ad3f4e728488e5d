package guiximport.prose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import guiximport.prose.judging.Example;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Trainer;
import guiximport.text.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LessonsTest {
  @Test
  void aGradeCountsForTheTextsThatWeWouldWeigh() {
    String graded =
        """
        {"names": ["python-gear", "gear"], "summary": "Tools for knobs", "lead": "A",
         "readme": {"markup": "MARKDOWN", "text": "Gear polishes brass dials."},
         "sentences": {"Gear polishes brass dials.": "B", "Not in the text.": "D"},
         "synopses": {"Tools for knobs": "D"}}
        """;
    assertThat(Lessons.examples(Json.parse(graded)))
        .extracting(Example::question, Example::risk)
        .containsExactly(
            tuple(Question.SYNOPSIS, 1.0),
            tuple(Question.OPENING, 0.7),
            tuple(Question.SEQUEL, 0.0),
            tuple(Question.LEAD, 0.0));
  }

  @Test
  void onlyACutThatLeavesNoEnglishCountsAgainstTheGrammar() {
    String graded =
        """
        {"names": ["gear"], "summary": "Send brass knobs - soft as butter",
         "synopses": {"Send brass knobs - soft as butter": "D", "Send brass knobs": "U"}}
        """;
    assertThat(Lessons.examples(Json.parse(graded)))
        .filteredOn(example -> example.question() == Question.GRAMMAR)
        .extracting(Example::risk)
        .containsExactly(1.0);
  }

  @Test
  void whatIsLearntOfAWordHoldsForThoseInTheSameCompany() {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      examples.add(new Example(Question.SYNOPSIS, Set.of("word dreamy", "only " + i), 1));
      examples.add(new Example(Question.SYNOPSIS, Set.of("word brass", "only " + i), 0));
    }
    List<String> summaries =
        Stream.of("so dreamy!", "so lovely!", "turns brass knobs", "turns steel knobs")
            .flatMap(summary -> Collections.nCopies(30, summary).stream())
            .toList();
    assertThat(Trainer.rows(examples, summaries))
        .isSorted()
        .anyMatch(row -> row.matches("word lovely\t\\d\\d.*"))
        .anyMatch(row -> row.matches("word steel\t-\\d\\d.*"))
        .noneMatch(row -> row.startsWith("only"));
  }
}
