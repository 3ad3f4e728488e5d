package guiximport.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options that were given, by their long names. A switch has an empty list. */
public record Flags(Map<String, List<String>> given) {
  public static final Flags NONE = new Flags(Map.of());

  public boolean isSet(Flag flag) {
    return given.containsKey(flag.name());
  }

  /** Every value of a repeated option, in order. */
  public List<String> values(Flag flag) {
    return given.getOrDefault(flag.name(), List.of());
  }

  /** The last value given. */
  public Optional<String> value(Flag flag) {
    return values(flag).isEmpty()
        ? Optional.empty()
        : Optional.of(values(flag).get(values(flag).size() - 1));
  }

  /** The value of an option with choices, or its default. */
  public String choice(Flag flag) {
    return value(flag).orElse(flag.choices().get(0));
  }
}
