package guiximport.importer.pypi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A PEP 440 version. Numbers are kept as digits, since nothing bounds their size. */
record Version(
    String epoch,
    List<String> release,
    String phase,
    String phaseNumber,
    @Nullable String post,
    @Nullable String dev,
    List<String> local)
    implements Comparable<Version> {
  /** Any spelling that PEP 440 allows, such as {@code 1!2.0rc1.post2.dev3+local}. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "v?(?:(\\d++)!)?(\\d++(?:\\.\\d++)*+)(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\\d*+))?(?:-(\\d++)|[-_.]?(?:post|rev|r)[-_.]?(\\d*+))?(?:[-_.]?dev[-_.]?(\\d*+))?(?:\\+([a-z0-9]++(?:[-_.][a-z0-9]++)*+))?");

  /** Empty for the free-form versions of old releases. */
  static Optional<Version> parse(String text) {
    Matcher parts = SYNTAX.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String phase =
        parts.group(3) == null
            ? ""
            : parts.group(3).startsWith("a") ? "a" : parts.group(3).startsWith("b") ? "b" : "rc";
    String post = parts.group(5) != null ? parts.group(5) : parts.group(6);
    return Optional.of(
        new Version(
            number(parts.group(1)),
            Stream.of(parts.group(2).split("\\.")).map(Version::number).toList(),
            phase,
            number(parts.group(4)),
            post == null ? null : number(post),
            parts.group(7) == null ? null : number(parts.group(7)),
            parts.group(8) == null ? List.of() : List.of(parts.group(8).split("[-_.]"))));
  }

  /** Whether two spellings mean one version, as 1.0 and 1.0.0 do. */
  static boolean same(String one, String other) {
    return one.equals(other)
        || parse(one)
            .flatMap(left -> parse(other).filter(right -> left.compareTo(right) == 0))
            .isPresent();
  }

  private static String number(@Nullable String digits) {
    int start = 0;
    while (digits != null && start < digits.length() && digits.charAt(start) == '0') {
      start++;
    }
    return digits == null || start == digits.length() ? "0" : digits.substring(start);
  }

  boolean isPrerelease() {
    return !phase.isEmpty() || dev != null;
  }

  Version withoutLocal() {
    return new Version(epoch, release, phase, phaseNumber, post, dev, List.of());
  }

  Version base() {
    return new Version(epoch, release, "", "0", null, null, List.of());
  }

  String part(int index) {
    return index < release.size() ? release.get(index) : "0";
  }

  @Override
  public int compareTo(Version other) {
    int order = compareNumbers(epoch, other.epoch);
    for (int i = 0; order == 0 && i < Math.max(release.size(), other.release.size()); i++) {
      order = compareNumbers(part(i), other.part(i));
    }
    order = order != 0 ? order : phaseRank().compareTo(other.phaseRank());
    order = order != 0 ? order : compareNumbers(phaseNumber, other.phaseNumber);
    order =
        order != 0
            ? order
            : post == null || other.post == null
                ? Boolean.compare(post != null, other.post != null)
                : compareNumbers(post, other.post);
    order =
        order != 0
            ? order
            : dev == null || other.dev == null
                ? Boolean.compare(dev == null, other.dev == null)
                : compareNumbers(dev, other.dev);
    for (int i = 0; order == 0 && i < Math.min(local.size(), other.local.size()); i++) {
      order = compareLocal(local.get(i), other.local.get(i));
    }
    return order != 0 ? order : Integer.compare(local.size(), other.local.size());
  }

  /** 1.0.dev1 comes before 1.0a1, and 1.0 after 1.0rc1. */
  private String phaseRank() {
    return !phase.isEmpty() ? phase : post == null && dev != null ? "" : "z";
  }

  private static int compareNumbers(String left, String right) {
    return left.length() != right.length()
        ? Integer.compare(left.length(), right.length())
        : left.compareTo(right);
  }

  private static int compareLocal(String left, String right) {
    boolean numeric = left.matches("\\d+");
    return numeric != right.matches("\\d+")
        ? (numeric ? 1 : -1)
        : numeric ? compareNumbers(number(left), number(right)) : left.compareTo(right);
  }
}
