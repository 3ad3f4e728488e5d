package guiximport.importer.common;

import guiximport.catalog.Catalog;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Role;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the system libraries and tools that a manifest names into inputs. */
public final class SystemInputs {
  private SystemInputs() {}

  /** What {@link NativeLibraries} says, or else the library that Guix has under this very name. */
  public static Optional<Dependency> find(Catalog catalog, String name, String evidence) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("-(dev|devel)$", "");
    return NativeLibraries.find(name, evidence)
        .or(
            () ->
                Stream.of("lib" + plain, plain, plain.replaceFirst("^lib", ""))
                    .flatMap(candidate -> catalog.named(candidate).stream())
                    .findFirst()
                    .map(entry -> Dependency.system(entry.variable(), Role.LINK, evidence)));
  }

  /** A warning and a comment for a need that no input could be found for. */
  public static List<Note> unmapped(String what) {
    String text = "no Guix package is known for " + what;
    return List.of(
        new Note.Warning(text, ""),
        new Note.Comment("inputs", "Upstream also needs " + what + "."));
  }
}
