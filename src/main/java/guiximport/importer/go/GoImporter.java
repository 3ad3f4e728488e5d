package guiximport.importer.go;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.OptionalRequests;
import guiximport.importer.common.project.Projects;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.source.SourceProject;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import guiximport.text.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Imports Go modules. */
final class GoImporter implements Importer {
  /** The {@code .git/} that ends an address to clone from. */
  private static final Pattern CLONE_SUFFIX = Pattern.compile("(\\.git)?/?$");

  /**
   * The address of a forge's page of a revision, such as {@code https://example.org/a/b/tree/v1/c}.
   */
  private static final Pattern REVISION_PAGE =
      Pattern.compile(
          "https?://[^/]+/[^/]+/.+?/(?:tree|blob|src/(?:branch|tag|commit)|releases/tag|tags|commit)/.+");

  private final Context context;
  private final Settings settings;
  private final Repositories repositories;
  private final ProxyList proxies;
  private final ReleaseReader reader;
  private final OptionalRequests optional;

  /** What the user named. Only that can be a program: what another module needs is a library. */
  private final Set<String> named = ConcurrentHashMap.newKeySet();

  GoImporter(Context context) {
    this.context = context;
    this.settings = new Settings(context.host());
    this.repositories = new Repositories(context.http());
    this.proxies = new ProxyList(context, settings, repositories);
    this.reader =
        new ReleaseReader(
            context, this::moduleOf, new OtherModules(context, settings, proxies.firstProxy()));
    this.optional = new OptionalRequests(context.warnings());
  }

  @Override
  public List<Query> queries(List<String> operands) {
    List<Query> queries =
        Importer.required(operands).stream()
            .map(
                operand ->
                    operand.matches("https?://.*") && !REVISION_PAGE.matcher(operand).matches()
                        ? ofAddress(operand)
                        : Query.parse(operand, context, "go.mod"::equals))
            .toList();
    queries.forEach(query -> named.add(query.name()));
    return queries;
  }

  /**
   * An address stands for the module of that path, unless a repository there holds another, as a
   * fork does.
   */
  private Query ofAddress(String address) {
    String path =
        CLONE_SUFFIX
            .matcher(Credentials.removed(address).replaceFirst("^https?://", ""))
            .replaceFirst("");
    if (path.contains("@")) {
      return Query.parse(path);
    }
    SourceProject project;
    try {
      project = RepositoryProject.at(context.git(), address);
    } catch (ImportException noRepository) {
      // A proxy may have the module all the same, or else its answer is the error to report.
      return Query.parse(path);
    }
    String module =
        project
            .text("go.mod")
            .map(text -> GoModParser.parse(text).module())
            .filter(name -> !name.isEmpty())
            .orElse(path);
    return ModulePaths.withoutMajor(module).equalsIgnoreCase(path) || module.equals(path)
        ? Query.newest(module)
        : Query.ofProject(Credentials.removed(address), () -> project);
  }

  @Override
  public PackageName name(String upstream) {
    return ModulePaths.name(upstream);
  }

  @Override
  public List<String> providersOf(String importPath) {
    return Repositories.possibleModules(importPath);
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
    // Only the source can tell a package of the module from a misspelling, or name a program.
    boolean isNamed = named.contains(query.name());
    return directory.isEmpty() && !isNamed
        ? new Candidate(
            module.path(),
            ModuleVersions.plain(module.version()),
            () -> read(module, "", false).release().get())
        : read(module, directory, isNamed);
  }

