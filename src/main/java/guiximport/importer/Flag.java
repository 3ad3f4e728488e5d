package guiximport.importer;

import java.util.List;

/**
 * A command-line option.
 *
 * @param names such as "-a" and "--archive", the long one last
 * @param label what stands for the value in help; "" for a switch
 * @param choices the only values allowed, if there is such a list
 */
public record Flag(List<String> names, String label, String help, List<String> choices) {
  /** Names are separated by spaces: {@code "-s --stdin"}. */
  public static Flag toggle(String names, String help) {
    return value(names, "", help);
  }

  public static Flag value(String names, String label, String help) {
    return new Flag(List.of(names.split(" ")), label, help, List.of());
  }

  /** The first choice is the default. */
  public static Flag choice(String names, String label, String help, String... choices) {
    return new Flag(List.of(names.split(" ")), label, help, List.of(choices));
  }

  public String name() {
    return names.get(names.size() - 1);
  }
}
