package guiximport.importer.pypi;

import guiximport.model.PackageName;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A PEP 508 environment marker. */
sealed interface Marker {
  static Marker always() {
    return new All(List.of());
  }

  /** {@code extra} is a normalised name, or "" for the package without extras. */
  default boolean holds(Python python, String extra) {
    return holds(python, extra.isEmpty() ? Set.of() : Set.of(extra));
  }

  /** {@code chosen} has the normalised names of the extras and groups that are asked for. */
  boolean holds(Python python, Set<String> chosen);

  /** The extras that the marker speaks of. */
  Stream<String> extras();

  record All(List<Marker> parts) implements Marker {
    @Override
    public boolean holds(Python python, Set<String> chosen) {
      return parts.stream().allMatch(part -> part.holds(python, chosen));
    }

    @Override
    public Stream<String> extras() {
      return parts.stream().flatMap(Marker::extras);
    }
  }

  record Any(List<Marker> parts) implements Marker {
    @Override
    public boolean holds(Python python, Set<String> chosen) {
      return parts.stream().anyMatch(part -> part.holds(python, chosen));
    }

    @Override
    public Stream<String> extras() {
      return parts.stream().flatMap(Marker::extras);
    }
  }

  /** A variable's name or a string. */
  record Operand(boolean variable, String text) {
    boolean isExtra() {
      return variable && text.equals("extra");
    }

    /** Whether it is one of the sets that PEP 751 adds for lock files. */
    boolean isSet() {
      return variable && (text.equals("extras") || text.equals("dependency_groups"));
    }
  }

  record Comparison(Operand left, String operator, Operand right) implements Marker {
    @Override
    public boolean holds(Python python, Set<String> chosen) {
      String named = PackageName.hyphenated((left.variable() ? right : left).text());
      if (right.isSet()) {
        return chosen.contains(named) == operator.equals("in");
      }
      String extra =
          chosen.contains(named) ? named : chosen.stream().sorted().findFirst().orElse("");
      String first = value(left, python, extra);
      String second = value(right, python, extra);
      if (operator.endsWith("in")) {
        return second.contains(first) == operator.equals("in");
      }
      Specifier asVersion = new Specifier(operator, second);
      if (asVersion.isValid() && Version.parse(first).isPresent()) {
        return asVersion.allows(first);
      }
      int order = first.compareTo(second);
      return switch (operator) {
        case "!=" -> order != 0;
        case "<" -> order < 0;
        case "<=" -> order <= 0;
        case ">" -> order > 0;
        case ">=" -> order >= 0;
        default -> order == 0;
      };
    }

    private String value(Operand operand, Python python, String extra) {
      if (operand.variable()) {
        return operand.isExtra() ? extra : python.value(operand.text()).orElse("");
      }
      return left.isExtra() || right.isExtra()
          ? PackageName.hyphenated(operand.text())
          : operand.text();
    }

    @Override
    public Stream<String> extras() {
      return left.isExtra() || right.isExtra()
          ? Stream.of(PackageName.hyphenated((left.isExtra() ? right : left).text()))
          : Stream.of();
    }
  }

  static Marker forExtra(String extra) {
    return new Comparison(new Operand(true, "extra"), "==", new Operand(false, extra));
  }

  default Marker and(Marker other) {
    return new All(List.of(this, other));
  }
}
