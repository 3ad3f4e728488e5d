package guiximport.importer;

import java.util.List;
import java.util.Map;

/**
 * One way to import an existing definition again: the options and the operand of a command line.
 */
public record Route(Flags flags, String operand) {
  public static Route plain(String operand) {
    return new Route(Flags.NONE, operand);
  }

  public static Route with(Flag flag, String value, String operand) {
    return new Route(new Flags(Map.of(flag.name(), List.of(value))), operand);
  }
}
