package guiximport.importer.opam;

import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sets up a package that the script of topkg builds. */
final class Topkg {
  private static final String SCRIPT = "pkg/pkg.ml";

  /** Whether an optional dependency is there, as in <code>%{lwt:installed}%</code>. */
  private static final Pattern INSTALLED = Pattern.compile("%\\{([\\w+-]+):installed}%");

  private Topkg() {}

  static void addTo(Release.Builder release, SourceTree tree, OpamFile file) {
    // The build system prefers these two.
    if (!tree.has(SCRIPT) || tree.has("Makefile") || tree.has("setup.ml")) {
      return;
    }
    List<String> flags = new ArrayList<>(List.of("build"));
    flags.addAll(options(file.get("build").texts(), Set.copyOf(file.get("depends").texts())));
    release
        .listArgument("build-flags", flags)
        .amend(
            Amendment.argument(
                    "build-flags",
                    Sexp.stagedList(
                        Stream.concat(flags.stream(), Stream.of("--tests", "true")).toList()),
                    SCRIPT + " runs only the tests that it was told to build")
                .forTests())
        .dependency(
            Dependency.system("opam-installer", Role.BUILD, "installs what " + SCRIPT + " builds"));
  }

  /** Topkg takes an optional dependency for present unless it is told otherwise. */
  private static List<String> options(List<String> command, Set<String> required) {
    List<String> options = new ArrayList<>();
    for (int at = 1; at < command.size(); at++) {
      Matcher installed = INSTALLED.matcher(command.get(at));
      String option = command.get(at - 1);
      if (option.startsWith("--with-") && installed.matches() && !options.contains(option)) {
        options.addAll(
            List.of(
                option,
                String.valueOf(
                    Inputs.isImplicit(installed.group(1))
                        || required.contains(installed.group(1)))));
      }
    }
    return options;
  }
}
