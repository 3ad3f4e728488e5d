package guiximport.importer.common;

import guiximport.model.Constraint;
import java.util.Comparator;
import java.util.function.IntPredicate;

/** Makes constraints of the comparison operators that most ecosystems share. */
public final class Comparisons {
  private Comparisons() {}

  /** The operator is one of {@code < <= > >= != == =}. */
  public static Constraint of(String operator, String bound, Comparator<String> order) {
    IntPredicate holds =
        switch (operator) {
          case "<" -> sign -> sign < 0;
          case "<=" -> sign -> sign <= 0;
          case ">" -> sign -> sign > 0;
          case ">=" -> sign -> sign >= 0;
          case "!=" -> sign -> sign != 0;
          case "=", "==" -> sign -> sign == 0;
          default -> throw new IllegalArgumentException(operator);
        };
    return new Constraint(
        operator + " " + bound,
        version -> version.isEmpty() || holds.test(order.compare(version, bound)),
        operator.startsWith("=") ? bound : null);
  }
}
