package guiximport.importer.go;

import guiximport.model.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Works out what each import of a module is needed for. */
final class ImportGraph {
  /** The strongest need for an import, and a file that shows it. */
  record Use(Role role, String file) {}

  private final String modulePath;
  private final NavigableMap<String, GoFile> built;
  private final Map<String, List<String>> packages = new TreeMap<>();
  private final Map<String, Role> roles = new HashMap<>();

  ImportGraph(String modulePath, ModuleSource source) {
    this.modulePath = modulePath;
    this.built = source.built();
    built.keySet().stream()
        .filter(path -> !ModuleSource.isTest(path))
        .forEach(
            path ->
                packages
                    .computeIfAbsent(ModulePaths.parent(path), unused -> new ArrayList<>())
                    .add(path));
    spread(packages.keySet().stream().filter(this::isImportable).toList(), Role.RUN);
    spread(List.of(""), Role.LINK);
  }

  private boolean isImportable(String directory) {
    boolean hidden =
        Stream.of(directory.split("/")).anyMatch(name -> name.matches("internal|examples?"));
    return !hidden && filesOf(directory).noneMatch(file -> file.packageName().equals("main"));
  }

  private Stream<GoFile> filesOf(String directory) {
    return packages.getOrDefault(directory, List.of()).stream().map(built::get);
  }

  private void spread(List<String> directories, Role role) {
    Deque<String> pending = new ArrayDeque<>(directories);
    while (!pending.isEmpty()) {
      String directory = pending.remove();
      if (roles.putIfAbsent(directory, role) == null) {
        filesOf(directory)
            .flatMap(file -> file.imports().stream())
            .filter(path -> ModulePaths.contains(modulePath, path))
            .forEach(path -> pending.add(ModulePaths.below(modulePath, path)));
      }
    }
  }

  /**
   * The uses of whatever {@code mentions} finds in files. Guix compiles the root package and, to
   * test them, all others. One import missing fails those tests, so each counts as their runner.
   */
  NavigableMap<String, Use> uses(Function<GoFile, List<String>> mentions) {
    NavigableMap<String, Use> uses = new TreeMap<>();
    built.forEach(
        (path, file) -> {
          Use use =
              new Use(
                  ModuleSource.isTest(path)
                      ? Role.TEST_RUNNER
                      : roles.getOrDefault(ModulePaths.parent(path), Role.TEST_RUNNER),
                  path);
          mentions.apply(file).forEach(mention -> uses.merge(mention, use, ImportGraph::stronger));
        });
    return uses;
  }

  static Use stronger(Use one, Use other) {
    return other.role().compareTo(one.role()) < 0 ? other : one;
  }

  /** Whether the import is one of the module's own packages. */
  boolean provides(String importPath) {
    return ModulePaths.contains(modulePath, importPath)
        && packages.containsKey(ModulePaths.below(modulePath, importPath));
  }
}
