package guiximport.importer.elpa;

import guiximport.importer.common.project.Projects;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Works out what an archive's tarball needs installed, for which there is no recipe to read. */
final class ArchiveFiles {
  /** How a library finds its own directory, as by {@code load-file-name}. */
  private static final Pattern LOCATES_ITSELF =
      Pattern.compile(
          "load-(?:true-)?file-name|locate-library|macroexp-file-name|find-library-name|symbol-file|#\\$");

  /** What is never data, such as {@code gear.el} or {@code tests}. */
  private static final Pattern NO_DATA =
      Pattern.compile("\\.*|.*\\.(el|info)|tests?|dir|Makefile|\\.git.*");

  /** Lisp that users do not load, such as {@code examples/init.el}. */
  private static final Pattern ASIDE =
      Pattern.compile("(.*/)?(\\.[^/]*|examples?|docs?|dev|admin|scripts?|targets)/.*");

  private ArchiveFiles() {}

  /** The path of the library of the package's name, at the top if it is there. */
  static String mainFile(String name, SourceTree tree) {
    return tree.matching("(.*/)?" + Pattern.quote(name) + "\\.el").stream()
        .min(Comparator.comparing(String::length))
        .orElse(name + ".el");
  }

  /**
   * The libraries beside the main one, those elsewhere that users reach, and the data they name.
   */
  static RecipeFiles of(Project project) {
    String directory = project.directory();
    List<LispFile> libraries = new ArrayList<>();
    List<LispFile> elsewhere = new ArrayList<>();
    for (LispFile file : project.files()) {
      if (!project.isTest(file) && !ASIDE.matcher(file.path()).matches()) {
        (Projects.directoryOf(file.path()).equals(directory) ? libraries : elsewhere).add(file);
      }
    }
    Set<String> wanted = new HashSet<>();
    libraries.forEach(library -> wanted.addAll(library.wanted()));
    Set<String> globs = new LinkedHashSet<>(List.of(directory + "*.el"));
    for (LispFile file : elsewhere) {
      if (!project.tree().has(directory + file.feature() + ".el")
          && file.code().contains("(provide '" + file.feature() + ")")
          && (wanted.contains(file.feature())
              || file.feature().startsWith(project.main().feature() + "-")
              || project.tree().text(file.path()).orElse("").contains(";;;###autoload"))) {
        globs.add(file.path());
        libraries.add(file);
      }
    }
    if (libraries.stream().anyMatch(library -> library.has(LOCATES_ITSELF))) {
      libraries.stream()
          .flatMap(library -> library.strings().stream())
          .map(text -> text.replaceFirst("^\\.?/", "").split("/", 2)[0])
          .filter(
              name -> !NO_DATA.matcher(name).matches() && exists(project.tree(), directory + name))
          .sorted()
          .forEach(name -> globs.add(directory + name));
    }
    return new RecipeFiles(globs.stream().map(Sexp::text).toList(), "the libraries' code");
  }

  private static boolean exists(SourceTree tree, String path) {
    String below = tree.paths().ceiling(path + "/");
    return tree.has(path) || (below != null && below.startsWith(path + "/"));
  }
}
