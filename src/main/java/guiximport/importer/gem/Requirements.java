package guiximport.importer.gem;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.Comparisons;
import guiximport.model.Constraint;
import guiximport.text.VersionOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads RubyGems' version requirements, such as {@code ~> 1.2, >= 1.2.3}. */
final class Requirements {
  private static final int MAX_CLAUSES = 50;

  /** One bound, such as {@code ~> 1.2}. */
  private static final Pattern CLAUSE =
      Pattern.compile("(~>|[<>!]=|[<>=])?\\s*+(\\d[\\w.-]{0,100})");

  private Requirements() {}

  /** A clause that cannot be read restricts nothing. */
  static Constraint parse(String text) {
    return Stream.of(text.split(","))
        .limit(MAX_CLAUSES)
        .map(clause -> CLAUSE.matcher(clause.strip()))
        .filter(Matcher::matches)
        .map(clause -> clause(requireNonNullElse(clause.group(1), "="), clause.group(2)))
        .reduce(Constraint.ANY, Constraint::and);
  }

  private static Constraint clause(String operator, String bound) {
    if (!operator.equals("~>")) {
      return operator.equals(">=") && bound.equals("0")
          ? Constraint.ANY
          : Comparisons.of(operator, bound, VersionOrder::compare);
    }
    List<String> numbers = numbers(bound);
    List<String> kept = new ArrayList<>(numbers.subList(0, Math.max(1, numbers.size() - 1)));
    kept.add(new BigInteger(kept.remove(kept.size() - 1)).add(BigInteger.ONE).toString());
    String ceiling = String.join(".", kept);
    // A pre-release of the ceiling is beyond it too.
    return Constraint.of(
        "~> " + bound,
        version ->
            version.isEmpty()
                || (VersionOrder.compare(version, bound) >= 0
                    && VersionOrder.compare(String.join(".", numbers(version)), ceiling) < 0));
  }

  /** The numbers before any pre-release part. */
  private static List<String> numbers(String version) {
    return Stream.of(version.split("[^\\d.]", 2)[0].split("\\."))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
