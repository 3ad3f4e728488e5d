package guiximport.importer.npm;

import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The phases that let {@code node-build-system} install a prebuilt package offline. */
final class Phases {
  // The build system only points "dependencies" and "peerDependencies" at the inputs.
  private static final String REQUIRE_OPTIONAL =
      """
      (lambda (json)
        (assoc-set! json "dependencies"
                    (append (assoc-ref json "optionalDependencies")
                            (or (assoc-ref json "dependencies") '()))))""";

  private Phases() {}

  static Sexp of(Name name, Manifest manifest, Requirements requirements) {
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
    List<Sexp> after = new ArrayList<>(List.of(Sexp.call("delete-dev-dependencies")));
    if (!requirements.dropped().isEmpty()) {
      after.add(deletion("delete-dependencies", requirements.dropped()));
    }
    List<Sexp> changes =
        new ArrayList<>(
            List.of(Sexp.symbol("%standard-phases"), Sexp.call("delete", quoted("build"))));
    if (!before.isEmpty()) {
      changes.add(phase("add-before", "adjust-package-json", before));
    }
    changes.add(phase("add-after", "delete-dev-dependencies", after));
    return Sexp.gexp(Sexp.call("modify-phases", changes));
  }

  private static Sexp phase(String position, String name, List<Sexp> edits) {
    return Sexp.call(
        position,
        quoted("patch-dependencies"),
        quoted(name),
        Sexp.call("lambda", Sexp.symbol("_"), Sexp.call("modify-json", edits)));
  }

  private static Sexp deletion(String procedure, Collection<String> names) {
    return Sexp.call(procedure, Sexp.quote(Sexp.list(names.stream().map(Sexp::text).toList())));
  }

  private static Sexp quoted(String symbol) {
    return Sexp.quote(Sexp.symbol(symbol));
  }
}
