package guiximport.importer.go;

import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Optional;

/**
 * The program that a module is for.
 *
 * @param directory its place in the module
 */
record Program(String modulePath, String directory) {
  /**
   * The program at the root, or else the only one of a module that has nothing to import. One at
   * the root does not count if it is the front of a library with the module's own name.
   */
  static Optional<Program> of(String modulePath, ImportGraph graph, Origin origin) {
    List<String> programs = graph.programs();
    if (programs.contains("")) {
      String name = ModulePaths.baseName(modulePath);
      return graph.libraries().contains(name)
              || graph.libraries().contains(ModulePaths.withoutLanguage(name))
          ? Optional.empty()
          : Optional.of(new Program(modulePath, ""));
    }
    return programs.size() == 1
            && graph.libraries().isEmpty()
            && origin.unpackPath(modulePath).isPresent()
        ? Optional.of(new Program(modulePath, programs.get(0)))
        : Optional.empty();
  }

  String importPath() {
    return ModulePaths.join(modulePath, directory);
  }

  String name() {
    return ModulePaths.baseName(importPath());
  }

  /** A pattern of the module's packages, as seen from the program's directory. */
  String relative(String pattern) {
    return ModulePaths.prefixes(directory).stream()
        .map(parent -> "..")
        .reduce(pattern, (path, up) -> ModulePaths.join(up, path));
  }

  /** Without modules, the go command names a program after the last element, even {@code v2}. */
  Optional<Amendment> renaming() {
    String built = importPath().substring(importPath().lastIndexOf('/') + 1);
    return built.equals(name())
        ? Optional.empty()
        : Optional.of(
            Amendment.of(
                Phase.after(
                    "install",
                    "rename-program",
                    Sexp.call("rename-file", installed(built), installed(name()))),
                "the package main at " + importPath() + " would be installed as bin/" + built));
  }

  private static Sexp installed(String name) {
    return Sexp.call(
        "string-append", Sexp.call("ungexp", Sexp.symbol("output")), Sexp.text("/bin/" + name));
  }
}
