package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Optional;

/**
 * The sources that a Rust application is built with, and their key in the module's table.
 *
 * @param standalone whether only the sources are wanted, and no package
 */
public record CargoInputs(String key, List<Crate> crates, boolean standalone) {
  /** A private definition. The comment, which may be empty, goes above it. */
  public record Crate(String variable, Sexp source, String comment) {}

  public static Optional<CargoInputs> of(Release release) {
    return release
        .changes(Change.Crates.class)
        .map(Change.Crates::crates)
        .reduce((earlier, later) -> later);
  }

  /** Whether the release is no package, but only a list of crates. */
  public static boolean areAllOf(Release release) {
    return of(release).filter(CargoInputs::standalone).isPresent();
  }

  public Amendment amendment() {
    return Amendment.of(new Change.Crates(this), "");
  }
}
