package guiximport.importer.gem;

import guiximport.importer.Context;
import guiximport.importer.Query;
import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.LockOperands;
import guiximport.importer.common.project.OwnSources;
import guiximport.source.SourceProject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What the user's lock files ask for. They are all read before any import starts. */
final class LockedGems {
  /** The public server, as in {@code https://rubygems.org/}. */
  private static final Pattern RUBYGEMS =
      Pattern.compile("https?://(?:(?:www|index)\\.)?rubygems\\.org/?");

  private final Context context;
  private final OwnSources sources;
  private final Map<String, GemfileLock.Locked> published = new ConcurrentHashMap<>();

  LockedGems(Context context, OwnSources sources) {
    this.context = context;
    this.sources = sources;
  }

  /** {@code comesWithRuby} picks the gems that need no package. */
  List<Query> queries(LockOperands.Given file, Predicate<String> comesWithRuby) {
    List<Query> queries = new ArrayList<>();
    Map<String, List<String>> remarks = new TreeMap<>();
    BiConsumer<String, String> remark =
        (text, name) -> remarks.computeIfAbsent(text, unused -> new ArrayList<>()).add(name);
    for (GemfileLock.Locked gem : file.parse(GemfileLock::parse).gems()) {
      Optional<Location> location = location(context, gem, file.directory());
      if (location.isPresent()) {
        queries.add(sources.lock(gem.name(), location.get()));
        if (gem.origin().option("submodules").equals("true")) {
          remark.accept("locked with Git submodules, which the source lacks", gem.name());
        }
      } else if (GemfileLock.isForeign(gem)) {
        remark.accept("left out, as they are only locked for JRuby or Windows", gem.name());
      } else if (server(gem).isPresent()) {
        published.put(gem.name(), gem);
        queries.add(Query.exact(gem.name(), gem.version()));
      } else if (!context.pinVersions() && comesWithRuby.test(gem.name())) {
        remark.accept("left out, as they come with Ruby", gem.name());
      } else {
        published.put(gem.name(), gem);
        queries.add(Query.locked(gem.name(), gem.version(), context.pinVersions()));
        if (gem.origin().remotes().size() > 1) {
          remark.accept(
              "taken from RubyGems, though their section names other servers too", gem.name());
        }
      }
    }
    remarks.forEach(
        (text, names) ->
            context.warnings().accept(file.name() + ": " + text + ": " + String.join(", ", names)));
    return queries;
  }

  /**
   * The entry that answers a query. A gem that is locked is imported in no other version, unless
   * the user names one.
   */
  Optional<GemfileLock.Locked> find(Query query) {
    return Optional.ofNullable(published.get(query.name()))
        .filter(gem -> query.version() == null || query.version().equals(gem.version()));
  }

  /** The server that has the gem, unless that is RubyGems. */
  static Optional<String> server(GemfileLock.Locked gem) {
    List<String> remotes = gem.origin().remotes();
    return remotes.stream().anyMatch(RUBYGEMS.asMatchPredicate())
        ? Optional.empty()
        : remotes.stream().findFirst().map(url -> url.replaceFirst("/?$", "/"));
  }

  /** Empty for a gem that a web server has. */
  static Optional<Location> location(
      Context context, GemfileLock.Locked gem, SourceProject directory) {
    GemfileLock.Origin origin = gem.origin();
    return switch (origin.kind()) {
      case "GIT" ->
          Optional.of(Location.git(context.git(), origin.remote(), origin.option("revision"), ""));
      case "PATH" -> Optional.of(Location.path(directory, origin.remote()));
      case "GEM" ->
          server(gem)
              .filter(url -> !url.matches("https?://.*"))
              .map(url -> Location.unreadable(url, "it is no web address"));
      default ->
          Optional.of(
              Location.unreadable(origin.remote(), "only a plug-in of Bundler can fetch it"));
    };
  }
}
