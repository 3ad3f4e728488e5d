package guiximport.importer.pypi;

import guiximport.importer.common.project.Projects;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.ProjectFiles;
import guiximport.model.SourceTree;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.text.Decoding;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a project takes from the directories above it, and which projects lie below. */
final class Surroundings {
  /** A file that makes its directory a project, such as {@code py/belt/setup.py}. */
  private static final String MANIFEST = "(.*/)?(pyproject\\.toml|setup\\.(py|cfg))";

  private static final int NOTICE_BYTES = 128 << 10;

  private Surroundings() {}

  /** The project, and then each directory above it. */
  static List<SourceProject> upwards(SourceProject project) {
    return Stream.iterate(
            Optional.of(project), Optional::isPresent, step -> step.flatMap(SourceProject::parent))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The tree, with the licence files and README of the repository where it has none of its own. */
  static SourceTree withNotices(SourceProject project, SourceTree tree) {
    List<Predicate<String>> lacking =
        Stream.<Predicate<String>>of(ProjectFiles::isLicense, ProjectFiles::isReadme)
            .filter(kind -> tree.texts().keySet().stream().noneMatch(kind))
            .toList();
    List<SourceProject> above = upwards(project);
    if (lacking.isEmpty() || above.size() == 1) {
      return tree;
    }
    SourceTree whole = new SourceTree(new TreeSet<>(tree.paths()), new TreeMap<>(tree.texts()));
    notices(above.get(above.size() - 1))
        .forEach(
            (path, text) -> {
              if (lacking.stream().anyMatch(kind -> kind.test(path))) {
                whole.paths().add(path);
                whole.texts().put(path, text);
              }
            });
    return whole;
  }

  /** Outside a checkout, the directories above may have nothing to do with the project. */
  private static Map<String, String> notices(SourceProject top) {
    if (!(top instanceof LocalProject)) {
      return top.tree(Selection.NONE).texts();
    }
    Path directory = Path.of(top.place());
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files =
        Files.exists(directory.resolve(".git")) ? Files.list(directory) : Stream.empty()) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = file.getFileName().toString();
        if (ProjectFiles.isLicense(name) || ProjectFiles.isReadme(name)) {
          try (InputStream in = Files.newInputStream(file)) {
            texts.put(name, Decoding.lenient(in.readNBytes(NOTICE_BYTES)));
          }
        }
      }
    } catch (IOException e) {
      throw Problem.ofFile(directory, e).exception();
    }
    return texts;
  }

  /** The directories of the projects within one, by their normalised names; the nearest wins. */
  static Map<String, String> projectsIn(
      SourceProject top, Predicate<String> isWanted, Python python) {
    SourceTree tree = top.tree(Selection.heads(MANIFEST, 64_000));
    Map<String, String> projects = new LinkedHashMap<>();
    tree.matching(MANIFEST).stream()
        .map(file -> Projects.normalized(Projects.directoryOf(file)))
        .distinct()
        .filter(isWanted)
        .sorted(Comparator.comparing(String::length))
        .forEach(
            directory ->
                nameIn(tree.under(directory), python)
                    .ifPresent(name -> projects.putIfAbsent(name, directory)));
    return projects;
  }

  /** Repositories hold templates and broken samples too, which are no projects. */
  private static Optional<String> nameIn(SourceTree tree, Python python) {
    try {
      return Optional.of(PackageName.hyphenated(Sdist.of(tree, python).name()))
          .filter(name -> !name.isEmpty());
    } catch (SyntaxException | ImportException e) {
      return Optional.empty();
    }
  }
}
