package guiximport.importer.go;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Phase;
import guiximport.model.ProjectFiles;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Removes from the source what would break a build in GOPATH, which knows no modules. */
record Pruning(String modulePath, Origin origin, ModuleSource source, boolean needsSiblings) {

  /** The others are the modules that the build has, directly or not. */
  void addTo(Release.Builder release, Collection<String> others) {
    if (!needsSiblings) {
      removeSiblings(release, others);
    }
    List<String> nested = source.nestedModules();
    if (!nested.isEmpty()) {
      release.amend(
          removal(
                  nested,
                  "remove-submodules",
                  nested.get(0) + "/go.mod begins another module, at which './...' does not stop")
              .commented("Submodules with their own go.mod files are packaged separately."));
    }
    source.tree().paths().stream()
        .filter(file -> file.startsWith("vendor/") && file.endsWith(".go"))
        .findFirst()
        .ifPresent(
            file ->
                release.amend(
                    removal(List.of("vendor"), "remove-vendor", file + " is a copy of a dependency")
                        .commented("Remove bundled dependencies.")));
  }

  /** A snippet where one can be had: the zip must stay a zip, and a local file has no origin. */
  private Amendment removal(List<String> paths, String phase, String reason) {
    return Amendment.of(
        origin.source() instanceof Source.Checkout
            ? new Change.Snippet(
                List.of(),
                List.of(
                    deletion(
                        paths.stream()
                            .map(path -> ModulePaths.join(origin.directory(), path))
                            .toList())))
            : phase(phase, paths),
        reason);
  }

  /** A phase that deletes files of the module. */
  Phase phase(String name, List<String> paths) {
    return Phase.after(
        "unpack",
        name,
        Sexp.call("with-directory-excursion", Sexp.text("src/" + modulePath), deletion(paths)));
  }

  private static Sexp deletion(List<String> paths) {
    return paths.size() == 1
        ? Sexp.call("delete-file-recursively", Sexp.text(paths.get(0)))
        : Sexp.call("for-each", Sexp.symbol("delete-file-recursively"), strings(paths));
  }

  private static Sexp strings(List<String> texts) {
    return Sexp.call("list", texts.stream().map(Sexp::text).toList());
  }

  /** The checkout is copied over the inputs' files, which are links to the read-only store. */
  private void removeSiblings(Release.Builder release, Collection<String> others) {
    Optional<String> root = origin.unpackPath(modulePath).filter(path -> !path.equals(modulePath));
    Optional<String> sibling =
        root.flatMap(
            path ->
                others.stream()
                    .filter(
                        other ->
                            ModulePaths.contains(path, other)
                                && !ModulePaths.contains(modulePath, other))
                    .findFirst());
    if (root.isEmpty() || sibling.isEmpty()) {
      return;
    }
    List<String> licenses =
        origin.enclosing().get().paths().stream()
            .filter(file -> !file.contains("/") && ProjectFiles.isLicense(file))
            .toList();
    List<Sexp> statements = new ArrayList<>();
    boolean rootIsInput = others.contains(root.get());
    if (rootIsInput && source.tree().paths().stream().noneMatch(ProjectFiles::isLicense)) {
      licenses.forEach(
          file ->
              statements.add(
                  Sexp.call(
                      "rename-file", Sexp.text(file), Sexp.text(origin.directory() + "/" + file))));
    }
    String parent = "";
    for (String name : origin.directory().split("/", -1)) {
      List<String> kept = new ArrayList<>(List.of(".", "..", name));
      kept.addAll(parent.isEmpty() && !rootIsInput ? licenses : List.of());
      statements.add(
          parent.isEmpty()
              ? keepOnly(kept)
              : Sexp.call("with-directory-excursion", Sexp.text(parent), keepOnly(kept)));
      parent = ModulePaths.join(parent, name);
    }
    release.amend(
        Amendment.of(
                new Change.Snippet(List.of("ice-9 ftw"), statements),
                "it needs " + sibling.get() + ", whose files are in the same repository")
            .commented("Keep only this module; the others are packaged separately."));
  }

  private static Sexp keepOnly(List<String> names) {
    Sexp isKept = Sexp.call("member", Sexp.symbol("file"), strings(names));
    return Sexp.call(
        "for-each",
        Sexp.symbol("delete-file-recursively"),
        Sexp.call(
            "scandir",
            Sexp.text("."),
            Sexp.call("lambda", Sexp.list(Sexp.symbol("file")), Sexp.call("not", isKept))));
  }

  /** Makes room for a module of which an input propagates Guix's own version. */
  Amendment ofOwnCopy(String reason) {
    Sexp directory = Sexp.text("src/" + modulePath);
    return Amendment.of(
            Phase.before(
                "unpack",
                "remove-propagated-copy",
                Sexp.call(
                    "when",
                    Sexp.call("file-exists?", directory),
                    Sexp.call("delete-file-recursively", directory))),
            reason)
        .commented("An input propagates another version of this module.");
  }
}
