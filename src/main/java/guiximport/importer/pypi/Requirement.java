package guiximport.importer.pypi;

import guiximport.model.Constraint;
import guiximport.model.PackageName;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A PEP 508 requirement.
 *
 * @param url a direct reference as it is written, or ""
 * @param origin where it comes from, once that is known not to be PyPI
 */
record Requirement(
    String name,
    List<String> extras,
    List<Specifier> specifiers,
    String url,
    Marker marker,
    @Nullable Origin origin) {
  Requirement(
      String name, List<String> extras, List<Specifier> specifiers, String url, Marker marker) {
    this(name, extras, specifiers, url, marker, null);
  }

  static Requirement of(String name) {
    return new Requirement(name, List.of(), List.of(), "", Marker.always());
  }

  /** The name as PEP 503 normalises it. */
  String key() {
    return PackageName.hyphenated(name);
  }

  Requirement when(Marker condition) {
    return new Requirement(name, extras, specifiers, url, marker.and(condition), origin);
  }

  Requirement unconditional() {
    return new Requirement(name, extras, specifiers, url, Marker.always(), origin);
  }

  Requirement from(Origin other) {
    return new Requirement(name, extras, specifiers, url, marker, other);
  }

  Requirement withExtras(Collection<String> others) {
    return new Requirement(name, List.copyOf(others), specifiers, url, marker, origin);
  }

  Requirement inAnyVersion() {
    return new Requirement(name, extras, List.of(), url, marker, origin);
  }

  Constraint constraint() {
    return Specifier.constraint(specifiers);
  }
}
