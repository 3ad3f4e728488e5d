package guiximport.prose;

import guiximport.prose.judging.Judge;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Risks;
import guiximport.prose.judging.Signs;
import java.util.List;
import java.util.Set;

/** The package that the texts of these tests are about. */
final class Samples {
  private Samples() {}

  /** The judge goes by no weights, so that these tests hold whatever those are. */
  static Prose gear() {
    return unjudged("python-gear", "gear");
  }

  static Prose unjudged(String packageName, String... upstreamNames) {
    return Prose.about(packageName, upstreamNames).judgedBy(Samples::byGrammar);
  }

  /**
   * Trusts any text but an aside, an unsure cut, or what the grammar takes for no opening. It is
   * not sure enough of any to let a description digress.
   */
  private static Risks byGrammar(Signs signs) {
    Set<String> all = signs.all();
    boolean unsure = all.stream().anyMatch(sign -> sign.matches("cut (WHOLE|PARTIAL|EMPTY)"));
    boolean astray =
        all.contains("fact aside")
            || (all.contains("opening OTHER") && !all.contains("section SUMMARY"));
    return question ->
        switch (question) {
          case SYNOPSIS -> unsure ? 0.5 : all.contains("form CLAUSE") ? 0.1 : 0;
          case OPENING -> astray ? 1 : 0;
          case SEQUEL -> 0.1;
          case LEAD, GRAMMAR -> 0;
        };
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
