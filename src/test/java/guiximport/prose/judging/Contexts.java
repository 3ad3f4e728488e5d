package guiximport.prose.judging;

import guiximport.prose.words.Word;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The company that each word keeps in package summaries. Words that keep the same are weighed
 * alike, so what is learnt of "delightful" holds for praise that no graded text has.
 */
record Contexts(Map<String, float[]> byWord) {
  /** So many of the commonest words are looked for: before a word, after it, and near it. */
  private static final int MARKERS = 150;

  private static final int ROW = 3 * MARKERS;

  /** The kinds of sign that are words. Each has weights of its own for the contexts. */
  private static final List<String> KINDS = List.of(Signs.WORD, Signs.FIRST_WORD);

  static final int SIZE = KINDS.size() * ROW;

  private static final int REACH = 3;
  private static final int LEAST_USES = 25;
  private static final Pattern TOKEN = Pattern.compile("[a-z][a-z'-]*[a-z]|\\ba\\b|[,:!]");

  static Contexts of(List<String> summaries) {
    Map<String, Integer> uses = new HashMap<>();
    summaries.forEach(
        summary -> tokens(summary).forEach(word -> uses.merge(word, 1, Integer::sum)));
    Map<String, Integer> markers = new HashMap<>();
    uses.keySet().stream()
        .sorted(Comparator.comparing((String word) -> -uses.get(word)).thenComparing(word -> word))
        .limit(MARKERS)
        .forEachOrdered(word -> markers.put(word, markers.size()));
    Map<String, float[]> counts = new TreeMap<>();
    uses.forEach(
        (word, count) -> {
          if (count >= LEAST_USES) {
            counts.put(word, new float[ROW]);
          }
        });
    summaries.forEach(summary -> count(tokens(summary), markers, counts));
    toAffinities(counts);
    return new Contexts(counts);
  }

  private static List<String> tokens(String summary) {
    return TOKEN
        .matcher(summary.toLowerCase(Locale.ROOT))
        .results()
        .map(word -> word.group())
        .toList();
  }

  private static void count(
      List<String> words, Map<String, Integer> markers, Map<String, float[]> counts) {
    for (int i = 0; i < words.size(); i++) {
      float[] row = counts.get(words.get(i));
      for (int j = Math.max(0, i - REACH); j <= Math.min(words.size() - 1, i + REACH); j++) {
        Integer marker = markers.get(words.get(j));
        if (row != null && marker != null && j != i) {
          row[(j == i - 1 ? 0 : j == i + 1 ? MARKERS : 2 * MARKERS) + marker]++;
        }
      }
    }
  }

  /** Positive pointwise mutual information, with each word's row scaled to a length of 1. */
  private static void toAffinities(Map<String, float[]> counts) {
    double[] columns = new double[ROW];
    counts.values().forEach(row -> Arrays.setAll(columns, i -> columns[i] + row[i]));
    double total = Arrays.stream(columns).sum();
    for (float[] row : counts.values()) {
      double own = IntStream.range(0, ROW).mapToDouble(i -> row[i]).sum();
      for (int i = 0; i < ROW; i++) {
        row[i] = row[i] == 0 ? 0 : (float) Math.max(0, Math.log(row[i] * total / own / columns[i]));
      }
      double length = Math.sqrt(IntStream.range(0, ROW).mapToDouble(i -> row[i] * row[i]).sum());
      for (int i = 0; i < ROW && length > 0; i++) {
        row[i] /= (float) length;
      }
    }
  }

  /** Every sign that has a context. */
  Stream<String> signs() {
    return Stream.concat(
        byWord.keySet().stream().map(word -> Signs.WORD + " " + word),
        byWord.keySet().stream()
            .filter(word -> Wording.mayOpenCommand(Word.of(word)))
            .map(word -> Signs.FIRST_WORD + " " + word));
  }

  /** The sums for the words among some signs. */
  float[] of(Set<String> signs) {
    float[] sum = new float[SIZE];
    for (String sign : signs) {
      String[] parts = sign.split(" ", 2);
      int kind = KINDS.indexOf(parts[0]);
      float[] row = kind < 0 ? null : byWord.get(parts[1]);
      for (int i = 0; row != null && i < ROW; i++) {
        sum[kind * ROW + i] += row[i];
      }
    }
    return sum;
  }
}
