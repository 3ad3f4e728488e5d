package guiximport.importer.pypi;

import guiximport.importer.Context;
import guiximport.importer.common.cargo.CrateLibraries;
import guiximport.importer.common.cargo.LockFile;
import guiximport.importer.common.cargo.LockedSources;
import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.CargoInputs;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives an extension in Rust its crates. The build stays Python's, so that the tests and the sanity
 * check run, and borrows from Cargo's build system the phases that put the crates in place.
 */
record RustExtension(Context context, Sdist sdist) {
  private static final Set<String> BUILDERS = Set.of("maturin", "setuptools-rust");
  private static final List<String> CARGO_PHASES =
      List.of(
          "unpack-rust-crates",
          "configure",
          "check-for-pregenerated-files",
          "patch-cargo-checksums");
  private static final List<String> KEYS = List.of("source", "inputs", "system");

  /** {@code key} is the package's name, under which its crates are listed. */
  void applyTo(Release.Builder release, String key) {
    SourceTree tree = sdist.tree();
    boolean builds =
        sdist.buildRequirements().stream()
                .anyMatch(requirement -> BUILDERS.contains(requirement.key()))
            || sdist.setuptools().script().contains("RustExtension");
    if (!builds) {
      if (tree.has("Cargo.toml")) {
        release.warn(
            "has Rust code that neither maturin nor setuptools-rust builds; see 'crate --lockfile' if it is needed");
      }
      return;
    }
    String manifest = sdist.pyproject().root().get("tool", "maturin", "manifest-path").text();
    Optional<String> file =
        Stream.concat(
                Stream.of(Projects.directoryOf(manifest) + "Cargo.lock"),
                tree.matching(".*Cargo\\.lock").stream()
                    .sorted(Comparator.comparing(String::length)))
            .filter(path -> tree.text(path).isPresent())
            .findFirst();
    Optional<LockFile> lock =
        file.map(
            path -> SyntaxException.in(path, () -> LockFile.parse(tree.text(path).orElse(""))));
    if (lock.isEmpty()) {
      release.notes(
          List.of(
              new Note.Warning(
                  "has Rust code but no Cargo.lock, so its crates are not listed",
                  "run 'cargo generate-lockfile' in its source, then 'guix-import crate -f Cargo.lock "
                      + key
                      + "'")));
    }
    String evidence =
        file.map(path -> path + " lists the crates of an extension")
            .orElse("an extension is in Rust");
    release.amend(
        new CargoInputs(
                key,
                lock.map(new LockedSources(context.http(), context.git(), release::warn)::of)
                    .orElse(List.of()),
                false)
            .amendment());
    lock.map(CrateLibraries::of).ifPresent(release::dependencies);
    Dependency rust = Dependency.system("rust", Role.BUILD, evidence);
    release
        .dependency(rust)
        .dependency(rust.withOutput("cargo"))
        .argument(
            "imported-modules",
            Sexp.call(
                "append",
                Sexp.symbol("%cargo-build-system-modules"),
                Sexp.symbol("%pyproject-build-system-modules")))
        .argument(
            "modules",
            Sexp.quote(
                Sexp.list(
                    Sexp.list(
                        buildModule("cargo-build-system"),
                        Sexp.keyword("prefix"),
                        Sexp.symbol("cargo:")),
                    buildModule("pyproject-build-system"),
                    buildModule("utils"))))
        .amend(Amendment.of(preparation(), evidence));
  }

  private static Sexp buildModule(String name) {
    return Sexp.call("guix", Sexp.symbol("build"), Sexp.symbol(name));
  }

  private static Phase preparation() {
    Sexp phase = Sexp.symbol("phase");
    List<Sexp> call =
        new ArrayList<>(
            List.of(Sexp.call("assoc-ref", Sexp.symbol("cargo:%standard-phases"), phase)));
    KEYS.forEach(key -> call.addAll(List.of(Sexp.keyword(key), Sexp.symbol(key))));
    return Phase.after(
            "unpack",
            "prepare-cargo-build-system",
            Sexp.call(
                "for-each",
                Sexp.call("lambda", Sexp.list(phase), Sexp.list(call)),
                Sexp.quote(Sexp.list(CARGO_PHASES.stream().map(Sexp::symbol).toList()))))
        .taking(KEYS.toArray(String[]::new));
  }
}
