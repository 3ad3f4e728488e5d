package guiximport.importer.pypi;

import guiximport.model.PackageName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;

/** What operands and lists say of a project beyond what a query can carry. */
final class Requests {
  /**
   * A version that a list fixes.
   *
   * @param hashes null if the list records none at all
   * @param elsewhere where to get it if it is from another index and PyPI lacks those very files
   */
  record Pin(String version, @Nullable Hashes hashes, @Nullable Origin elsewhere) {}

  private final Map<String, Set<String>> extras = new ConcurrentHashMap<>();
  private final Map<String, Pin> pins = new ConcurrentHashMap<>();

  /**
   * {@code project} is a normalised name, or the place of a project that is read from its files.
   */
  void addExtras(String project, List<String> names) {
    names.forEach(
        name ->
            extras
                .computeIfAbsent(project, unused -> new ConcurrentSkipListSet<>())
                .add(PackageName.hyphenated(name)));
  }

  Set<String> extrasOf(String project) {
    return extras.getOrDefault(project, Set.of());
  }

  void pin(String name, Pin pin) {
    pins.putIfAbsent(PackageName.hyphenated(name), pin);
  }

  Optional<Pin> pinOf(String name) {
    return Optional.ofNullable(pins.get(PackageName.hyphenated(name)));
  }
}