  private Candidate read(ModuleVersion module, String wantedDirectory, boolean isNamed) {
    String path = module.path();
    Origin origin = new OriginFinder(context.git(), repositories, module).find();
    ModuleSource source = ModuleSource.read(origin.reader(), module.mod());
    if (!wantedDirectory.isEmpty() && !source.hasCodeUnder(wantedDirectory)) {
      throw new Problem.NoSuchPackage(path + "/" + wantedDirectory, module.server().toString())
          .exception();
    }
    boolean isPrivate = settings.isPrivate(path);
    Optional<Program> program =
        isNamed
            ? Program.of(path, new ImportGraph(path, source), origin)
                .filter(
                    found -> wantedDirectory.isEmpty() || wantedDirectory.equals(found.directory()))
            : Optional.empty();
    Lazy<PkgSite> site =
        new Lazy<>(
            () ->
                isPrivate
                    ? PkgSite.NONE
                    : optional
                        .attempt(
                            "pkg.go.dev",
                            () -> PkgSite.fetch(context.http(), path, module.version()))
                        .orElse(PkgSite.NONE));
    Release.Builder release =
        reader.read(
            path,
            ModuleVersions.plain(module.version()),
            module.mod(),
            origin,
            source,
            program,
            program.isPresent(),
            isNamed && context.recursive(),
            site);
    module.warnings().forEach(release::warn);
    return candidate(
        release.homePage(origin.homePage(), isPrivate ? "https://" + path : PkgSite.address(path)),
        program);
  }

  @Override
  public Candidate open(SourceProject given) {
    // A directory without a go.mod is a package of the module above it.
    SourceProject project =
        given.manifestName().isPresent() || given.text("go.work").isPresent()
            ? given
            : Projects.holding(given, "go.mod").orElse(given);
    String directory = given.pathFrom(project);
    GoProject module = GoProject.of(project);
    String path = module.mod().module();
    Origin origin = module.origin();
    ModuleSource source = ModuleSource.read(project::tree, module.mod());
    ImportGraph graph = new ImportGraph(path, source);
    if (!directory.isEmpty() && !source.hasCodeUnder(directory)) {
      throw new Problem.Malformed(
              given.place(), "expected a go.mod file or a package of " + path + ", found neither")
          .exception();
    }
    Optional<Program> program =
        directory.isEmpty()
            ? Program.of(path, graph, origin)
            : Optional.of(new Program(path, directory))
                .filter(
                    wanted ->
                        graph.programs().contains(directory)
                            && origin.unpackPath(path).isPresent());
    Release.Builder release =
        reader.read(
            path,
            module.version().number(),
            module.mod(),
            origin,
            source,
            program,
            !graph.programs().isEmpty(),
            context.recursive(),
            () -> PkgSite.NONE);
    if (program.isEmpty() && !graph.programs().isEmpty() && !graph.programs().contains("")) {
      release.notes(
          List.of(
              new Note.Warning(
                  "it is packaged as a library, without the programs in "
                      + String.join(", ", graph.programs()),
                  origin.unpackPath(path).isPresent()
                      ? "for one of those, give its directory to the go importer"
                      : "")));
    }
    return candidate(release.homePage(origin.homePage()).notes(module.version().notes()), program);
  }

  private Candidate candidate(Release.Builder release, Optional<Program> program) {
    Optional<PackageName> own = program.flatMap(found -> ownName(found, release));
    Candidate candidate = Candidate.of(release.build());
    return own.map(candidate::called).orElse(candidate);
  }

  /** A program is known by its own name, unless Guix has given that to something else. */
  private Optional<PackageName> ownName(Program program, Release.Builder release) {
    PackageName library = ModulePaths.name(program.modulePath());
    String own = PackageName.hyphenated(program.name());
    List<String> identities =
        List.of(
            "",
            library.identity(),
            ModulePaths.name(ModulePaths.withoutMajor(program.modulePath())).identity(),
            ModulePaths.name(program.importPath()).identity());
    if (own.isEmpty()
        || context.catalog().named(own).stream()
            .anyMatch(entry -> !identities.contains(entry.identity()))) {
      release.warn(
          "Guix has another package called " + own + ", so the program is named after its module");
      return Optional.empty();
    }
    return Optional.of(new PackageName(library.identity(), own, List.of(library.guix())));
  }

  /**
   * The module of a package that no go.mod accounts for: by Guix, by the forge's layout, or by
   * asking.
   */
  private String moduleOf(String importPath) {
    List<String> fitting = providersOf(importPath);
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
