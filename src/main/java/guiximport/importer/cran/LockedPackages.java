package guiximport.importer.cran;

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
import java.util.concurrent.ConcurrentHashMap;

/** What the user's lock files ask for. They are all read before any import starts. */
final class LockedPackages {
  private final Context context;
  private final OwnSources sources;
  private final Map<String, RenvLock.Locked> published = new ConcurrentHashMap<>();

  LockedPackages(Context context, OwnSources sources) {
    this.context = context;
    this.sources = sources;
  }

  List<Query> queries(LockOperands.Given file) {
    List<Query> queries = new ArrayList<>();
    for (RenvLock.Locked locked : file.parse(RenvLock::parse).packages()) {
      if (Description.isPartOfR(locked.name())) {
        continue;
      }
      if (locked.isOnCran() || locked.isOnBioconductor()) {
        published.put(locked.name(), locked);
        queries.add(Query.locked(locked.name(), locked.version(), context.pinVersions()));
      } else {
        queries.add(sources.lock(locked.name(), location(locked, file.directory())));
      }
    }
    return queries;
  }

  /**
   * The entry that answers a query. A package that is locked is imported in no other version,
   * unless the user names one.
   */
  Optional<RenvLock.Locked> find(Query query) {
    return Optional.ofNullable(published.get(query.name()))
        .filter(locked -> query.version() == null || query.version().equals(locked.version()));
  }

  private Location location(RenvLock.Locked locked, SourceProject directory) {
    String url = locked.field("RemoteUrl");
    String commit = locked.field("RemoteSha");
    String revision = commit.isEmpty() ? locked.field("RemoteRef") : commit;
    String subdirectory = locked.field("RemoteSubdir");
    return switch (locked.source()) {
      case "github", "gitlab", "bitbucket" ->
          Location.git(
              context.git(),
              "https://"
                  + host(locked)
                  + "/"
                  + locked.field("RemoteUsername")
                  + "/"
                  + locked.field("RemoteRepo"),
              revision,
              subdirectory);
      case "git", "git2r", "xgit" -> Location.git(context.git(), url, revision, subdirectory);
      case "url" -> Location.archive(context.http(), url, List.of());
      case "local" ->
          url.isEmpty()
              ? Location.unreadable("a directory", "the lock file does not say which")
              : Location.path(directory, url);
      // R-universe keeps no old releases, but records the commit that each was built from.
      case "", "repository" ->
          !url.isEmpty() && commit.matches("\\p{XDigit}{40}")
              ? Location.git(context.git(), url, commit, subdirectory)
              : locked.repository().contains("://")
                  ? Location.archive(
                      context.http(),
                      locked.repository().replaceFirst("/?$", "/src/contrib/")
                          + Tarball.fileName(locked.name(), locked.version()),
                      List.of())
                  : Location.unreadable(
                      "the repository " + locked.repository(),
                      "the lock file does not give its address");
      default ->
          locked.source().contains("/")
              ? Location.path(directory, locked.field("Source"))
              : Location.unreadable(
                  "the source '" + locked.field("Source") + "'", "the lock file gives no address");
    };
  }

  /** The file has the host of the forge's API. */
  private static String host(RenvLock.Locked locked) {
    String host =
        locked
            .field("RemoteHost")
            .replaceFirst("^\\w+://", "")
            .replaceFirst("^api\\.", "")
            .replaceFirst("/.*", "");
    return host.isEmpty()
        ? locked.source() + (locked.source().equals("bitbucket") ? ".org" : ".com")
        : host;
  }
}
