package guiximport.importer.crate;

import guiximport.importer.Context;
import guiximport.importer.common.cargo.CrateLibraries;
import guiximport.importer.common.cargo.CrateNames;
import guiximport.importer.common.cargo.DefaultBuild;
import guiximport.importer.common.cargo.LockFile;
import guiximport.importer.common.cargo.LockedSources;
import guiximport.importer.common.cargo.Manifest;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.CargoInputs;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A crate's files, on their way to becoming a package. */
record Application(SourceTree tree, Manifest manifest, Optional<LockFile> lock) {
  /** A member that only serves developers, such as {@code xtask}. */
  private static final Pattern HELPER =
      Pattern.compile("(?:^|/)(?:xtask|examples?|bench(?:es)?|fuzz|tests?)(?:/|$)");

  static final Selection FILES = Selection.whole("Cargo\\.(toml|lock)");

  /** {@code place} goes before the names of files in errors. */
  static Application of(SourceTree tree, String manifestName, String place) {
    return new Application(
        tree,
        tree.text(manifestName)
            .map(text -> SyntaxException.in(place + "/" + manifestName, () -> Manifest.parse(text)))
            .orElse(Manifest.NONE),
        tree.text("Cargo.lock")
            .map(text -> SyntaxException.in(place + "/Cargo.lock", () -> LockFile.parse(text))));
  }

  /**
   * Adds all but the home page. The registry's {@code summary} and {@code license} fill the
   * manifest's gaps.
   */
  Release.Builder release(
      Context context, String name, String version, Source source, String summary, String license) {
    String key = CrateNames.application(name).guix();
    Release.Builder release = Release.builder(name, version, source, "cargo-build-system");
    boolean isProgram = manifest.declaresPrograms() || hasProgram("");
    List<String> members = isProgram ? List.of() : programMembers();
    if (isProgram || !members.isEmpty() || !tree.has("src/lib.rs")) {
      release.argument("install-source?", Sexp.bool(false));
      if (!members.isEmpty()) {
        release.amend(
            Amendment.argument(
                "cargo-install-paths",
                Sexp.quote(Sexp.quote(Sexp.list(members.stream().map(Sexp::text).toList()))),
                "the workspace's programs are in " + String.join(", ", members)));
      }
    } else {
      release.warn(
          "this is a library; Guix lists those among an application's sources instead of packaging them");
    }
    if (lock.isEmpty() && manifest.hasDependencies()) {
      release.notes(
          List.of(
              new Note.Warning(
                  "there is no Cargo.lock, so its crates are not listed",
                  "run 'cargo generate-lockfile' in its source, then 'guix-import crate -f Cargo.lock "
                      + key
                      + "'",
                  Note.Topic.PROVISION)));
    }
    release.amend(
        new CargoInputs(
                key,
                lock.map(new LockedSources(context.http(), context.git(), release::warn)::of)
                    .orElse(List.of()),
                false)
            .amendment());
    lock.ifPresent(all -> addLibraries(context, release, all, members.isEmpty()));
    Extras.installation(tree, name).ifPresent(release::amend);
    String needed = manifest.field("rust-version");
    if (!needed.isEmpty()) {
      context
          .catalog()
          .find("rust")
          .filter(
              rust -> !rust.version().isEmpty() && VersionOrder.compare(needed, rust.version()) > 0)
          .ifPresent(
              rust -> release.warn("needs Rust " + needed + ", but Guix has " + rust.version()));
    }
    LicenseEvidence evidence =
        new LicenseEvidence()
            .statement("Cargo.toml", expression(manifest.field("license")))
            .statement("crates.io", expression(license))
            .files(tree);
    return release
        .texts(
            Prose.about(key, name)
                .summary(manifest.field("description"))
                .summary(summary)
                .readme(tree)
                .texts())
        .licensing(evidence.decide());
  }

  private void addLibraries(
      Context context, Release.Builder release, LockFile all, boolean onlyRoot) {
    LockFile used =
        onlyRoot ? new DefaultBuild(context.http(), release::warn).of(manifest, all) : all;
    List<Dependency> inputs = CrateLibraries.of(used, context.catalog());
    release.dependencies(inputs);
    CrateLibraries.of(all, context.catalog()).stream()
        .filter(input -> inputs.stream().noneMatch(kept -> kept.name().equals(input.name())))
        .forEach(
            input ->
                release.evidence(
                    input.name(), "left out, as the default features on GNU/Linux do not use it"));
    CrateLibraries.jemallocOverride(used).ifPresent(release::amend);
  }

  private boolean hasProgram(String directory) {
    return tree.has(directory + "src/main.rs")
        || tree.paths().stream().anyMatch(path -> path.startsWith(directory + "src/bin/"));
  }

  /** The members of the workspace that are programs, less its helpers and examples. */
  private List<String> programMembers() {
    Data workspace = manifest.data().get("workspace");
    List<String> members =
        workspace
            .get(workspace.get("default-members").isPresent() ? "default-members" : "members")
            .texts();
    return tree.matching(".+/Cargo\\.toml").stream()
        .map(path -> path.substring(0, path.lastIndexOf('/')))
        .filter(
            directory ->
                members.contains(directory)
                    || members.contains(
                        directory.substring(0, directory.lastIndexOf('/') + 1) + "*"))
        .filter(directory -> !HELPER.matcher(directory).find() && hasProgram(directory + "/"))
        .toList();
  }

  /** Old manifests write "or" as a slash, and crates.io calls a licence file "non-standard". */
  private static String expression(String license) {
    return license.equals("non-standard") ? "" : license.replace("/", " OR ");
  }
}
