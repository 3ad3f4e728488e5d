package guiximport.importer.go;

import guiximport.model.Limits;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a module's files say, less those of nested modules and those that the go command ignores.
 *
 * @param tree has the text of the licence files and the README only
 * @param files the Go files by their paths, whatever their build constraints
 * @param unread how many of them were too many or too long to be read past their imports
 */
record ModuleSource(SourceTree tree, NavigableMap<String, GoFile> files, int unread) {
  // A repository may hold a gigabyte of Go, so files are read in batches and no text is kept.
  private static final int BATCH_BYTES = (int) (Limits.KEPT_BYTES / 2);
  private static final int USUAL_FILE = 48 << 10;
  private static final int LONGEST_FILE = 1 << 20;
  private static final int MOST_FILES = 3000;
  private static final int MOST_LONG_FILES = 128;

  static ModuleSource read(Function<Selection, SourceTree> reader, GoMod mod) {
    SourceTree tree = reader.apply(Selection.NONE);
    NavigableMap<String, GoFile> files = new TreeMap<>();
    Set<String> unread = new HashSet<>();
    List<String> paths =
        tree.paths().stream()
            .filter(path -> path.endsWith(".go") && belongs(path, tree, mod))
            .toList();
    List<String> cut = new ArrayList<>();
    inBatches(
        reader,
        paths,
        USUAL_FILE,
        (path, text) -> {
          boolean wanted = files.size() < MOST_FILES;
          boolean isLong = mayBeCut(text, USUAL_FILE);
          GoFile file = wanted && !isLong ? GoFile.parse(text) : GoFile.parseTop(text);
          files.put(path, file);
          if (isLong && (!file.whole() || (wanted && cut.size() < MOST_LONG_FILES))) {
            cut.add(path);
          } else if (isLong || !wanted) {
            unread.add(path);
          }
        });
    inBatches(reader, cut, LONGEST_FILE, (path, text) -> files.put(path, GoFile.parse(text)));
    return new ModuleSource(tree, files, unread.size());
  }

  /** A cut falls at the end of a line, and so somewhat short of the limit. */
  private static boolean mayBeCut(String text, int limit) {
    return text.getBytes(StandardCharsets.UTF_8).length > limit * 3 / 4;
  }

  private static void inBatches(
      Function<Selection, SourceTree> reader,
      List<String> paths,
      int bytes,
      BiConsumer<String, String> action) {
    int count = BATCH_BYTES / bytes;
    for (int from = 0; from < paths.size(); from += count) {
      Set<String> batch =
          new LinkedHashSet<>(paths.subList(from, Math.min(paths.size(), from + count)));
      SourceTree texts = reader.apply(path -> batch.contains(path) ? bytes : 0);
      batch.forEach(path -> action.accept(path, texts.text(path).orElse("")));
    }
  }

  private static boolean belongs(String path, SourceTree tree, GoMod mod) {
    String directory = ModulePaths.parent(path);
    return isSeen(path)
        && ModulePaths.prefixes(directory).stream()
            .noneMatch(parent -> tree.has(parent + "/go.mod"))
        && !mod.isIgnored(directory);
  }

  /** Whether the pattern {@code ./...} reaches a file when modules are off. */
  private static boolean isSeen(String path) {
    return Stream.of(path.split("/"))
        .noneMatch(
            name ->
                name.startsWith(".")
                    || name.startsWith("_")
                    || name.equals("testdata")
                    || name.equals("vendor"));
  }

  /** The outermost directories that have a go.mod and code of their own. */
  List<String> nestedModules() {
    return tree.paths().stream()
        .filter(path -> path.endsWith(".go") && isSeen(path))
        .flatMap(
            path ->
                ModulePaths.prefixes(ModulePaths.parent(path)).stream()
                    .filter(parent -> tree.has(parent + "/go.mod"))
                    .reduce((inner, outer) -> outer)
                    .stream())
        .distinct()
        .toList();
  }

  /** The same less some files and directories. */
  ModuleSource without(Collection<String> removed) {
    Set<String> gone = Set.copyOf(removed);
    NavigableMap<String, GoFile> kept = new TreeMap<>(files);
    kept.keySet().removeIf(path -> ModulePaths.prefixes(path).stream().anyMatch(gone::contains));
    return new ModuleSource(tree, kept, unread);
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

  /** The same with no more than the imports and embedded files of its packages, to be kept long. */
  ModuleSource embedding() {
    NavigableMap<String, GoFile> kept = new TreeMap<>();
    built()
        .forEach(
            (path, file) -> {
              if (!isTest(path)) {
                kept.put(
                    path,
                    new GoFile(
                        "",
                        "",
                        file.packageName(),
                        file.imports(),
                        List.of(),
                        List.of(),
                        true,
                        GoCode.embedding(file.code().embeds())));
              }
            });
    return new ModuleSource(new SourceTree(tree.paths(), new TreeMap<>()), kept, unread);
  }
}
