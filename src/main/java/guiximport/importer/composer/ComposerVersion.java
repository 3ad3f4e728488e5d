package guiximport.importer.composer;

import guiximport.text.VersionOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A tagged version, as Composer orders them.
 *
 * @param numbers as many as were written, from one to four
 * @param serial the number after the stability, as the 2 of {@code beta2}
 */
record ComposerVersion(List<Long> numbers, Stability stability, long serial)
    implements Comparable<ComposerVersion> {
  enum Stability {
    DEV,
    ALPHA,
    BETA,
    RC,
    STABLE,
    PATCH
  }

  /** A version, such as {@code v1.2.0-beta.2}. */
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)v?(\\d{1,15}(?:\\.\\d{1,15}){0,3})(?:[._-]?(dev|alpha|a|beta|b|rc|stable|patch|pl|p)[.-]?(\\d{1,15})?)?(?:\\+[\\w.-]*)?");

  static Optional<ComposerVersion> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    Stability stability =
        switch (Objects.requireNonNullElse(form.group(2), "stable")
            .toLowerCase(Locale.ROOT)
            .charAt(0)) {
          case 'd' -> Stability.DEV;
          case 'a' -> Stability.ALPHA;
          case 'b' -> Stability.BETA;
          case 'r' -> Stability.RC;
          case 'p' -> Stability.PATCH;
          default -> Stability.STABLE;
        };
    return Optional.of(
        new ComposerVersion(
            Stream.of(form.group(1).split("\\.")).map(Long::valueOf).toList(),
            stability,
            Long.parseLong(Objects.requireNonNullElse(form.group(3), "0"))));
  }

  static int compare(String left, String right) {
    return parse(left)
        .flatMap(one -> parse(right).map(one::compareTo))
        .orElseGet(() -> VersionOrder.compare(left, right));
  }

  boolean isStable() {
    return stability.compareTo(Stability.STABLE) >= 0;
  }

  long number(int place) {
    return place < numbers.size() ? numbers.get(place) : 0;
  }

  /** As a bound, a plain version stands before its own pre-releases. */
  ComposerVersion earliest() {
    return stability == Stability.STABLE ? new ComposerVersion(numbers, Stability.DEV, 0) : this;
  }

  /** The first version in which the number at a place is higher. */
  ComposerVersion next(int place) {
    List<Long> raised = new ArrayList<>(numbers.subList(0, place));
    raised.add(number(place) + 1);
    return new ComposerVersion(raised, Stability.DEV, 0);
  }

  @Override
  public int compareTo(ComposerVersion other) {
    return Arrays.compare(key(), other.key());
  }

  private long[] key() {
    return new long[] {
      number(0), number(1), number(2), number(3), stability.compareTo(Stability.DEV), serial
    };
  }
}
