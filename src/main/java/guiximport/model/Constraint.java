package guiximport.model;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The versions that a dependant accepts. The text is upstream's own, and identifies the constraint.
 *
 * @param test also gets Guix's versions, and should accept one that it cannot parse
 * @param pinned the one version meant, if upstream names one
 */
public record Constraint(String text, Predicate<String> test, @Nullable String pinned) {
  /** The {@code -0.abc1234} that {@code git-version} adds. */
  private static final Pattern SNAPSHOT_SUFFIX = Pattern.compile("-\\d+\\.\\p{XDigit}{7}$");

  public static final Constraint ANY = new Constraint("", version -> true, null);

  public static Constraint of(String text, Predicate<String> test) {
    return text.isBlank() ? ANY : new Constraint(text, test, null);
  }

  public static Constraint exactly(String version) {
    return new Constraint("= " + version, version::equals, version);
  }

  /** Whether the version fits. The revision and commit that Guix gives a snapshot are ignored. */
  public boolean allows(String version) {
    return text.isEmpty()
        || test.test(version)
        || test.test(SNAPSHOT_SUFFIX.matcher(version).replaceFirst(""));
  }

  public Constraint and(Constraint other) {
    if (other.text.isEmpty() || other.text.equals(text)) {
      return this;
    }
    return text.isEmpty()
        ? other
        : new Constraint(
            text + ", " + other.text, test.and(other.test), pinned != null ? pinned : other.pinned);
  }
}
