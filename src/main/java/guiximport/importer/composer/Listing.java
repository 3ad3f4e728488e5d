package guiximport.importer.composer;

import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The tagged releases of a package, each with the fields of its composer.json. */
record Listing(List<Data> releases) {
  /** In a minified reply, each release has only what differs from the one before it. */
  static Listing of(Data reply, String name) {
    List<Data> releases = new ArrayList<>();
    Map<String, Data> fields = new HashMap<>();
    for (Data entry : reply.get("packages", name).items()) {
      if (!reply.get("minified").isPresent()) {
        fields.clear();
      }
      fields.putAll(entry.fields());
      fields.values().removeIf(value -> value.text().equals("__unset"));
      releases.add(new Data.Mapping(Map.copyOf(fields), entry.line(), entry.column()));
    }
    return new Listing(releases);
  }

  /** As Guix writes it. */
  static String version(Data release) {
    return withoutV(release.required("version"));
  }

  private static String withoutV(String version) {
    return version.replaceFirst("^[vV](?=\\d)", "");
  }

  static Constraint php(Data release) {
    return Constraints.parse(release.get("require", "php").text());
  }

  static boolean isStable(Data release) {
    return ComposerVersion.parse(version(release)).filter(ComposerVersion::isStable).isPresent();
  }

  /**
   * The newest that fits: if possible a stable one, and one whose constraint on PHP passes a test.
   */
  Data choose(Query query, Predicate<Constraint> runs) {
    String wanted = query.version();
    return releases.stream()
        .filter(
            release ->
                wanted == null
                    ? query.constraint().allows(version(release))
                    : version(release).equals(withoutV(wanted)))
        .max(
            Comparator.comparing(Listing::isStable)
                .thenComparing(release -> runs.test(php(release)))
                .thenComparing(Listing::version, ComposerVersion::compare))
        .orElseThrow(() -> query.noSuchVersion(releases.stream().map(Listing::version).toList()));
  }
}
