package guiximport.prose;

import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Signs;
import java.util.List;

/** The package that the texts of these tests are about. */
final class Samples {
  private Samples() {}

  /** No text is judged to be risky, so that these tests hold whatever the weights. */
  static Prose gear() {
    return unjudged("python-gear", "gear");
  }

  static Prose unjudged(String packageName, String... upstreamNames) {
    return Prose.about(packageName, upstreamNames).judgedBy(signs -> question -> 0);
  }

  /** A text with the word has that risk for those questions, and any other has none. */
  static Judge wary(String word, double risk, Question... questions) {
    return signs ->
        question ->
            signs.all().contains(Signs.WORD + " " + word) && List.of(questions).contains(question)
                ? risk
                : 0;
  }
}
