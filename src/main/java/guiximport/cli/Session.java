package guiximport.cli;

import guiximport.build.BuildLoop;
import guiximport.build.Builder;
import guiximport.build.Draft;
import guiximport.build.GuixCommand;
import guiximport.build.Services;
import guiximport.build.Workspace;
import guiximport.build.mend.Upstreams;
import guiximport.catalog.Catalog;
import guiximport.catalog.CatalogLoader;
import guiximport.closure.Importers;
import guiximport.closure.Policy;
import guiximport.importer.Context;
import guiximport.importer.Ecosystem;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Host;
import guiximport.importer.Importer;
import guiximport.importer.common.OriginFetcher;
import guiximport.model.Problem;
import guiximport.net.Cache;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.print.Style;
import guiximport.source.git.Git;
import guiximport.update.Refresher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Wires the network, the cache and the catalog for one run, as the options say. */
final class Session implements Importers, AutoCloseable {
  /** What can stand before a variable, such as {@code license:}. */
  private static final Pattern SYMBOL_START = Pattern.compile("([A-Za-z][\\w:./-]*)?");

  private static final Pattern POSITIVE_NUMBER = Pattern.compile("0*[1-9]\\d{0,8}");

  static final int DEFAULT_JOBS = 24;

  private static final int MAX_JOBS = 256;

  private final World world;
  private final Flags flags;
  private final Messages messages;
  private final Cache cache;
  private final Http http;
  private final Git git;
  private final Catalog catalog;
  private final Policy policy;

  Session(World world, Flags flags, Messages messages, Http.Policy usual) {
    this.world = world;
    this.flags = flags;
    this.messages = messages;
    Host host = world.host();
    if (flags.isSet(CommonFlags.OFFLINE) && flags.isSet(CommonFlags.NO_CACHE)) {
      throw new Problem.Usage("--offline and --no-cache exclude each other", "").exception();
    }
    policy =
        new Policy(
            flags.isSet(CommonFlags.RECURSIVE),
            !flags.isSet(CommonFlags.NO_TESTS),
            flags.isSet(CommonFlags.PIN),
            jobs());
    Path home =
        host.path(
                host.variable("XDG_CACHE_HOME")
                    .orElse(
                        host.variable("HOME").orElse(System.getProperty("user.home")) + "/.cache"))
            .resolve(Grammar.PROGRAM);
    Mirror mirror =
        setting(CommonFlags.MIRROR, "GUIX_IMPORT_MIRROR")
            .map(location -> Mirror.of(location, host.directory()))
            .orElse(null);
    cache = new Cache(home.resolve("downloads"), text -> messages.warning(text, ""));
    http =
        new Http(
            cache,
            mirror,
            flags.isSet(CommonFlags.OFFLINE)
                ? Http.Policy.OFFLINE
                : flags.isSet(CommonFlags.NO_CACHE) ? Http.Policy.IGNORE : usual,
            host.environment(),
            world.patience(),
            messages::detail);
    git = new Git(http);
    catalog = loadCatalog(home.resolve("catalogs"));
  }

  private int jobs() {
    String jobs = flags.value(CommonFlags.JOBS).orElse(Integer.toString(DEFAULT_JOBS));
    if (!POSITIVE_NUMBER.matcher(jobs).matches()) {
      throw new Problem.Usage("expected a positive number for --jobs, found '" + jobs + "'", "")
          .exception();
    }
    return Math.min(MAX_JOBS, Integer.parseInt(jobs));
  }

  private Optional<String> setting(Flag flag, String variable) {
    return flags
        .value(flag)
        .or(() -> world.host().variable(variable))
        .filter(value -> !value.isEmpty());
  }

  private Catalog loadCatalog(Path directory) {
    CatalogLoader loader =
        new CatalogLoader(
            directory,
            http,
            world.host().environment(),
            new CatalogLoader.Listener() {
              @Override
              public void unavailable(Problem why) {
                messages.warning(
                    "cannot tell what Guix has, so inputs are named by convention: "
                        + Wording.of(why).message(),
                    "give a package list with --packages, or a Guix checkout with --load-path");
              }

              @Override
              public void outdated(Problem why) {
                messages.warning(
                    "using an earlier day's list of Guix's packages: " + Wording.of(why).message(),
                    "");
              }

              @Override
              public void skipped(Problem module) {
                messages.warning("skipping " + Wording.of(module).message(), "");
              }
            });
    List<Path> existing = loadPath().stream().filter(Files::exists).toList();
    return setting(CommonFlags.PACKAGES, "GUIX_IMPORT_PACKAGES")
        .map(
            list ->
                list.equals("none")
                    ? loader.withoutGuix(existing)
                    : loader.withList(world.host().path(list), existing))
        .orElseGet(() -> loader.discover(existing));
  }

  /** The directories of {@code -L}, then those of GUIX_PACKAGE_PATH. */
  List<Path> loadPath() {
    Stream<String> inherited =
        world.host().variable("GUIX_PACKAGE_PATH").stream()
            .flatMap(path -> Stream.of(path.split(":")));
    return Stream.concat(flags.values(CommonFlags.LOAD_PATH).stream(), inherited)
        .filter(name -> !name.isEmpty())
        .map(world.host()::path)
        .distinct()
        .toList();
  }

  Git git() {
    return git;
  }

  Catalog catalog() {
    return catalog;
  }

  Refresher refresher(Catalog withChannel) {
    return new Refresher(this, new OriginFetcher(http, git), policy, catalog, withChannel);
  }

  Upstreams upstreams(Catalog known) {
    return new Services(this, http, git, known, policy, text -> messages.warning(text, ""));
  }

  /**
   * Builds and mends some variables of a draft. {@code original} is the user's file that it stands
   * for, if any.
   */
  BuildLoop.Result build(
      GuixCommand guix,
      Draft draft,
      List<String> variables,
      @Nullable Path original,
      Catalog known) {
    Path temporary =
        world
            .host()
            .path(world.host().variable("TMPDIR").orElse(System.getProperty("java.io.tmpdir")));
    try (Workspace workspace = new Workspace(temporary, original, loadPath())) {
      return messages.during(
          () ->
              new BuildLoop(
                      new Builder(guix, workspace), upstreams(known), new BuildMessages(messages))
                  .run(draft, variables));
    }
  }

  /** The user's Guix, if {@code --build} was given. */
  Optional<GuixCommand> guixIfAsked() {
    return flags.isSet(CommonFlags.BUILD)
        ? Optional.of(GuixCommand.find(world.host()))
        : Optional.empty();
  }

  /** The style for a file that has none of its own. */
  Style plainStyle() {
    return new Style(licensePrefix(), "", false);
  }

  Policy policy() {
    return policy;
  }

  @Override
  public Optional<Ecosystem> ecosystem(String name) {
    return Subcommand.named(name).map(Subcommand::ecosystem);
  }

  @Override
  public Importer importer(Ecosystem ecosystem, Flags options, Catalog known) {
    return ecosystem.importer(
        new Context(
            http,
            git,
            known,
            options,
            world.host(),
            policy.tests(),
            policy.recursive(),
            policy.pinVersions(),
            text -> messages.warning(text, "")));
  }

  String licensePrefix() {
    String prefix = flags.value(CommonFlags.LICENSE_PREFIX).orElse("license:");
    if (!SYMBOL_START.matcher(prefix).matches()) {
      throw new Problem.Usage(
              "expected the start of a symbol for --license-prefix, found '" + prefix + "'", "")
          .exception();
    }
    return prefix;
  }

  @Override
  public void close() {
    cache.close();
  }
}
