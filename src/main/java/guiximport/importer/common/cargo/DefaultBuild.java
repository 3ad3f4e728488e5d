package guiximport.importer.common.cargo;

import guiximport.model.ImportException;
import guiximport.net.Http;
import guiximport.text.Json;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Narrows a lock file, which covers every platform and feature, to what a default build on
 * GNU/Linux compiles. Only the crates that lead to a system library are looked up in the index.
 */
public final class DefaultBuild {
  private static final String INDEX = "https://index.crates.io/";

  /** Stands for all features, where it is not known which are asked for. */
  private static final String EVERYTHING = "*";

  private final Http http;
  private final Consumer<String> warnings;
  private final Memo<LockFile.Locked, Optional<Features>> entries = new Memo<>();
  private boolean indexFailed;

  public DefaultBuild(Http http, Consumer<String> warnings) {
    this.http = http;
    this.warnings = warnings;
  }

  /** The lock file less the crates with system libraries that the manifest's package never uses. */
  public LockFile of(Manifest manifest, LockFile lock) {
    Map<String, List<LockFile.Locked>> byName =
        lock.packages().stream().collect(Collectors.groupingBy(LockFile.Locked::name));
    String root = manifest.field("name");
    Set<String> relevant = leadingToLibraries(lock);
    // A lock file that does not connect the package to its crates says nothing of features.
    if (!relevant.contains(root)) {
      return lock;
    }
    Map<String, Set<String>> built = new HashMap<>(Map.of(root, new HashSet<>(Set.of("default"))));
    Deque<String> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      String name = pending.remove();
      for (LockFile.Locked locked : byName.getOrDefault(name, List.of())) {
        if (locked.needs().stream().noneMatch(relevant::contains)) {
          continue;
        }
        Optional<Features> features =
            name.equals(root) && locked.source().isEmpty()
                ? Optional.of(Features.of(manifest))
                : entries.get(locked, () -> lookUp(locked));
        needs(locked, features, built.getOrDefault(name, Set.of()))
            .forEach(
                (crate, asked) -> {
                  boolean isNew = !built.containsKey(crate);
                  if (relevant.contains(crate)
                      && (built.computeIfAbsent(crate, unused -> new HashSet<>()).addAll(asked)
                          || isNew)) {
                    pending.add(crate);
                  }
                });
      }
    }
    return new LockFile(
        lock.packages().stream()
            .filter(locked -> built.containsKey(locked.name()) || !relevant.contains(locked.name()))
            .toList());
  }

  private static Map<String, Set<String>> needs(
      LockFile.Locked locked, Optional<Features> features, Set<String> wanted) {
    return features
        .map(known -> known.resolve(wanted.contains(EVERYTHING) ? known.all() : wanted))
        .orElseGet(
            () ->
                locked.needs().stream()
                    .distinct()
                    .collect(Collectors.toMap(name -> name, name -> Set.of(EVERYTHING))));
  }

  private static Set<String> leadingToLibraries(LockFile lock) {
    Map<String, List<String>> users = new HashMap<>();
    Deque<String> pending = new ArrayDeque<>();
    for (LockFile.Locked locked : lock.packages()) {
      locked
          .needs()
          .forEach(
              need -> users.computeIfAbsent(need, unused -> new ArrayList<>()).add(locked.name()));
      if (!CrateLibraries.of(locked).isEmpty()) {
        pending.add(locked.name());
      }
    }
    Set<String> found = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.remove();
      if (found.add(name)) {
        pending.addAll(users.getOrDefault(name, List.of()));
      }
    }
    return found;
  }

  private Optional<Features> lookUp(LockFile.Locked locked) {
    if (indexFailed || !LockedSources.isOnCratesIo(locked)) {
      return Optional.empty();
    }
    String name = locked.name().toLowerCase(Locale.ROOT);
    try {
      return http.text(INDEX + CrateNames.indexDirectory(name) + "/" + name).stream()
          .flatMap(String::lines)
          .filter(line -> line.contains("\"" + locked.version() + "\""))
          .map(Json::parse)
          .filter(entry -> entry.get("vers").text().equals(locked.version()))
          .findFirst()
          .map(Features::ofIndexEntry);
    } catch (ImportException | SyntaxException e) {
      indexFailed = true;
      warnings.accept(
          "the index of crates.io cannot be read, so some system libraries may be needless");
      return Optional.empty();
    }
  }
}
