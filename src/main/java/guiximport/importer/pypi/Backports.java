package guiximport.importer.pypi;

import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.model.SourceTree;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Takes a backport of the standard library off the requirements, which the sanity check reads. */
final class Backports {
  private Backports() {}

  /** Empty if no manifest lists the requirement in a form that can be cut out safely. */
  static Optional<Amendment> removal(Requirement requirement, SourceTree tree) {
    // Guile shows substitute* each line with its end, and needs no escape for "[" in a class.
    String name = PosixPattern.quote(requirement.name());
    String item = "(^ *|[[,] *)[\"']" + name + "( *[<>=!~][^\"']*)?[\"'],?";
    String line = "^ *" + name + " *([<>=!~].*)?$";
    for (String file : List.of("pyproject.toml", "setup.py", "setup.cfg", "requirements.txt")) {
      boolean quoted = file.endsWith(".toml") || file.endsWith(".py");
      if (Pattern.compile(quoted ? item.replace("[[", "[\\[") : line, Pattern.MULTILINE)
          .matcher(tree.text(file).orElse(""))
          .find()) {
        Sexp edit =
            quoted
                ? Substitution.of(file, item, List.of("_", "before"), Sexp.symbol("before"))
                : Substitution.of(
                    file, "^ *" + name + " *([<>=!~].*|\n)", List.of(), Sexp.text(""));
        return Optional.of(
            Amendment.of(
                    Phase.after("unpack", "relax-requirements", edit),
                    file + " requires " + requirement.name())
                .commented("Python itself has " + requirement.key() + "."));
      }
    }
    return Optional.empty();
  }
}
