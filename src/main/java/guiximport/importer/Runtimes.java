package guiximport.importer;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.model.Constraint;
import guiximport.model.Note;
import java.util.List;

/** Checks what a package asks of the interpreter against the one in Guix. */
public final class Runtimes {
  private Runtimes() {}

  /** The version of a variable in the catalog, or else the one that we last knew it to have. */
  public static String version(Catalog catalog, String variable, String fallback) {
    return catalog
        .find(variable)
        .map(Entry::version)
        .filter(version -> !version.isEmpty())
        .orElse(fallback);
  }

  /** Ignores packages that merely have the name: the newest of them may not be the default. */
  public static String versionOfVariable(Catalog catalog, String variable, String fallback) {
    return catalog
        .find(variable)
        .filter(entry -> entry.variable().equals(variable) && !entry.version().isEmpty())
        .map(Entry::version)
        .orElse(fallback);
  }

  /** A warning, unless the version meets the need. */
  public static List<Note> check(String title, String version, Constraint need) {
    return need.allows(version)
        ? List.of()
        : List.of(
            new Note.Warning(
                "needs " + title + " " + need.text() + ", but Guix has " + version, ""));
  }
}
