package guiximport.importer.npm;

import static java.util.Objects.requireNonNull;

import guiximport.importer.common.Semver;
import guiximport.importer.common.SemverRange;
import guiximport.text.Data;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a registry lists for a package. The address has no credentials. */
record Listing(String url, Map<String, String> tags, Map<String, Manifest> versions) {
  static Listing of(String url, Data reply) {
    Map<String, String> tags = new HashMap<>();
    reply.get("dist-tags").fields().forEach((tag, version) -> tags.put(tag, version.text()));
    Map<String, Manifest> versions = new LinkedHashMap<>();
    reply
        .get("versions")
        .fields()
        .forEach((version, listed) -> versions.put(version, new Manifest(Data.absent(), listed)));
    return new Listing(url, tags, versions);
  }

  /**
   * As npm does: a tag's version; else "latest" if it fits; else the highest that fits, avoiding
   * deprecated ones.
   */
  Optional<String> choose(String wanted) {
    Optional<SemverRange> range = Specifier.range(wanted);
    if (range.isEmpty()) {
      return Optional.ofNullable(tags.get(wanted)).filter(versions::containsKey);
    }
    boolean any = wanted.isEmpty() || wanted.equals("*");
    String latest = tags.getOrDefault("latest", "");
    List<String> fitting =
        versions.keySet().stream()
            .filter(
                version -> any || Semver.parse(version).filter(range.get()::contains).isPresent())
            .toList();
    List<String> current =
        fitting.stream().filter(version -> !manifest(version).isDeprecated()).toList();
    List<String> eligible = current.isEmpty() || wanted.isEmpty() ? fitting : current;
    return eligible.contains(latest) ? Optional.of(latest) : Semver.newest(eligible);
  }

  Manifest manifest(String version) {
    return requireNonNull(versions.get(version));
  }
}
