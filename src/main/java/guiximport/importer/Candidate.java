package guiximport.importer;

import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The version chosen for a query. Its release is loaded once, however many queries lead to it.
 *
 * @param name upstream's own spelling, which may differ from the query's
 * @param version as the release will have it
 * @param foreseen dependencies already known, which are asked for while the release loads
 * @param guixName what Guix would call it, if its source says that better than {@link
 *     Importer#name} can
 */
public record Candidate(
    String name,
    String version,
    List<Dependency> foreseen,
    Supplier<Release> release,
    @Nullable PackageName guixName) {
  public Candidate(
      String name, String version, List<Dependency> foreseen, Supplier<Release> release) {
    this(name, version, foreseen, release, null);
  }

  public Candidate(String name, String version, Supplier<Release> release) {
    this(name, version, List.of(), release);
  }

  /** For when the release had to be read to choose it. */
  public static Candidate of(Release release) {
    return new Candidate(release.name(), release.version(), () -> release);
  }

  public Candidate called(PackageName other) {
    return new Candidate(name, version, foreseen, release, other);
  }
}
