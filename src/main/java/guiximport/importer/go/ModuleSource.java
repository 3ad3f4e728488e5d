package guiximport.importer.go;

import static java.util.Objects.requireNonNull;

import guiximport.model.Limits;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a module's files say, less those of nested modules and those that the go command ignores.
 *
 * @param tree has the text of the licence files and the README only
 * @param files the Go files by their paths, whatever their build constraints
 */
record ModuleSource(SourceTree tree, NavigableMap<String, GoFile> files) {
  // A repository may hold a gigabyte of Go, so files are read in batches and only their tops kept.
  private static final int BATCH_BYTES = (int) (Limits.KEPT_BYTES / 4);
  private static final int USUAL_TOP = 4 << 10;
  private static final int LONGEST_TOP = 128 << 10;

  static ModuleSource read(Function<Selection, SourceTree> reader, GoMod mod) {
    SourceTree tree = reader.apply(Selection.NONE);
    NavigableMap<String, GoFile> files = new TreeMap<>();
    List<String> pending =
        tree.paths().stream()
            .filter(path -> path.endsWith(".go") && belongs(path, tree, mod))
            .toList();
    for (int top : List.of(USUAL_TOP, LONGEST_TOP)) {
      int count = BATCH_BYTES / top;
      for (int from = 0; from < pending.size(); from += count) {
        Set<String> batch =
            Set.copyOf(pending.subList(from, Math.min(pending.size(), from + count)));
        SourceTree tops = reader.apply(path -> batch.contains(path) ? top : 0);
        batch.forEach(path -> files.put(path, GoFile.parse(tops.text(path).orElse(""))));
      }
      pending = pending.stream().filter(path -> !requireNonNull(files.get(path)).whole()).toList();
    }
    return new ModuleSource(tree, files);
  }

  private static boolean belongs(String path, SourceTree tree, GoMod mod) {
    String directory = ModulePaths.parent(path);
    return Stream.of(path.split("/"))
            .noneMatch(
                name ->
                    name.startsWith(".")
                        || name.startsWith("_")
                        || name.equals("testdata")
                        || name.equals("vendor"))
        && ModulePaths.prefixes(directory).stream()
            .noneMatch(parent -> tree.has(parent + "/go.mod"))
        && !mod.isIgnored(directory);
  }

  static boolean isTest(String path) {
    return path.endsWith("_test.go");
  }

  /** The files that are compiled on GNU/Linux, tests included. */
  NavigableMap<String, GoFile> built() {
    NavigableMap<String, GoFile> built = new TreeMap<>(files);
    built
        .entrySet()
        .removeIf(file -> !BuildConstraints.allow(file.getKey(), file.getValue().constraint()));
    return built;
  }

  /** The files of the package at the module's root, doc.go first. */
  List<GoFile> rootPackage() {
    return files.entrySet().stream()
        .filter(
            file ->
                !file.getKey().contains("/")
                    && !isTest(file.getKey())
                    && BuildConstraints.allow(file.getKey(), file.getValue().constraint()))
        .sorted(Comparator.comparing(file -> !file.getKey().equals("doc.go")))
        .map(Map.Entry::getValue)
        .toList();
  }

  boolean hasCodeUnder(String directory) {
    return files.keySet().stream().anyMatch(path -> path.startsWith(directory + "/"));
  }
}
