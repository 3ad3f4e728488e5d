package guiximport.importer.common;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.model.Constraint;
import guiximport.model.Note;
import java.util.List;
import java.util.stream.Stream;

/** Checks what a package asks of the interpreter against the one in Guix. */
public final class Runtimes {
  private Runtimes() {}

  /**
   * The version of Guix's default compiler or interpreter. A package list may have it under an
   * alias, such as {@code go-1.24} for {@code go}. Of several with the name, the newest need not be
   * the default, so the series that we last knew it to be in decides.
   */
  public static String version(Catalog catalog, String variable, String lastKnown) {
    List<Entry> named = catalog.named(variable);
    return catalog
        .find(variable)
        .filter(entry -> entry.variable().equals(variable) || named.size() == 1)
        .or(
            () ->
                named.stream()
                    .filter(entry -> series(entry.version()).equals(series(lastKnown)))
                    .findFirst())
        .map(Entry::version)
        .filter(version -> !version.isEmpty())
        .orElse(lastKnown);
  }

  private static List<String> series(String version) {
    return Stream.of(version.split("\\.")).limit(2).toList();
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
