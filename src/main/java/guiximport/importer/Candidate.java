package guiximport.importer;

import guiximport.model.Dependency;
import guiximport.model.Release;
import java.util.List;
import java.util.function.Supplier;

/**
 * The version chosen for a query. Its release is loaded once, however many queries lead to it.
 *
 * @param name upstream's own spelling, which may differ from the query's
 * @param version as the release will have it
 * @param foreseen dependencies already known, which are asked for while the release loads
 */
public record Candidate(
    String name, String version, List<Dependency> foreseen, Supplier<Release> release) {
  public Candidate(String name, String version, Supplier<Release> release) {
    this(name, version, List.of(), release);
  }

  /** For when the release had to be read to choose it. */
  public static Candidate of(Release release) {
    return new Candidate(release.name(), release.version(), () -> release);
  }
}
