package guiximport.importer.pypi;

import guiximport.model.Constraint;
import guiximport.model.PackageName;
import java.util.List;

/**
 * A PEP 508 requirement.
 *
 * @param url a direct reference, or ""
 */
record Requirement(
    String name, List<String> extras, List<Specifier> specifiers, String url, Marker marker) {
  static Requirement of(String name) {
    return new Requirement(name, List.of(), List.of(), "", Marker.always());
  }

  /** The name as PEP 503 normalises it. */
  String key() {
    return PackageName.hyphenated(name);
  }

  Requirement when(Marker condition) {
    return new Requirement(name, extras, specifiers, url, marker.and(condition));
  }

  Requirement unconditional() {
    return new Requirement(name, extras, specifiers, url, Marker.always());
  }

  Constraint constraint() {
    return Specifier.constraint(specifiers);
  }
}
