package guiximport.importer.go;

import guiximport.model.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what each import of a module is needed for. */
final class ImportGraph {
  /** The strongest need for an import, and a file that shows it. */
  record Use(Role role, String file) {}

  private final String modulePath;
  private final NavigableMap<String, GoFile> built;
  private final Map<String, List<String>> packages = new TreeMap<>();
  private final Map<String, Role> roles = new HashMap<>();
  private final Predicate<String> isTested;

  /**
   * Makes the graph of a library, or of the program in a directory.
   *
   * @param isTested says of a file whether {@code go test} compiles it
   */
  ImportGraph(
      String modulePath,
      ModuleSource source,
      Optional<String> program,
      Predicate<String> isTested) {
    this.modulePath = modulePath;
    this.built = source.built();
    this.isTested = isTested;
    built.keySet().stream()
        .filter(path -> !ModuleSource.isTest(path))
        .forEach(
            path ->
                packages
                    .computeIfAbsent(ModulePaths.parent(path), unused -> new ArrayList<>())
                    .add(path));
    if (program.isEmpty()) {
      spread(libraries(), Role.RUN);
    }
    spread(List.of(program.orElse("")), Role.LINK);
  }

  ImportGraph(String modulePath, ModuleSource source) {
    this(modulePath, source, Optional.empty(), path -> true);
  }

  /** The directories that other modules may import. */
  List<String> libraries() {
    return packages.keySet().stream()
        .filter(
            directory ->
                !isProgram(directory)
                    && Examples.directoryOf(directory + "/").isEmpty()
                    && !List.of(directory.split("/")).contains("internal"))
        .toList();
  }

  /** The directories of programs, less those of examples. */
  List<String> programs() {
    return packages.keySet().stream()
        .filter(
            directory -> isProgram(directory) && Examples.directoryOf(directory + "/").isEmpty())
        .toList();
  }

  private boolean isProgram(String directory) {
    return filesOf(directory).anyMatch(file -> file.packageName().equals("main"));
  }

  /** The files of a package, less its tests. */
  Stream<GoFile> filesOf(String directory) {
    return packages.getOrDefault(directory, List.of()).stream().map(built::get);
  }

  private void spread(List<String> directories, Role role) {
    reachedFrom(directories).forEach(directory -> roles.putIfAbsent(directory, role));
  }

  /** Some directories, and all of the module's own that they lead to by imports. */
  Set<String> reachedFrom(Collection<String> directories) {
    Set<String> reached = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(directories);
    while (!pending.isEmpty()) {
      String directory = pending.remove();
      if (reached.add(directory)) {
        filesOf(directory).forEach(file -> pending.addAll(ownImports(file)));
      }
    }
    return reached;
  }

  /** The directories of the module that a file imports. */
  List<String> ownImports(GoFile file) {
    return file.imports().stream()
        .filter(path -> ModulePaths.contains(modulePath, path))
        .map(path -> ModulePaths.below(modulePath, path))
        .toList();
  }

  /**
   * The uses of whatever {@code mentions} finds in files. One import missing in a package that is
   * tested fails all the tests, so each counts as their runner.
   */
  NavigableMap<String, Use> uses(Function<GoFile, List<String>> mentions) {
    NavigableMap<String, Use> uses = new TreeMap<>();
    Set<String> compiled =
        reachedFrom(
            built.entrySet().stream()
                .filter(file -> isTested.test(file.getKey()))
                .flatMap(file -> ownImports(file.getValue()).stream())
                .collect(Collectors.toSet()));
    built.forEach(
        (path, file) -> {
          String directory = ModulePaths.parent(path);
          boolean test = ModuleSource.isTest(path);
          Role forTests =
              isTested.test(path) || (!test && compiled.contains(directory))
                  ? Role.TEST_RUNNER
                  : Role.TEST;
          Use use = new Use(test ? forTests : roles.getOrDefault(directory, forTests), path);
          mentions.apply(file).forEach(mention -> uses.merge(mention, use, ImportGraph::stronger));
        });
    return uses;
  }

  static Use stronger(Use one, Use other) {
    return other.role().compareTo(one.role()) < 0 ? other : one;
  }
}
