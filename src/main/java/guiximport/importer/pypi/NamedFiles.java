package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.project.Projects;
import guiximport.model.SourceTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The files that a manifest names. They may lie anywhere, so one that was not kept is read late.
 */
final class NamedFiles {
  /** Each late reading passes over the whole source again. */
  private static final int MAX_LATE = 20;

  private final SourceTree tree;
  private final Function<String, Optional<String>> reader;
  private final Map<String, Optional<String>> late = new HashMap<>();

  NamedFiles(SourceTree tree, Function<String, Optional<String>> reader) {
    this.tree = tree;
    this.reader = reader;
  }

  SourceTree tree() {
    return tree;
  }

  /** The whole text; empty if the project has no such file. */
  Optional<String> text(String file) {
    String path = Projects.normalized(file);
    if (leavesProject(path) || (KeptFiles.isKeptWhole(path) && tree.has(path))) {
      return tree.text(path);
    }
    if (!late.containsKey(path) && late.size() < MAX_LATE) {
      late.put(path, reader.apply(path));
    }
    return late.getOrDefault(path, Optional.empty()).or(() -> tree.text(path));
  }

  /**
   * The file that some of these strings spell, as in {@code join(here, "deps", "base.txt")}. One
   * that uses an earlier string wins, and then the one that uses more.
   */
  Optional<String> spelledBy(List<String> clues, Predicate<String> fits) {
    List<String> parts =
        clues.stream().map(Projects::normalized).filter(part -> !part.isEmpty()).toList();
    List<String> directories = new ArrayList<>(List.of("", "src/"));
    for (int i = 0; i < directories.size() && i < 100; i++) {
      for (String part : parts) {
        String directory = directories.get(i) + part + "/";
        if (requireNonNullElse(tree.paths().ceiling(directory), "").startsWith(directory)) {
          directories.add(directory);
        }
      }
    }
    return parts.stream()
        .flatMap(
            part ->
                directories.stream()
                    .map(directory -> directory + part)
                    .filter(path -> tree.has(path) && fits.test(path))
                    .max(Comparator.comparing(String::length))
                    .stream())
        .findFirst();
  }

  static boolean leavesProject(String normalized) {
    return (normalized + "/").startsWith("../") || normalized.indexOf('\0') >= 0;
  }
}
