package guiximport.cli;

import guiximport.importer.Ecosystem;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;

/** A registered importer. Its classes are not loaded until it is chosen. */
public record Subcommand(String name, String className, String summary) {
  public static List<Subcommand> all() {
    return Table.rows(Subcommand.class, "importers.tsv").stream()
        .map(row -> new Subcommand(row.cell(0), "guiximport.importer." + row.cell(1), row.cell(2)))
        .toList();
  }

  static Optional<Subcommand> named(String name) {
    return all().stream().filter(command -> command.name.equals(name)).findFirst();
  }

  public Ecosystem ecosystem() {
    try {
      return Class.forName(className).asSubclass(Ecosystem.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }
}
