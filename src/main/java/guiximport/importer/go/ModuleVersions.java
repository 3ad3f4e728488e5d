package guiximport.importer.go;

import guiximport.importer.common.Semver;
import guiximport.model.Constraint;
import guiximport.source.git.Checkout;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Go's additions to semantic versions. */
final class ModuleVersions {
  static final String INCOMPATIBLE = "+incompatible";

  /** The time and commit that end {@code v0.0.0-20200101000000-291b8ec00000}. */
  private static final Pattern PSEUDO = Pattern.compile("[-.]\\d{14}-(\\p{XDigit}{12})$");

  private ModuleVersions() {}

  /** The version as Guix writes it. */
  static String plain(String version) {
    return version.replaceFirst("^v", "").replace(INCOMPATIBLE, "");
  }

  /**
   * A whole version as Go writes it for a module. Anything else, such as a branch, stays as it is.
   */
  static String canonical(String path, String version) {
    return Semver.parse(version)
        .map(
            parsed ->
                "v"
                    + plain(version)
                    + (parsed.major() >= 2 && ModulePaths.major(path).isEmpty()
                        ? INCOMPATIBLE
                        : ""))
        .orElse(version);
  }

  /** The abbreviated commit of a pseudo-version. */
  static Optional<String> commit(String version) {
    Matcher pseudo = PSEUDO.matcher(plain(version));
    return pseudo.find() ? Optional.of(pseudo.group(1)) : Optional.empty();
  }

  /** The pseudo-version that builds on no tag, which is valid for any commit. */
  static String pseudo(String path, Checkout checkout) {
    return "v"
        + ModulePaths.major(path).orElse(0L)
        + ".0.0-"
        + DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT)
            .withZone(ZoneOffset.UTC)
            .format(checkout.time())
        + "-"
        + checkout.commit().substring(0, 12);
  }

  /** Whether two versions are in order. One that is not semantic is taken to be. */
  static boolean inOrder(String low, String high) {
    return Semver.parse(low)
        .flatMap(floor -> Semver.parse(high).map(other -> floor.compareTo(other) <= 0))
        .orElse(true);
  }

  /** What a {@code require} line asks for: a minimum, or under pinning that very version. */
  static Constraint constraint(String version, boolean pinned) {
    String wanted = plain(version);
    return pinned
        ? Constraint.exactly(wanted)
        : Constraint.of(">= " + wanted, other -> inOrder(wanted, other));
  }
}
