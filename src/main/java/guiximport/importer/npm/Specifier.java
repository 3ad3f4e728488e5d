package guiximport.importer.npm;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.SemverRange;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.SyntaxException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A request that a registry can answer. {@code wanted} is a range, a tag, or "" for any version.
 */
record Specifier(Name name, String wanted) {
  private static final Pattern FORM =
      Pattern.compile(
          "(%1$s)(?:@npm:(%1$s))?(?:@(?:workspace:[~^]?(?=$)|workspace:)?([^:/]*))?"
              .formatted(Name.FORM));

  /** Reads {@code NAME[@npm:PACKAGE][@RANGE|@TAG]}. Empty for a repository, a URL or a path. */
  static Optional<Specifier> parse(String text) {
    Matcher form = FORM.matcher(text);
    return form.matches()
        ? Optional.of(
            new Specifier(
                new Name(form.group(1), requireNonNullElse(form.group(2), form.group(1))),
                requireNonNullElse(form.group(3), "").strip()))
        : Optional.empty();
  }

  static Optional<SemverRange> range(String wanted) {
    try {
      return Optional.of(SemverRange.npm(wanted));
    } catch (SyntaxException notARange) {
      return Optional.empty();
    }
  }

  /** Any version may stand for a tag, since only the registry knows where that points. */
  Dependency dependency(String evidence) {
    return Dependency.upstream(
        name.toString(),
        Role.LINK,
        range(wanted)
            .map(SemverRange::constraint)
            .orElseGet(() -> Constraint.of(wanted, version -> true)),
        evidence);
  }
}
