package guiximport.importer.composer;

import guiximport.model.Constraint;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads Composer's version constraints, such as {@code ^1.2 || >=2.0 <2.4}. */
final class Constraints {
  /**
   * One term: {@code 1.0 - 2.0}, or else an operator, a version and a stability as in {@code
   * ~1.2@beta}.
   */
  private static final Pattern TERM =
      Pattern.compile(
          "\\G[\\s,]*+(?:([^\\s,]++) ++- ++([^\\s,]++)|(<>|[<>=!]=?|[~^])?\\s*+([^\\s,@]*+)(?:@\\w++)?)");

  /** The end of a version that stands for a series, such as {@code 1.2.*} or {@code 2.x-dev}. */
  private static final Pattern WILDCARD = Pattern.compile("(?:\\.[*xX]){1,3}(?:-dev)?$");

  private Constraints() {}

  /** A branch, or anything else that is no version, allows every release. */
  static Constraint parse(String text) {
    List<List<Predicate<ComposerVersion>>> alternatives =
        Stream.of(text.split("\\|\\|?"))
            .map(
                alternative ->
                    TERM.matcher(alternative)
                        .results()
                        .flatMap(term -> test(term).stream())
                        .toList())
            .filter(all -> !all.isEmpty() || text.contains("*"))
            .toList();
    return Constraint.of(
        text,
        written ->
            alternatives.isEmpty()
                || ComposerVersion.parse(written)
                    .map(
                        version ->
                            alternatives.stream()
                                .anyMatch(all -> all.stream().allMatch(test -> test.test(version))))
                    .orElse(true));
  }

  private static Optional<Predicate<ComposerVersion>> test(MatchResult term) {
    if (term.group(1) != null) {
      return ComposerVersion.parse(term.group(1))
          .flatMap(low -> ComposerVersion.parse(term.group(2)).map(high -> through(low, high)));
    }
    String operator = Objects.requireNonNullElse(term.group(3), "=");
    String plain = WILDCARD.matcher(term.group(4)).replaceFirst("");
    boolean series = operator.equals("=") && !plain.equals(term.group(4));
    return ComposerVersion.parse(plain)
        .map(
            bound ->
                series ? upToNext(bound, bound.numbers().size() - 1) : compared(operator, bound));
  }

  private static Predicate<ComposerVersion> compared(String operator, ComposerVersion bound) {
    int last = bound.numbers().size() - 1;
    return switch (operator) {
      case "~" -> upToNext(bound, Math.max(0, last - 1));
      case "^" ->
          upToNext(
              bound,
              IntStream.range(0, last)
                  .filter(place -> bound.number(place) > 0)
                  .findFirst()
                  .orElse(last));
      case ">=" -> version -> version.compareTo(bound.earliest()) >= 0;
      case "<" -> version -> version.compareTo(bound.earliest()) < 0;
      case ">" -> version -> version.compareTo(bound) > 0;
      case "<=" -> version -> version.compareTo(bound) <= 0;
      case "!=", "<>" -> version -> version.compareTo(bound) != 0;
      default -> version -> version.compareTo(bound) == 0;
    };
  }

  private static Predicate<ComposerVersion> upToNext(ComposerVersion bound, int place) {
    return compared(">=", bound).and(compared("<", bound.next(place)));
  }

  /** An upper end of fewer than three numbers includes its whole series. */
  private static Predicate<ComposerVersion> through(ComposerVersion low, ComposerVersion high) {
    int given = high.numbers().size();
    return compared(">=", low)
        .and(given < 3 ? compared("<", high.next(given - 1)) : compared("<=", high));
  }
}
