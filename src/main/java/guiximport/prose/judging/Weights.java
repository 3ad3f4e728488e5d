package guiximport.prose.judging;

import guiximport.prose.words.SortedLines;
import guiximport.text.Lazy;

/** Judges by logistic regression, alike on every machine. */
public final class Weights implements Judge {
  /** The weights are in hundredths. */
  static final double UNIT = 100;

  private static final Lazy<SortedLines> TABLE =
      new Lazy<>(() -> SortedLines.of("guiximport/prose/judging/weights.tsv"));

  @Override
  public Risks risks(Signs signs) {
    int[] sums = new int[Question.values().length];
    for (String sign : signs.all()) {
      for (String row : TABLE.get().after(sign + "\t")) {
        String[] weights = row.split("\t", -1);
        for (int i = 0; i < sums.length; i++) {
          sums[i] += Integer.parseInt(weights[i]);
        }
      }
    }
    return question -> 1 / (1 + StrictMath.exp(-sums[question.column()] / UNIT));
  }
}
