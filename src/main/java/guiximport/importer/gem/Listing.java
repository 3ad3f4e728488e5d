package guiximport.importer.gem;

import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.model.Problem;
import guiximport.text.Data;
import guiximport.text.VersionOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The versions that RubyGems has of a gem, for every platform. */
record Listing(List<Version> versions) {
  /** {@code portable} is false for a gem that was compiled for one platform. */
  record Version(String number, boolean portable, String sha256, Constraint ruby) {
    boolean isPrerelease() {
      return number.chars().anyMatch(Character::isLetter);
    }
  }

  static Listing of(Data reply) {
    return new Listing(
        reply.items().stream()
            .filter(item -> !item.get("number").text().isEmpty())
            .map(
                item ->
                    new Version(
                        item.get("number").text(),
                        item.get("platform").text().matches("|ruby"),
                        item.get("sha").text(),
                        Requirements.parse(item.get("ruby_version").text())))
            .toList());
  }

  /** The newest plain gem that answers the query: if possible a release, and one for this Ruby. */
  Version choose(Query query, String ruby) {
    List<Version> fitting = fitting(query).toList();
    if (fitting.isEmpty()) {
      throw query.noSuchVersion(versions.stream().map(Version::number).toList());
    }
    return fitting.stream()
        .filter(Version::portable)
        .max(
            Comparator.<Version, Boolean>comparing(version -> !version.isPrerelease())
                .thenComparing(version -> version.ruby().allows(ruby))
                .thenComparing(Version::number, VersionOrder::compare))
        .orElseThrow(
            () ->
                new Problem.Refused(
                        "it is only published precompiled, and not as a plain Ruby gem",
                        "look for its source at https://rubygems.org/gems/" + query.name())
                    .exception());
  }

  Optional<Version> newestUnlessItRuns(Query query, String ruby) {
    return fitting(query)
        .filter(version -> version.portable() && !version.isPrerelease())
        .max(Comparator.comparing(Version::number, VersionOrder::compare))
        .filter(newest -> !newest.ruby().allows(ruby));
  }

  private Stream<Version> fitting(Query query) {
    return versions.stream()
        .filter(
            version ->
                query.version() == null
                    ? query.constraint().allows(version.number())
                    : version.number().equals(query.version()));
  }
}
