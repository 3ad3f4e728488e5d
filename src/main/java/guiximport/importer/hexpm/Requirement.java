package guiximport.importer.hexpm;

import guiximport.importer.common.Semver;
import guiximport.model.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Hex's version requirements, such as {@code ~> 1.0 or >= 2.1.0 and != 2.1.3}. */
final class Requirement {
  /** One comparison, such as {@code ~> 2.1} or {@code 1.0.0-rc.1}. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(~>|[<>=!]=|[<>])?\\s*+(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?([-+][\\w.+-]+)?");

  private Requirement() {}

  /** What cannot be read allows every version. */
  static Constraint parse(String text) {
    List<List<Predicate<Semver>>> alternatives = new ArrayList<>();
    for (String alternative : text.split("\\bor\\b", -1)) {
      List<Predicate<Semver>> all = new ArrayList<>();
      for (String part : alternative.split("\\band\\b", -1)) {
        Matcher comparison = COMPARISON.matcher(part.strip());
        Optional<Predicate<Semver>> test =
            comparison.matches() ? test(comparison) : Optional.empty();
        if (test.isEmpty()) {
          return Constraint.of(text, version -> true);
        }
        all.add(test.get());
      }
      if (!alternative.contains("-")) {
        all.add(version -> !version.isPrerelease());
      }
      alternatives.add(all);
    }
    return Constraint.of(
        text,
        written ->
            Semver.parse(written)
                .map(
                    version ->
                        alternatives.stream()
                            .anyMatch(all -> all.stream().allMatch(test -> test.test(version))))
                .orElse(true));
  }

  private static Optional<Predicate<Semver>> test(Matcher comparison) {
    String operator = Objects.requireNonNullElse(comparison.group(1), "==");
    boolean hasPatch = comparison.group(4) != null;
    return Semver.parse(
            comparison.group(2)
                + "."
                + Objects.requireNonNullElse(comparison.group(3), "0")
                + "."
                + Objects.requireNonNullElse(comparison.group(4), "0")
                + Objects.requireNonNullElse(comparison.group(5), ""))
        .map(bound -> version -> holds(version, operator, bound, hasPatch));
  }

  private static boolean holds(Semver version, String operator, Semver bound, boolean hasPatch) {
    int order = version.compareTo(bound);
    return switch (operator) {
      case "~>" ->
          order >= 0
              && version.major() == bound.major()
              && (!hasPatch || version.minor() == bound.minor());
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "!=" -> order != 0;
      default -> order == 0;
    };
  }
}
