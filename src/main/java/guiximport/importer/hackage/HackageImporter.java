package guiximport.importer.hackage;

import guiximport.catalog.Catalog;
import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.source.SourceProject;
import guiximport.source.UserFiles;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Imports Haskell packages from Hackage, standard input or the user's machine. */
public final class HackageImporter implements Importer {
  private static final Set<String> MODULE_HEADINGS =
      Set.of("codec", "control", "data", "database", "language", "numeric", "system", "test");

  /** The end of a package identifier such as {@code text-2.1}. */
  private static final Pattern VERSION_SUFFIX = Pattern.compile("-(\\d[\\d.]*)$");

  private static final String STANDARD_INPUT = "standard input";
  private static final int MOST_VERSIONS_TRIED = 25;

  private final Context context;
  private final Registry registry;
  private final OwnSources sources;
  private final Lazy<Environment> environment;
  private final Lazy<CabalFile> piped;
  private final UnaryOperator<Dependency> adjustment;
  private final Set<String> requested = ConcurrentHashMap.newKeySet();
  private final Set<String> programs = ConcurrentHashMap.newKeySet();

  HackageImporter(Context context) {
    this(context, () -> guixCompiler(context.catalog()), UnaryOperator.identity());
  }

  /** For a snapshot, which has a compiler of its own and a say in each Haskell dependency. */
  public HackageImporter(
      Context context, Supplier<String> ghcVersion, UnaryOperator<Dependency> adjustment) {
    this.context = context;
    this.registry = new Registry(context.http(), context.warnings());
    this.adjustment = adjustment;
    this.sources = new OwnSources(context, this::name);
    this.environment = new Lazy<>(() -> withOptions(Environment.ofGhc(ghcVersion.get())));
    this.piped =
        new Lazy<>(
            () ->
                SyntaxException.in(
                    STANDARD_INPUT,
                    () -> CabalFile.parse(UserFiles.read(context.host().input(), STANDARD_INPUT))));
  }

  /** The version of the GHC that {@code haskell-build-system} uses. */
  public static String guixCompiler(Catalog catalog) {
    return Ghc.of(catalog).version();
  }

  private Environment withOptions(Environment usual) {
    Environment changed = usual;
    for (String option : context.flags().values(Hackage.ENVIRONMENT)) {
      try {
        changed = changed.with(option);
      } catch (SyntaxException e) {
        throw new Problem.Usage(
                "--cabal-environment: " + e.reason(),
                "write it as -e \"'((\\\"network-uri\\\" . false))\"")
            .exception();
      }
    }
    return changed;
  }

  @Override
  public List<Query> queries(List<String> operands) {
    // A mistake in -e is the command line's, not each package's.
    var unused = withOptions(Environment.ofGhc("0"));
    boolean stdin = context.flags().isSet(Hackage.STDIN);
    if (stdin && !operands.isEmpty()) {
      throw new Problem.Usage(
              "expected no operand with --stdin, found '" + operands.get(0) + "'", "")
          .exception();
    }
    List<Query> queries =
        stdin
            ? List.of(Query.exact(piped.get().name(), piped.get().version()))
            : Importer.required(operands).stream().map(this::query).toList();
    queries.forEach(query -> requested.add(PackageName.hyphenated(query.name())));
    return queries;
  }

  /** No word of a package's name is all digits, so {@code mtl-2.1} is unambiguous. */
  private Query query(String operand) {
    Query query =
        Query.parse(
            operand, context, name -> name.endsWith(".cabal") || name.equals("package.yaml"));
    return query.project() == null && query.version() == null
        ? Query.parse(VERSION_SUFFIX.matcher(operand).replaceFirst("@$1"))
        : query;
  }

  /** The name that Guix has given it already; else libraries have a prefix, and programs none. */
  @Override
  public PackageName name(String upstream) {
    PackageName library = PackageName.prefixed("hackage", "ghc-", upstream);
    String bare = PackageName.hyphenated(upstream);
    boolean unprefixed =
        context
            .catalog()
            .find(library)
            .map(entry -> entry.name().equals(bare))
            .orElseGet(() -> programs.contains(upstream) && context.catalog().find(bare).isEmpty());
    return unprefixed
        ? new PackageName(library.identity(), bare, List.of(library.guix()))
        : library;
  }

  /** The answer for a dependency that a project takes from elsewhere than Hackage. */
  public Optional<Candidate> findElsewhere(Query query) {
    return sources.find(query, project -> open(project, false));
  }

  @Override
  public Candidate find(Query query) {
    return findElsewhere(query).orElseGet(() -> findOnHackage(query));
  }

