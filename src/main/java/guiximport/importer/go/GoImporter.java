package guiximport.importer.go;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.source.LocalProject;
import guiximport.source.Selection;
import guiximport.text.Credentials;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Imports Go modules. */
final class GoImporter implements Importer {
  /** The {@code .git/} that ends an address to clone from. */
  private static final Pattern CLONE_SUFFIX = Pattern.compile("(\\.git)?/?$");

  private static final String LOCAL_VERSION = "0.0.0";

  private final Context context;
  private final Settings settings;
  private final Repositories repositories;
  private final ProxyList proxies;
  private final ReleaseReader reader;

  GoImporter(Context context) {
    this.context = context;
    this.settings = new Settings(context.host());
    this.repositories = new Repositories(context.http());
    this.proxies = new ProxyList(context, settings, repositories);
    this.reader = new ReleaseReader(context, this::moduleOf);
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return Importer.required(operands).stream()
        .map(
            operand ->
                operand.matches("https?://.*")
                    ? CLONE_SUFFIX
                        .matcher(Credentials.removed(operand).replaceFirst("^https?://", ""))
                        .replaceFirst("")
                    : operand)
        .map(operand -> Query.parse(operand, context.host(), "go.mod"::equals))
        .toList();
  }

  @Override
  public PackageName name(String upstream) {
    return ModulePaths.name(upstream);
  }

  @Override
  public Versions versions() {
    return Versions.ONE_OR_ALL_NAMED;
  }

  @Override
  public Candidate find(Query query) {
    if (!ModulePaths.isRemote(query.name())) {
      throw new Problem.Refused(
              "expected a module path such as github.com/spf13/cobra, found '" + query.name() + "'",
              "")
          .exception();
    }
    ModuleVersion module =
        proxies.ask(query.name(), server -> VersionChooser.choose(server, query));
    String directory = ModulePaths.below(module.path(), query.name());
    // Only the source can tell a package of the module from a misspelling.
    return directory.isEmpty()
        ? new Candidate(
            module.path(), ModuleVersions.plain(module.version()), () -> release(module, ""))
        : Candidate.of(release(module, directory));
  }

  private Release release(ModuleVersion module, String wantedDirectory) {
    String path = module.path();
    Origin origin = new OriginFinder(context.git(), repositories, module).find();
    ModuleSource source = ModuleSource.read(origin.reader(), module.mod());
    if (!wantedDirectory.isEmpty() && !source.hasCodeUnder(wantedDirectory)) {
      throw new Problem.NoSuchPackage(path + "/" + wantedDirectory, module.server().toString())
          .exception();
    }
    boolean isPrivate = settings.isPrivate(path);
    Release.Builder release =
        reader.read(
            path,
            ModuleVersions.plain(module.version()),
            module.mod(),
            origin,
            source,
            () -> isPrivate ? PkgSite.NONE : PkgSite.fetch(context.http(), path, module.version()));
    module.warnings().forEach(release::warn);
    return release
        .homePage(origin.homePage(), isPrivate ? "https://" + path : PkgSite.address(path))
        .build();
  }

  @Override
  public Candidate open(LocalProject project) {
    String manifest = project.manifestName().orElse("go.mod");
    GoMod mod =
        GoModParser.parse(
            project
                .tree(Selection.whole("go\\.mod"))
                .text(manifest)
                .orElseThrow(
                    () ->
                        new Problem.Malformed(
                                project.root().toString(), "expected a go.mod file, found none")
                            .exception()));
    String path = mod.module();
    if (path.isEmpty()) {
      throw new Problem.Malformed(
              project.root().resolve(manifest).toString(),
              "expected a line 'module PATH', found none")
          .exception();
    }
    Origin origin =
        new Origin(
            project.source(),
            ModulePaths.isRemote(path)
                ? "https://" + Repositories.forgeRoot(path).orElse(path)
                : "",
            "",
            project::tree,
            () -> SourceTree.EMPTY,
            release -> {
              if (project.root().toString().endsWith(".zip")) {
                release.dependency(Dependency.UNZIP);
              }
            });
    return Candidate.of(
        reader
            .read(
                path,
                LOCAL_VERSION,
                mod,
                origin,
                ModuleSource.read(project::tree, mod),
                () -> PkgSite.NONE)
            .homePage(origin.homePage())
            .comment("version", "go.mod states no version.")
            .build());
  }

  /**
   * The module of a package that no go.mod accounts for: by Guix, by the forge's layout, or by
   * asking.
   */
  private String moduleOf(String importPath) {
    List<String> candidates = Repositories.possibleModules(importPath);
    // Guix's first major version is no substitute for a later one.
    int shortest =
        candidates.stream()
            .filter(path -> ModulePaths.major(path).isPresent())
            .mapToInt(String::length)
            .min()
            .orElse(0);
    List<String> fitting = candidates.stream().filter(path -> path.length() >= shortest).toList();
    Optional<String> known =
        fitting.stream().filter(path -> context.catalog().find(name(path)).isPresent()).findFirst();
    if (known.isPresent() || Repositories.forgeRoot(importPath).isPresent()) {
      return known.orElse(fitting.get(fitting.size() - 1));
    }
    try {
      return proxies.ask(
          importPath,
          server ->
              fitting.stream()
                  .filter(
                      path -> !server.versions(path).isEmpty() || server.latest(path).isPresent())
                  .findFirst());
    } catch (ImportException e) {
      if (e.problem() instanceof Problem.NoSuchPackage || OriginFinder.hasVanished(e.problem())) {
        return importPath;
      }
      throw e;
    }
  }
}
