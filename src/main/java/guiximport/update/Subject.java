package guiximport.update;

import guiximport.catalog.OriginForm;
import guiximport.catalog.PackageForm;
import guiximport.edit.SchemeFile;
import java.util.Comparator;

/**
 * A definition that is to be updated.
 *
 * @param named whether the user named it
 * @param target the version that the user wants, or "" for the newest
 */
public record Subject(SchemeFile file, PackageForm form, boolean named, String target) {
  OriginForm origin() {
    return OriginForm.of(form)
        .filter(origin -> origin.uri().isPresent() && origin.hashLiteral().isPresent())
        .orElseThrow(() -> Finding.refusal("its source is not an origin with a plain hash"));
  }

  /** The version as upstream would know it: for a snapshot, that of the release before. */
  String version() {
    return form.versionLiteral()
        .flatMap(literal -> form.evaluate(literal.value()))
        .or(() -> form.text("version").filter(unused -> form.isSnapshot()))
        .orElseThrow(() -> Finding.refusal("its version is not a plain string"));
  }

  /** Refuses a definition whose hash or version we could not replace. */
  void requirePlain() {
    origin();
    version();
  }

  /** Whether the definition should move to a version. */
  boolean wants(String other, Comparator<String> order) {
    return target.isEmpty() ? order.compare(other, version()) > 0 : !other.equals(version());
  }
}
