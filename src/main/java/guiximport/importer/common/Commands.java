package guiximport.importer.common;

import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Maps the programs that tests and scripts call onto the packages of Guix that have them. */
public final class Commands {
  private static final String IMPLICIT = "-";
  private static final Map<String, String> PACKAGES = index();

  private Commands() {}

  /** The input that has a program. Empty if it is unknown, or if every build has it. */
  public static Optional<Dependency> find(String program, Role role, String evidence) {
    return Optional.ofNullable(PACKAGES.get(program))
        .filter(target -> !target.equals(IMPLICIT))
        .map(target -> target.split(":"))
        .map(
            target ->
                Dependency.system(target[0], role, evidence)
                    .withOutput(target.length > 1 ? target[1] : ""));
  }

  /** Whether every build has the program, as it has {@code sed}. */
  public static boolean isImplicit(String program) {
    return IMPLICIT.equals(PACKAGES.get(program));
  }

  private static Map<String, String> index() {
    Map<String, String> index = new HashMap<>();
    Table.rows(Commands.class, "commands.tsv")
        .forEach(row -> row.words(1).forEach(program -> index.put(program, row.cell(0))));
    return index;
  }
}
