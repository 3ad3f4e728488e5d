package guiximport.importer.common;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A version by semver.org. Build metadata plays no part in the order. */
public record Semver(long major, long minor, long patch, List<String> prerelease, String build)
    implements Comparable<Semver> {
  private static final Pattern FORM =
      Pattern.compile(
          "v?(\\d{1,18})\\.(\\d{1,18})\\.(\\d{1,18})(?:-([0-9A-Za-z.-]+))?(?:\\+([0-9A-Za-z.-]+))?");

  public static Semver of(long major, long minor, long patch) {
    return new Semver(major, minor, patch, List.of(), "");
  }

  /** Reads a whole version, with or without a {@code v} in front. */
  public static Optional<Semver> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    List<String> prerelease =
        form.group(4) == null ? List.of() : List.of(form.group(4).split("\\.", -1));
    return prerelease.contains("")
        ? Optional.empty()
        : Optional.of(
            new Semver(
                Long.parseLong(form.group(1)),
                Long.parseLong(form.group(2)),
                Long.parseLong(form.group(3)),
                prerelease,
                requireNonNullElse(form.group(5), "")));
  }

  /**
   * The highest release, or the highest pre-release if there is no release. Other texts are
   * ignored.
   */
  public static Optional<String> newest(Collection<String> versions) {
    return versions.stream()
        .flatMap(text -> parse(text).map(version -> Map.entry(text, version)).stream())
        .max(
            Comparator.<Map.Entry<String, Semver>, Boolean>comparing(
                    entry -> !entry.getValue().isPrerelease())
                .thenComparing(Map.Entry::getValue)
                .thenComparing(Map.Entry::getKey))
        .map(Map.Entry::getKey);
  }

  public boolean isPrerelease() {
    return !prerelease.isEmpty();
  }

  /** The three numbers alone. */
  public Semver release() {
    return of(major, minor, patch);
  }

  @Override
  public int compareTo(Semver other) {
    int order =
        Arrays.compare(
            new long[] {major, minor, patch}, new long[] {other.major, other.minor, other.patch});
    if (order != 0) {
      return order;
    }
    return isPrerelease() && other.isPrerelease()
        ? Arrays.compare(
            prerelease.toArray(String[]::new),
            other.prerelease.toArray(String[]::new),
            Semver::compareIdentifiers)
        : Boolean.compare(other.isPrerelease(), isPrerelease());
  }

  private static int compareIdentifiers(String left, String right) {
    boolean numeric = left.chars().allMatch(Character::isDigit);
    if (numeric != right.chars().allMatch(Character::isDigit)) {
      return numeric ? -1 : 1;
    }
    return numeric && left.length() != right.length()
        ? Integer.compare(left.length(), right.length())
        : left.compareTo(right);
  }
}
