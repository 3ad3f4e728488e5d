package guiximport.build;

import guiximport.build.mend.Upstreams;
import guiximport.catalog.Catalog;
import guiximport.catalog.OriginForm;
import guiximport.catalog.PackageForm;
import guiximport.catalog.Upstream;
import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Importers;
import guiximport.closure.Policy;
import guiximport.closure.Progress;
import guiximport.closure.Walk;
import guiximport.importer.Flags;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.Route;
import guiximport.importer.common.OriginFetcher;
import guiximport.importer.common.cargo.LockFile;
import guiximport.importer.common.cargo.LockedSources;
import guiximport.model.CargoInputs;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Http;
import guiximport.scheme.Syntax;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.source.git.Git;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Answers the mender's questions from the catalog, the importers and upstream's servers. */
public final class Services implements Upstreams {
  private static final Selection MANIFESTS = Selection.whole("Cargo\\.lock|Rakefile|Makefile");

  private final Importers registered;
  private final Http http;
  private final Git git;
  private final Catalog catalog;
  private final Policy policy;
  private final Consumer<String> warnings;
  private final Memo<String, Optional<Importer>> importers = new Memo<>();
  private final Memo<String, Optional<SourceTree>> sources = new Memo<>();

  public Services(
      Importers registered,
      Http http,
      Git git,
      Catalog catalog,
      Policy policy,
      Consumer<String> warnings) {
    this.registered = registered;
    this.http = http;
    this.git = git;
    this.catalog = catalog;
    this.policy = policy;
    this.warnings = warnings;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Optional<Importer> importer(String ecosystem) {
    return importers.get(
        ecosystem,
        () ->
            registered
                .ecosystem(ecosystem)
                .map(known -> registered.importer(known, Flags.NONE, catalog)));
  }

  @Override
  public List<CargoInputs.Crate> crates(LockFile lock) {
    return new LockedSources(http, git, warnings).of(lock);
  }

  @Override
  public Optional<SourceTree> source(PackageForm form) {
    return sources.get(
        form.variable(),
        () -> {
          Optional<SourceTree> tree = orNothing(() -> fetch(form));
          if (tree.isEmpty()) {
            warnings.accept(
                form.variable() + ": its source could not be read, so the log alone decides");
          }
          return tree;
        });
  }

  private Optional<SourceTree> fetch(PackageForm form) {
    Optional<Syntax> local =
        form.field("source")
            .filter(source -> source.head().equals("local-file") && source.children().size() > 1);
    if (local.isPresent()) {
      return form.evaluate(local.get().children().get(1).value())
          .filter(path -> path.startsWith("/"))
          .map(path -> LocalProject.at(Path.of(path)).tree(MANIFESTS));
    }
    OriginFetcher fetcher = new OriginFetcher(http, git);
    // A procedure such as pypi-uri makes an address that only the importer knows.
    return OriginForm.of(form)
        .flatMap(
            origin ->
                origin.url().isPresent()
                    ? fetcher.fetch(origin)
                    : release(form)
                        .map(Release::source)
                        .filter(Source.Archive.class::isInstance)
                        .flatMap(source -> fetcher.download(((Source.Archive) source).url())))
        .flatMap(source -> source.tree(MANIFESTS));
  }

  private Optional<Release> release(PackageForm form) {
    return Upstream.guessedFrom(form)
        .flatMap(
            upstream ->
                form.text("version")
                    .flatMap(
                        version ->
                            registered
                                .ecosystem(upstream.ecosystem())
                                .map(
                                    ecosystem -> {
                                      Route route =
                                          ecosystem.routesToUpdate(form, upstream.name()).get(0);
                                      return registered
                                          .importer(ecosystem, route.flags(), catalog)
                                          .find(Query.exact(route.operand(), version))
                                          .release()
                                          .get();
                                    })));
  }

  @Override
  public List<Definition> importRequired(PackageForm form, List<PackageName> candidates) {
    Optional<Importer> importer =
        Upstream.guessedFrom(form)
            .filter(unused -> policy.recursive())
            .flatMap(upstream -> importer(upstream.ecosystem()));
    return importer
        .flatMap(
            known ->
                orNothing(
                        () ->
                            release(form)
                                .flatMap(
                                    release ->
                                        release.dependencies().stream()
                                            .filter(
                                                dependency ->
                                                    !dependency.system()
                                                        && candidates.stream()
                                                            .anyMatch(
                                                                name ->
                                                                    name.identity()
                                                                        .equals(
                                                                            known
                                                                                .name(
                                                                                    dependency
                                                                                        .name())
                                                                                .identity())))
                                            .findFirst()))
                    .map(
                        dependency ->
                            Walk.run(
                                known,
                                catalog,
                                policy,
                                List.of(Query.within(dependency.name(), dependency.constraint())),
                                Progress.SILENT))
                    .filter(closure -> closure.failures().isEmpty())
                    .map(Closure::definitions))
        .orElse(List.of());
  }

  private static <T> Optional<T> orNothing(Supplier<Optional<T>> question) {
    try {
      return question.get();
    } catch (ImportException | SyntaxException unanswered) {
      return Optional.empty();
    }
  }
}
