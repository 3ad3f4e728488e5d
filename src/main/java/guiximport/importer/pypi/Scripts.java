package guiximport.importer.pypi;

import guiximport.importer.common.project.Projects;
import guiximport.model.Limits;
import guiximport.model.SourceTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The Python files of a tree, each parsed once, and the imports that lead from one to another. */
final class Scripts {
  private static final List<String> IMPORT_ROOTS = List.of("", "src/", "lib/", "python/");

  private final SourceTree tree;
  private final Map<String, Script> parsed = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  Scripts(SourceTree tree) {
    this.tree = tree;
    for (String path : tree.paths()) {
      if (path.endsWith(".py") || path.endsWith(".pyx")) {
        names.addAll(List.of(path.substring(0, path.lastIndexOf('.')).split("/")));
      }
    }
  }

  /** A file whose text was not kept is empty. */
  Script get(String path) {
    return parsed.computeIfAbsent(path, unused -> Script.parse(tree.text(path).orElse("")));
  }

  /** Whether a module or package of this name lies anywhere in the tree. */
  boolean hasAnywhere(String name) {
    return names.contains(name);
  }

  /** The directory, with its slash, from which a file's import finds the project's own code. */
  Optional<String> rootOf(String file, Script.Import statement) {
    String directory = Projects.directoryOf(file);
    if (statement.level() > 0) {
      for (int up = 1; up < statement.level() && !directory.isEmpty(); up++) {
        directory = parentOf(directory);
      }
      return Optional.of(directory);
    }
    // The runner puts the first directory that is no package on the path.
    while (!directory.isEmpty() && tree.has(directory + "__init__.py")) {
      directory = parentOf(directory);
    }
    String[] parts = statement.fullNames().get(0).split("\\.", -1);
    String top =
        Modules.isNamespace(parts[0]) && parts.length > 1 ? parts[0] + "/" + parts[1] : parts[0];
    return Stream.concat(Stream.of(directory), IMPORT_ROOTS.stream())
        .filter(root -> tree.has(root + top + ".py") || holdsPython(root + top + "/"))
        .findFirst();
  }

  /** The files that an import runs, given its root. */
  List<String> filesOf(String root, Script.Import statement) {
    List<String> files = new ArrayList<>();
    for (String name : statement.fullNames()) {
      StringBuilder stem = new StringBuilder(root);
      for (String part : Stream.of(name.split("\\.")).limit(Limits.TREE_DEPTH).toList()) {
        stem.append(part);
        Stream.of(stem + ".py", stem + "/__init__.py").filter(tree::has).forEach(files::add);
        stem.append('/');
      }
    }
    return files;
  }

  private boolean holdsPython(String directory) {
    return tree.paths().subSet(directory, directory + Character.MAX_VALUE).stream()
        .anyMatch(path -> path.endsWith(".py"));
  }

  static String parentOf(String directory) {
    return Projects.directoryOf(directory.substring(0, directory.length() - 1));
  }
}