  private Candidate findOnHackage(Query query) {
    if (context.flags().isSet(Hackage.STDIN) && query.name().equals(piped.get().name())) {
      return candidate(
          configure(piped.get(), STANDARD_INPUT), true, reader -> reader.published(null));
    }
    String version = query.version();
    if (version != null) {
      return published(
          registry
              .release(query.name(), version)
              .orElseThrow(() -> query.noSuchVersion(knownVersions(query.name()))),
          "");
    }
    Registry.Served newest = registry.newest(query.name());
    String newestVersion = newest.cabal().version();
    boolean withinBounds = query.constraint().allows(newestVersion);
    if (withinBounds && !configure(newest).needsNewerGhc()) {
      return published(newest, "");
    }
    List<String> fitting =
        knownVersions(query.name()).stream()
            .filter(query.constraint()::allows)
            .limit(MOST_VERSIONS_TRIED)
            .toList();
    Optional<Registry.Served> fallback = Optional.empty();
    for (String older : fitting) {
      Optional<Registry.Served> served =
          older.equals(newestVersion) ? Optional.of(newest) : registry.release(query.name(), older);
      if (served.isPresent() && !configure(served.get()).needsNewerGhc()) {
        return published(
            served.get(),
            withinBounds
                ? "the newest release, "
                    + newestVersion
                    + ", needs a newer GHC than "
                    + environment.get().compilerVersion()
                : "");
      }
      fallback = fallback.isPresent() ? fallback : served;
    }
    return published(
        fallback.orElseThrow(() -> query.noSuchVersion(knownVersions(query.name()))), "");
  }

  private List<String> knownVersions(String name) {
    return Stream.concat(
            Stream.of(registry.newest(name).cabal().version()), registry.versions(name).stream())
        .distinct()
        .toList();
  }

  private Candidate published(Registry.Served served, String warning) {
    return candidate(
        configure(served),
        requested.contains(PackageName.hyphenated(served.cabal().name())),
        reader ->
            warning.isEmpty() ? reader.published(served) : reader.published(served).warn(warning));
  }

  @Override
  public Candidate open(SourceProject project) {
    return open(project, true);
  }

  private Candidate open(SourceProject project, boolean isRequested) {
    String manifest = ProjectFile.manifestOf(project);
    SourceTree tree = Projects.tree(project, ReleaseReader.FILES);
    String file = project.place() + "/" + manifest;
    CabalFile cabal =
        SyntaxException.in(file, () -> CabalFile.parse(project.text(manifest).orElse("")));
    if (project.manifestName().filter(name -> !name.equals(manifest)).isPresent()) {
      context
          .warnings()
          .accept("package.yaml is not read, but " + manifest + ", which hpack makes from it");
    }
    Release release =
        candidate(
                configure(cabal, file),
                isRequested,
                reader ->
                    Projects.enter(project, reader.read(project.source(cabal.version()), tree)))
            .release()
            .get();
    return Candidate.of(
        sources.apply(
            release,
            new ProjectFile(
                    context,
                    project,
                    release.dependencies().stream().map(Dependency::name).toList())
                .pins()));
  }

  private Configuration configure(Registry.Served served) {
    return configure(served.cabal(), served.url());
  }

  /**
   * Conditions and lists are only parsed here, so this is where their errors get the file's name.
   */
  private Configuration configure(CabalFile cabal, String place) {
    return SyntaxException.in(place, () -> Configuration.of(cabal, environment.get()).checked());
  }

  private Candidate candidate(
      Configuration configuration,
      boolean isRequested,
      Function<ReleaseReader, Release.Builder> read) {
    CabalFile cabal = configuration.cabal();
    if (isRequested && configuration.isProgram()) {
      programs.add(cabal.name());
    }
    List<Dependency> dependencies =
        Inputs.haskell(configuration, context.catalog()).stream().map(adjustment).toList();
    // The inputs only match the build if it gets the same flags.
    List<String> flags =
        cabal.flags().stream()
            .map(CabalFile.FlagDeclaration::name)
            .filter(environment.get().flags()::containsKey)
            .map(flag -> (environment.get().flags().getOrDefault(flag, true) ? "-f" : "-f-") + flag)
            .toList();
    return new Candidate(
        cabal.name(),
        cabal.version(),
        dependencies,
        () ->
            read.apply(
                    new ReleaseReader(context, registry, configuration, name(cabal.name()).guix()))
                .dependencies(dependencies)
                .listArgument("configure-flags", flags)
                .build());
  }

  /**
   * A module is usually named after its package, below a general heading: Data.Text.Lazy is in
   * text.
   */
  @Override
  public List<String> providersOf(String module) {
    List<String> parts =
        Stream.of(module.toLowerCase(Locale.ROOT).split("\\."))
            .dropWhile(MODULE_HEADINGS::contains)
            .toList();
    return IntStream.iterate(parts.size(), length -> length > 0, length -> length - 1)
        .mapToObj(length -> String.join("-", parts.subList(0, length)))
        .toList();
  }
}
