package guiximport.cli;

import guiximport.importer.Ecosystem;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A registered importer. Its classes are not loaded until it is chosen.
 *
 * @param otherNames what it also answers to
 * @param listed false for one that only explains why it imports nothing
 */
public record Subcommand(
    String name, String className, String summary, List<String> otherNames, boolean listed) {
  /** Those that import, which help and completion list. */
  public static List<Subcommand> all() {
    return registered().filter(Subcommand::listed).toList();
  }

  static Optional<Subcommand> named(String name) {
    return registered()
        .filter(command -> command.name.equals(name) || command.otherNames.contains(name))
        .findFirst();
  }

  private static Stream<Subcommand> registered() {
    return Table.rows(Subcommand.class, "importers.tsv").stream()
        .map(
            row ->
                new Subcommand(
                    row.cell(0),
                    "guiximport.importer." + row.cell(1),
                    row.cell(2),
                    row.words(3),
                    !row.cell(4).equals("unlisted")));
  }

  public Ecosystem ecosystem() {
    try {
      return Class.forName(className).asSubclass(Ecosystem.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }
}
