package guiximport.prose.judging;

import java.nio.FloatBuffer;
import java.util.List;

/**
 * Fits a logistic regression for all questions at once, by Adam. A weight is the sum of a part that
 * they share and one that is the question's own, so that each learns from the others' examples.
 */
final class Regression {
  private static final int SHARED = Question.values().length;
  private static final int ROUNDS = 200;
  private static final double STEP = 0.04;
  private static final double SLOPE_MEMORY = 0.9;
  private static final double SIZE_MEMORY = 0.99;

  /** How hard each weight is pulled towards nought. */
  private static final double SHRINKAGE = 10;

  /**
   * An example as numbers.
   *
   * @param context the values of the first features
   * @param signs the further features that it has
   */
  record Row(Example example, FloatBuffer context, List<Integer> signs) {}

  private final double[][] weights;

  Regression(List<Row> rows, int features) {
    weights = new double[SHARED + 1][features];
    double[][] slopes = new double[SHARED + 1][features];
    double[][] sizes = new double[SHARED + 1][features];
    for (int round = 1; round <= ROUNDS; round++) {
      double[][] gradient = gradient(rows, features);
      double step = STEP * (1 - round / (ROUNDS + 1.0));
      for (int part = 0; part <= SHARED; part++) {
        for (int i = 0; i < features; i++) {
          double slope = gradient[part][i] + SHRINKAGE * weights[part][i];
          slopes[part][i] += (1 - SLOPE_MEMORY) * (slope - slopes[part][i]);
          sizes[part][i] += (1 - SIZE_MEMORY) * (slope * slope - sizes[part][i]);
          weights[part][i] -= step * slopes[part][i] / (Math.sqrt(sizes[part][i]) + 1e-8);
        }
      }
    }
  }

  private double weight(Question question, int feature) {
    return weights[SHARED][feature] + weights[question.column()][feature];
  }

  private double[][] gradient(List<Row> rows, int features) {
    double[][] gradient = new double[SHARED + 1][features];
    for (Row row : rows) {
      Question question = row.example().question();
      double error =
          1 / (1 + Math.exp(-sum(question, row.context(), row.signs()))) - row.example().risk();
      double[] own = gradient[question.column()];
      for (int i = 0; i < Contexts.SIZE; i++) {
        own[i] += error * row.context().get(i);
      }
      row.signs().forEach(sign -> own[sign] += error);
    }
    for (int part = 0; part < SHARED; part++) {
      for (int i = 0; i < features; i++) {
        gradient[SHARED][i] += gradient[part][i];
      }
    }
    return gradient;
  }

  double sum(Question question, FloatBuffer context, List<Integer> signs) {
    double sum = 0;
    for (int i = 0; i < Contexts.SIZE; i++) {
      sum += weight(question, i) * context.get(i);
    }
    for (int sign : signs) {
      sum += weight(question, sign);
    }
    return sum;
  }
}
