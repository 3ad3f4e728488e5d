package guiximport.closure;

import guiximport.catalog.Entry;
import guiximport.model.Dependency;
import guiximport.model.Role;
import org.jspecify.annotations.Nullable;

/**
 * A dependency, and what became of it.
 *
 * @param name the package's name in Guix
 * @param version that of the package it refers to; "" if there is none or it is not known
 * @param module the module that exports the variable; "" unless it comes from the catalog
 * @param omission why the definition does not list it, or null if it does
 */
public record Input(
    Dependency dependency,
    String variable,
    String name,
    String version,
    String module,
    Status status,
    @Nullable Omission omission) {
  public enum Status {
    /** The catalog has it. */
    PACKAGED,
    /** The catalog has it, in a version that misses the constraint. */
    MISFIT,
    IMPORTED,
    MISSING,
    FAILED,
    /** Without a catalog, we cannot know. */
    UNCHECKED
  }

  public enum Omission {
    UNAVAILABLE,
    CYCLE
  }

  public static Input packaged(Dependency dependency, Entry entry) {
    boolean fits = entry.version().isEmpty() || dependency.constraint().allows(entry.version());
    return new Input(
        dependency,
        entry.variable(),
        entry.name(),
        entry.version(),
        entry.module(),
        fits ? Status.PACKAGED : Status.MISFIT,
        null);
  }

  /** Nothing provides it. A build can do without tests, but not without the rest. */
  static Input absent(Dependency dependency, String variable, String name, Status status) {
    boolean leftOut =
        status != Status.UNCHECKED && (dependency.system() || dependency.role().isTest());
    return new Input(
        dependency, variable, name, "", "", status, leftOut ? Omission.UNAVAILABLE : null);
  }

  Input inCycle() {
    return new Input(dependency, variable, name, version, module, status, Omission.CYCLE);
  }

  public boolean isListed() {
    return omission == null;
  }

  public Role role() {
    return dependency.role();
  }
}
