package guiximport.importer.npm;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Phase;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The phases that let {@code node-build-system} install a prebuilt package offline. */
final class Phases {
  private static final String ANCHOR = "patch-dependencies";

  // The build system only points "dependencies" and "peerDependencies" at the inputs.
  private static final String REQUIRE_OPTIONAL =
      """
      (lambda (json)
        (assoc-set! json "dependencies"
                    (append (assoc-ref json "optionalDependencies")
                            (or (assoc-ref json "dependencies") '()))))""";

  private Phases() {}

  /** A project has the members of its workspace around it, which npm would install too. */
  static List<Amendment> of(
      Name name, Manifest manifest, Requirements requirements, boolean isProject) {
    List<Sexp> before = new ArrayList<>();
    if (name.isAlias()) {
      before.add(
          Sexp.call(
              "replace-fields",
              Sexp.quote(Sexp.list(Sexp.pair(Sexp.text("name"), Sexp.text(name.installed()))))));
    }
    if (requirements.keepsOptional() && manifest.packed().get("optionalDependencies").isPresent()) {
      before.addAll(
          List.of(
              SexpReader.readOne(REQUIRE_OPTIONAL),
              deletion("delete-fields", List.of("optionalDependencies"))));
    }
    // npm would run this script, which wants the development tools, when it builds a dependant.
    if (manifest.packed().get("scripts", "prepare").isPresent()) {
      before.add(deletion("delete-fields", List.of("scripts.prepare")));
    }
    if (manifest.packed().get("workspaces").isPresent() && isProject) {
      before.add(deletion("delete-fields", List.of("workspaces")));
    }
    List<Sexp> after = new ArrayList<>(List.of(Sexp.call("delete-dev-dependencies")));
    if (!requirements.dropped().isEmpty()) {
      after.add(deletion("delete-dependencies", requirements.dropped()));
    }
    List<Amendment> phases = new ArrayList<>();
    phases.add(Amendment.of(new Change.DeletedPhase("build"), "the tarball is built already"));
    if (!before.isEmpty()) {
      phases.add(
          Amendment.of(
              Phase.before(ANCHOR, "adjust-package-json", Sexp.call("modify-json", before)),
              "package.json would not install as it is"));
    }
    phases.add(
        Amendment.of(
            Phase.after(ANCHOR, "delete-dev-dependencies", Sexp.call("modify-json", after)),
            "npm would look for dependencies that are not inputs"));
    return phases;
  }

  private static Sexp deletion(String procedure, Collection<String> names) {
    return Sexp.call(procedure, Sexp.quote(Sexp.list(names.stream().map(Sexp::text).toList())));
  }
}
