package guiximport.prose.judging;

import static java.util.stream.Collectors.joining;

import guiximport.prose.judging.Regression.Row;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes the rows of {@code weights.tsv}. */
public final class Trainer {
  /** A sign that fewer examples have would stand for those packages, and not for a kind of text. */
  private static final int LEAST_EXAMPLES = 8;

  /** In hundredths. A row with no greater weight is not worth its bytes. */
  private static final int LEAST_WEIGHT = 7;

  private final Contexts contexts;
  private final Map<String, Integer> features = new TreeMap<>();
  private final Regression regression;

  private Trainer(List<Example> examples, Contexts contexts) {
    this.contexts = contexts;
    Map<String, Integer> uses = new TreeMap<>();
    examples.stream()
        .map(Example::signs)
        .distinct()
        .flatMap(Set::stream)
        .forEach(sign -> uses.merge(sign, 1, Integer::sum));
    uses.forEach(
        (sign, count) -> {
          if (count >= LEAST_EXAMPLES && sign.matches("[ -~]+")) {
            features.put(sign, Contexts.SIZE + features.size());
          }
        });
    List<Row> rows =
        examples.stream()
            .map(example -> new Row(example, contextOf(example.signs()), numbered(example.signs())))
            .toList();
    regression = new Regression(rows, Contexts.SIZE + features.size());
  }

  /** Takes the graded examples, and plain summaries that show which words are alike. */
  public static List<String> rows(List<Example> examples, List<String> summaries) {
    Trainer trainer = new Trainer(examples, Contexts.of(summaries));
    return Stream.concat(trainer.features.keySet().stream(), trainer.contexts.signs())
        .distinct()
        .flatMap(sign -> trainer.row(sign).stream())
        .sorted()
        .toList();
  }

  /** A word's weight takes in that of its context, which the judge then need not know. */
  private Optional<String> row(String sign) {
    Set<String> alone = Set.of(sign);
    List<Long> weights =
        Stream.of(Question.values())
            .map(question -> regression.sum(question, contextOf(alone), numbered(alone)))
            .map(weight -> Math.round(weight * Weights.UNIT))
            .toList();
    return Optional.of(sign + "\t" + weights.stream().map(String::valueOf).collect(joining("\t")))
        .filter(row -> weights.stream().anyMatch(weight -> Math.abs(weight) >= LEAST_WEIGHT));
  }

  private FloatBuffer contextOf(Set<String> signs) {
    return FloatBuffer.wrap(contexts.of(signs));
  }

  private List<Integer> numbered(Set<String> signs) {
    return signs.stream().filter(features::containsKey).map(features::get).toList();
  }
}
