package guiximport.importer.go;

import guiximport.text.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The examples that would make the tests depend on modules which nothing else needs.
 *
 * @param paths directories and test files
 * @param reason the first such import
 */
record Examples(List<String> paths, String reason) {
  private static final Set<String> DIRECTORIES =
      Table.words(Examples.class, "example-directories.txt");

  /** A file of examples or benchmarks, such as {@code example_client_test.go}. */
  private static final Pattern FILE =
      Pattern.compile("(?:^|[/_])(?:examples?|bench|benchmarks?)(?:_\\w+)?_test\\.go$");

  static boolean isDirectoryName(String name) {
    return DIRECTORIES.contains(name);
  }

  /** The outermost directory of examples that a file is in. */
  static Optional<String> directoryOf(String file) {
    return ModulePaths.prefixes(ModulePaths.parent(file)).stream()
        .filter(path -> isDirectoryName(path.substring(path.lastIndexOf('/') + 1)))
        .reduce((inner, outer) -> outer);
  }

  /** A file beside the tests is one of them, so it goes only if Guix lacks what it imports. */
  static Examples find(ModuleSource source, Owners owners) {
    NavigableMap<String, GoFile> built = source.built();
    Set<String> imported = new HashSet<>();
    Set<String> needed = new HashSet<>();
    built.forEach(
        (path, file) -> {
          if (directoryOf(path).isEmpty()) {
            file.imports().stream()
                .filter(name -> ModulePaths.contains(owners.modulePath(), name))
                .forEach(
                    name ->
                        directoryOf(ModulePaths.below(owners.modulePath(), name) + "/")
                            .ifPresent(imported::add));
            if (!FILE.matcher(path).find()) {
              needed.addAll(owners.modulesOf(file));
            }
          }
        });
    Map<String, String> reasons = new TreeMap<>();
    built.forEach(
        (path, file) -> {
          Optional<String> directory = directoryOf(path);
          if (directory.isPresent()
              ? !imported.contains(directory.get())
              : FILE.matcher(path).find()) {
            owners.modulesOf(file).stream()
                .filter(
                    module ->
                        !needed.contains(module)
                            && (directory.isPresent() || owners.isLacking(module)))
                .findFirst()
                .ifPresent(
                    module ->
                        reasons.putIfAbsent(
                            directory.orElse(path),
                            path + " imports " + module + ", which only examples need"));
          }
        });
    return new Examples(
        List.copyOf(reasons.keySet()), reasons.values().stream().findFirst().orElse(""));
  }
}
