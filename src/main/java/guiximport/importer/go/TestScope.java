package guiximport.importer.go;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The packages that can be tested with what Guix has.
 *
 * @param directories all that have Go files
 * @param excluded those that are not tested, each with the reason
 */
record TestScope(Set<String> directories, NavigableMap<String, String> excluded) {
  /**
   * Leaves out the packages that need a module which Guix lacks, unless no test would be left. A
   * module that the build itself needs must be packaged anyway, and so is not in the way.
   *
   * @param examples directories that are left out in any case, with the reason
   */
  static TestScope of(
      ModuleSource source, ImportGraph graph, Owners owners, Map<String, String> examples) {
    NavigableMap<String, GoFile> built = source.built();
    Set<String> certain =
        graph.uses(owners::modulesOf).entrySet().stream()
            .filter(use -> !use.getValue().role().isTest())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    Map<String, String> broken = new HashMap<>();
    NavigableMap<String, String> excluded = new TreeMap<>();
    built.forEach(
        (path, file) ->
            owners.modulesOf(file).stream()
                .filter(module -> !certain.contains(module) && owners.isLacking(module))
                .findFirst()
                .ifPresent(
                    module -> {
                      String reason = path + " imports " + module + ", which Guix lacks";
                      (ModuleSource.isTest(path) ? excluded : broken)
                          .putIfAbsent(ModulePaths.parent(path), reason);
                    }));
    excluded.putAll(broken);
    spread(built, graph, broken, excluded);
    if (built.keySet().stream()
        .noneMatch(
            path -> ModuleSource.isTest(path) && !excluded.containsKey(ModulePaths.parent(path)))) {
      excluded.clear();
    }
    Set<String> directories =
        built.keySet().stream()
            .map(ModulePaths::parent)
            .collect(Collectors.toCollection(TreeSet::new));
    for (String directory : directories) {
      ModulePaths.prefixes(directory).stream()
          .filter(examples::containsKey)
          .findFirst()
          .ifPresent(top -> excluded.put(directory, examples.getOrDefault(top, "")));
    }
    return new TestScope(directories, excluded);
  }

  /** Excludes whatever imports a package that does not compile. */
  private static void spread(
      Map<String, GoFile> built,
      ImportGraph graph,
      Map<String, String> broken,
      Map<String, String> excluded) {
    Map<String, List<String>> importers = new HashMap<>();
    built.forEach(
        (path, file) ->
            graph
                .ownImports(file)
                .forEach(
                    directory ->
                        importers
                            .computeIfAbsent(directory, unused -> new ArrayList<>())
                            .add(path)));
    Deque<String> pending = new ArrayDeque<>(new TreeSet<>(broken.keySet()));
    while (!pending.isEmpty()) {
      String directory = pending.remove();
      String reason = broken.getOrDefault(directory, "");
      for (String path : importers.getOrDefault(directory, List.of())) {
        String importer = ModulePaths.parent(path);
        excluded.putIfAbsent(importer, reason);
        if (!ModuleSource.isTest(path) && broken.putIfAbsent(importer, reason) == null) {
          pending.add(importer);
        }
      }
    }
  }

  boolean covers(String file) {
    return !excluded.containsKey(ModulePaths.parent(file));
  }

  /** The fewest patterns that name the tested packages, relative to the module. */
  List<String> patterns() {
    Set<String> mixed = new HashSet<>();
    for (String directory : excluded.keySet()) {
      mixed.add("");
      mixed.addAll(ModulePaths.prefixes(directory));
    }
    return mixed.isEmpty()
        ? List.of("...")
        : directories.stream()
            .filter(directory -> !excluded.containsKey(directory))
            .map(
                directory ->
                    ModulePaths.prefixes(directory).stream()
                        .filter(parent -> !mixed.contains(parent))
                        .reduce((inner, outer) -> outer)
                        .map(top -> top + "/...")
                        .orElse(directory))
            .distinct()
            .toList();
  }
}
