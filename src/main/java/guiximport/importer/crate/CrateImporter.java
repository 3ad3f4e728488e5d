package guiximport.importer.crate;

import static java.util.stream.Collectors.joining;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.cargo.CrateLibraries;
import guiximport.importer.common.cargo.CrateNames;
import guiximport.importer.common.cargo.LockFile;
import guiximport.importer.common.cargo.LockedSources;
import guiximport.model.CargoInputs;
import guiximport.model.Dependency;
import guiximport.model.Digest;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.net.Download;
import guiximport.net.Urls;
import guiximport.scheme.Sexp;
import guiximport.source.SourceProject;
import guiximport.source.Unpacking;
import guiximport.source.UserFiles;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Imports Rust applications, and the sources that lock files list. */
final class CrateImporter implements Importer {
  private final Context context;
  private final Lazy<Optional<LockFile>> givenLock;

  CrateImporter(Context context) {
    this.context = context;
    this.givenLock =
        new Lazy<>(
            () ->
                context
                    .flags()
                    .value(Crate.LOCKFILE)
                    .map(
                        file ->
                            SyntaxException.in(
                                file,
                                () -> LockFile.parse(UserFiles.read(context.host().path(file))))));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    if (givenLock.get().isEmpty()) {
      return Importer.required(operands).stream()
          .map(
              operand ->
                  Query.parse(operand, context, Set.of("Cargo.toml", "Cargo.lock")::contains))
          .toList();
    }
    List<String> keys = operands.isEmpty() ? givenLock.get().get().roots() : operands;
    if (keys.size() != 1 || !CrateNames.isValid(Query.parse(keys.get(0)).name())) {
      throw new Problem.Usage(
              "expected the name of the one package that the lock file is for, found "
                  + (operands.isEmpty() ? "none" : "'" + String.join(" ", operands) + "'"),
              "")
          .exception();
    }
    return List.of(Query.parse(keys.get(0)));
  }

  @Override
  public PackageName name(String upstream) {
    return CrateNames.application(upstream);
  }

  @Override
  public Candidate find(Query query) {
    if (givenLock.get().isPresent()) {
      return Candidate.of(sourcesOnly(query.name(), givenLock.get().get()));
    }
    CratesIo.Listing listing = new CratesIo(context.http()).listing(query.name());
    CratesIo.Published published = listing.choose(query, context.flags().isSet(Crate.ALLOW_YANKED));
    return new Candidate(listing.name(), published.version(), () -> release(listing, published));
  }

  private Release sourcesOnly(String name, LockFile lock) {
    Release.Builder release = Release.builder(name, "0", Source.none(), "cargo-build-system");
    String system =
        CrateLibraries.of(lock).stream()
            .map(Dependency::name)
            .distinct()
            .sorted()
            .collect(joining(", "));
    if (!system.isEmpty()) {
      release.warn("its package may need these inputs too: " + system);
    }
    return release
        .amend(
            new CargoInputs(
                    name(name).guix(),
                    new LockedSources(context.http(), context.git(), release::warn).of(lock),
                    true)
                .amendment())
        .build();
  }

  private Release release(CratesIo.Listing listing, CratesIo.Published published) {
    String name = listing.name();
    Unpacking unpacking = new Unpacking(() -> Workspace.FILES);
    Download archive =
        unpacking.download(
            context.http(),
            CrateNames.archive(name, published.version()),
            Digest.ifGiven("SHA-256", published.checksum()));
    Application application =
        Application.ofRoot(
            Workspace.of(
                unpacking.tree(archive), Workspace.MANIFEST, name + "-" + published.version()));
    Source source =
        new Source.Archive(
            archive.url(),
            Sexp.call("crate-uri", Sexp.text(name), Sexp.symbol("version")),
            archive.sha256(),
            Source.versionedName(published.yanked() ? "-yanked.tar.gz" : ".tar.gz"));
    Release.Builder release =
        application.release(
            context,
            name,
            published.version(),
            source,
            listing.about().get("description").text(),
            published.license());
    if (published.yanked()) {
      release
          .comment("version", "This version was yanked.")
          .property("crate-version-yanked?", Sexp.bool(true))
          .warn("version " + published.version() + " was yanked from crates.io");
    }
    return release
        .homePage(
            listing.about().get("homepage").text(),
            listing.about().get("repository").text(),
            application.manifest().field("homepage"),
            application.manifest().field("repository"),
            "https://crates.io/crates/" + Urls.segment(name))
        .build();
  }

  @Override
  public Candidate open(SourceProject project) {
    return Candidate.of(new CargoProject(context, project).read());
  }
}
