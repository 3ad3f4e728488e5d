package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.List;

/**
 * The sources that a Rust application is built with, and their key in the module's table.
 *
 * @param standalone whether only the sources are wanted, and no package
 */
public record CargoInputs(String key, List<Crate> crates, boolean standalone) {
  /** A private definition. The comment, which may be empty, goes above it. */
  public record Crate(String variable, Sexp source, String comment) {}
}
