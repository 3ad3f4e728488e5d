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
import guiximport.model.ProjectFiles;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A crate's files, on their way to becoming a package.
 *
 * @param directory the member of the workspace that speaks for the package; "" for the root
 * @param installed the members whose programs are installed, unless only the root's are
 */
record Application(Workspace workspace, String directory, List<String> installed) {
  /** The package at the root, or if that is a library, the programs beside it. */
  static Application ofRoot(Workspace workspace) {
    return new Application(
        workspace, "", workspace.isProgram("") ? List.of() : workspace.programs());
  }

  static Application ofMember(Workspace workspace, String directory) {
    return new Application(
        workspace, directory, workspace.isProgram(directory) ? List.of(directory) : List.of());
  }

  Manifest manifest() {
    return workspace.member(directory);
  }

  /**
   * Adds all but the home page. The registry's {@code summary} and {@code license} fill the
   * manifest's gaps.
   */
  Release.Builder release(
      Context context, String name, String version, Source source, String summary, String license) {
    String key = CrateNames.application(name).guix();
    Release.Builder release = Release.builder(name, version, source, "cargo-build-system");
    Manifest manifest = manifest();
    Optional<LockFile> lock = workspace.lock();
    SourceTree tree = describingFiles();

    if (workspace.isProgram(directory)
        || !installed.isEmpty()
        || !workspace.files(directory).has("src/lib.rs")) {
      release.argument("install-source?", Sexp.bool(false));
      if (!installed.isEmpty()) {
        release.amend(
            Amendment.argument(
                "cargo-install-paths",
                quoted(installed),
                "the workspace's programs are in " + String.join(", ", installed)));
      }
    } else {
      if (!directory.isEmpty()) {
        release.amend(
            Amendment.argument(
                "cargo-package-crates", quoted(List.of(name)), "it is one member of a workspace"));
      }
      release.warn(
          "this is a library; Guix lists those among an application's sources instead of packaging them");
    }
    selectMembers(release);
    warnOfGit(release);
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
    lock.ifPresent(all -> addLibraries(context, release, all));
    Extras.installation(workspace.tree(), name).ifPresent(release::amend);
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
                .keywords(manifest.keywords())
                .readme(tree)
                .texts())
        .licensing(evidence.decide());
  }

  /** Left to itself, Cargo would build and test the root's choice of members. */
  private void selectMembers(Release.Builder release) {
    if (directory.isEmpty()) {
      return;
    }
    List<String> flags =
        (installed.isEmpty() ? List.of(directory) : installed)
            .stream()
                .flatMap(member -> Stream.of("-p", workspace.member(member).field("name")))
                .toList();
    String reason = "the workspace has other members";
    if (workspace.members().values().stream()
            .filter(member -> !member.field("name").isEmpty())
            .count()
        > flags.size() / 2) {
      release
          .amend(
              Amendment.argument(
                  "cargo-build-flags",
                  quoted(Stream.concat(Stream.of("--release"), flags.stream()).toList()),
                  reason))
          .amend(Amendment.argument("cargo-test-flags", quoted(flags), reason).forTests());
    }
  }

  /** The build system offers every input as a crate of crates.io. */
  private void warnOfGit(Release.Builder release) {
    if (!workspace.repositories().isEmpty()) {
      release.notes(
          List.of(
              new Note.Warning(
                  "Cargo.toml takes crates from "
                      + String.join(", ", workspace.repositories())
                      + ", which a build cannot reach",
                  "add a phase that gives each a 'version' in place of 'git', so that Cargo takes the input")));
    }
  }

  /** A member's own licence files and README come before those of the root. */
  private SourceTree describingFiles() {
    Map<String, String> texts = new TreeMap<>();
    for (Predicate<String> kind :
        List.<Predicate<String>>of(ProjectFiles::isLicense, ProjectFiles::isReadme)) {
      SourceTree own = workspace.files(directory);
      (own.texts().keySet().stream().anyMatch(kind) ? own : workspace.tree())
          .texts()
          .forEach(
              (path, text) -> {
                if (kind.test(path)) {
                  texts.put(path, text);
                }
              });
    }
    return directory.isEmpty() ? workspace.tree() : SourceTree.of(texts);
  }

  private static Sexp quoted(List<String> strings) {
    return Sexp.quote(Sexp.quote(Sexp.list(strings.stream().map(Sexp::text).toList())));
  }

  private void addLibraries(Context context, Release.Builder release, LockFile all) {
    LockFile used =
        installed.stream().allMatch(directory::equals)
            ? new DefaultBuild(context.http(), release::warn).of(manifest(), all)
            : all;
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

  /** Old manifests write "or" as a slash, and crates.io calls a licence file "non-standard". */
  private static String expression(String license) {
    return license.equals("non-standard") ? "" : license.replace("/", " OR ");
  }
}
