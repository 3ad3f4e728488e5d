package guiximport.importer.pypi;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the libraries that code loads through ctypes, which cannot search Guix's store. */
final class LoadedLibraries {
  /** A call such as {@code ctypes.util.find_library("magic")}. */
  private static final Pattern LOOK_UP =
      Pattern.compile("find_library\\([\"'](?!lib)([\\w+-]{1,60})[\"']\\)");

  /** Code that is not installed, such as {@code examples/a.py}. */
  private static final Pattern UNINSTALLED =
      Pattern.compile("^setup\\.py|(^|/)(docs?|examples?|tests?)/");

  private LoadedLibraries() {}

  static List<Amendment> of(Sdist sdist) {
    List<Amendment> amendments = new ArrayList<>();
    sdist
        .tree()
        .texts()
        .forEach(
            (file, text) -> {
              if (file.endsWith(".py")
                  && text.contains("find_library")
                  && !UNINSTALLED.matcher(file).find()) {
                sdist
                    .scripts()
                    .get(file)
                    .find(LOOK_UP, Statement.Reach.CALLED)
                    .map(call -> call.group(1))
                    .distinct()
                    .forEach(
                        name ->
                            NativeLibraries.find(name, file + " loads lib" + name)
                                .filter(input -> input.role() == Role.LINK)
                                .ifPresent(
                                    input ->
                                        amendments.addAll(
                                            List.of(
                                                Amendment.input(input),
                                                Amendment.of(
                                                    patch(file, name), input.evidence())))));
              }
            });
    return amendments;
  }

  private static Phase patch(String file, String name) {
    Sexp library =
        Sexp.call("search-input-file", Sexp.symbol("inputs"), Sexp.text("lib/lib" + name + ".so"));
    return Phase.after(
            "unpack",
            "patch-library-paths",
            Substitution.of(
                file,
                "[a-z_.]*find_library\\(." + PosixPattern.quote(name) + ".\\)",
                List.of(),
                Sexp.call("format", Sexp.bool(false), Sexp.text("~s"), library)))
        .taking("inputs");
  }
}
