package guiximport.importer.cran;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.util.ArrayList;
import java.util.List;

/** Finds what a package's compiled code needs, in its makefiles and configure script. */
final class NativeCode {
  private static final String SCRIPTS = "configure(\\.ac|\\.in)?|src/(Makevars|Makefile)(\\.\\w+)?";
  static final Selection FILES = Selection.heads(SCRIPTS, 512 << 10);

  private NativeCode() {}

  static List<Dependency> dependencies(SourceTree tree) {
    List<Dependency> found = new ArrayList<>();
    for (String file : tree.matching(SCRIPTS)) {
      // Autoconf's output tries the libraries of every system; its input says what is meant.
      if (file.equals("configure")
          && !tree.text("configure.ac").or(() -> tree.text("configure.in")).orElse("").isBlank()) {
        continue;
      }
      // A Windows build links statically, so it lists the dependencies of its dependencies too.
      // Only zlib counts there: the flags that those libraries give on any system include -lz.
      boolean windows = file.endsWith(".win") || file.endsWith(".ucrt");
      NativeLibraries.inBuildScript(tree.text(file).orElse(""), file).stream()
          .filter(input -> !windows || input.name().equals("zlib"))
          .forEach(found::add);
    }
    tree.matching("(?i)src/.*\\.f(90|95|03|08)?").stream()
        .findFirst()
        .ifPresent(
            file -> found.add(Dependency.system("gfortran", Role.BUILD, file + " is Fortran")));
    return found;
  }
}
