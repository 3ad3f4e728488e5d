package guiximport.importer.crate;

import guiximport.importer.Context;
import guiximport.importer.common.cargo.CrateLibraries;
import guiximport.importer.common.cargo.CrateNames;
import guiximport.importer.common.cargo.LockFile;
import guiximport.importer.common.cargo.LockedSources;
import guiximport.importer.common.cargo.Manifest;
import guiximport.license.LicenseEvidence;
import guiximport.model.CargoInputs;
import guiximport.model.Note;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.SyntaxException;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Optional;

/** A crate's files, on their way to becoming a package. */
record Application(SourceTree tree, Manifest manifest, Optional<LockFile> lock) {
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
    if (manifest.declaresPrograms()
        || !tree.matching("src/(main\\.rs|bin/.*)").isEmpty()
        || !tree.has("src/lib.rs")) {
      release.argument("install-source?", Sexp.bool(false));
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
    lock.map(CrateLibraries::of).ifPresent(release::dependencies);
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

  /** Old manifests write "or" as a slash, and crates.io calls a licence file "non-standard". */
  private static String expression(String license) {
    return license.equals("non-standard") ? "" : license.replace("/", " OR ");
  }
}
