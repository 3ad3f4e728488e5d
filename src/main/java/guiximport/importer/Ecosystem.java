package guiximport.importer;

import guiximport.catalog.PackageForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One subcommand. An implementation has a public constructor without arguments, and stays light.
 */
public interface Ecosystem {
  /** The operands as the usage line shows them. */
  default String operands() {
    return "PACKAGE[@VERSION]...";
  }

  default List<Flag> flags() {
    return List.of();
  }

  /**
   * Short names that this subcommand gives to common options, such as "-p" to "--license-prefix".
   */
  default Map<String, String> aliases() {
    return Map.of();
  }

  /** Command lines for the end of {@code --help}, each without the program's name. */
  List<String> examples();

  /** Text to print instead of importing anything, if the options ask for some. */
  default Optional<String> information(Flags flags) {
    return Optional.empty();
  }

  /** How {@code update} should import a definition again, given its upstream name; each in turn. */
  default List<Route> routesToUpdate(PackageForm definition, String name) {
    return List.of(Route.plain(name));
  }

  /**
   * Whether its operands are files or addresses of kinds of its own, so that the common ones are
   * not looked for.
   */
  default boolean readsOperandsItself() {
    return false;
  }

  /** Whether the options ask for inputs to be written {@code (specification->package "name")}. */
  default boolean writesSpecifications(Flags flags) {
    return false;
  }

  Importer importer(Context context);
}
