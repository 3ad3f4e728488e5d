package guiximport.importer.go;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Query;
import guiximport.importer.common.Semver;
import guiximport.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Answers a query for one module path from one server. */
final class VersionChooser {
  /** The start of a version, such as {@code v1.2}. */
  private static final Pattern VERSION_PREFIX = Pattern.compile("v?\\d{1,4}(\\.\\d+)?");

  private final Server server;
  private final String path;
  private final List<String> tagged;

  private VersionChooser(Server server, String path) {
    this.server = server;
    this.path = path;
    this.tagged = compatible(server.versions(path));
  }

  /** Chooses among the versions of the innermost module that could hold the query's path. */
  static Optional<ModuleVersion> choose(Server server, Query query) {
    for (String path : Repositories.possibleModules(query.name())) {
      Optional<ModuleVersion> chosen = new VersionChooser(server, path).answer(query);
      if (chosen.isPresent()) {
        return chosen;
      }
    }
    return Optional.empty();
  }

  /** Once a module has a go.mod, tags of later major versions belong to other paths. */
  private List<String> compatible(List<String> versions) {
    List<String> compatible =
        versions.stream()
            .filter(version -> !version.endsWith(ModuleVersions.INCOMPATIBLE))
            .toList();
    boolean optedIn =
        compatible.size() < versions.size()
            && Semver.newest(compatible)
                .flatMap(version -> server.goMod(path, version))
                .filter(mod -> !mod.go().isEmpty() || !mod.requires().isEmpty())
                .isPresent();
    return optedIn ? compatible : versions;
  }

  private Optional<ModuleVersion> answer(Query query) {
    // The newest version speaks for all: it says which are retracted, itself included.
    GoMod newest =
        Semver.newest(tagged)
            .flatMap(version -> server.goMod(path, version))
            .orElseGet(() -> GoModParser.parse(""));
    String wanted =
        requireNonNullElse(
            query.version(), requireNonNullElse(query.constraint().pinned(), "latest"));
    Optional<Server.Info> info =
        wanted.equals("latest")
            ? latest(newest)
            : VERSION_PREFIX.matcher(wanted).matches()
                ? newestOf(newest, "v" + ModuleVersions.plain(wanted) + ".")
                : server.info(path, ModuleVersions.canonical(path, wanted));
    if (info.isEmpty()) {
      List<String> known =
          tagged.isEmpty()
              ? server.latest(path).map(Server.Info::version).stream().toList()
              : tagged;
      if (known.isEmpty()) {
        return Optional.empty();
      }
      throw new Problem.NoSuchVersion(
              path, wanted, known.stream().map(ModuleVersions::plain).toList())
          .exception();
    }
    String version = info.get().version();
    GoMod mod =
        server
            .goMod(path, version)
            .orElseThrow(
                () -> new Problem.Gone("the go.mod of " + path + "@" + version).exception());
    List<String> warnings = new ArrayList<>();
    newest
        .retraction(version)
        .ifPresent(
            retraction ->
                warnings.add(
                    "version "
                        + ModuleVersions.plain(version)
                        + " is retracted"
                        + (retraction.rationale().isEmpty()
                            ? ""
                            : ": " + retraction.rationale().replace('\n', ' '))));
    if (!newest.deprecation().isEmpty()) {
      warnings.add("the module is deprecated: " + newest.deprecation().replace('\n', ' '));
    }
    return Optional.of(new ModuleVersion(path, server, info.get(), mod, warnings));
  }

  private Optional<Server.Info> latest(GoMod newest) {
    return newestOf(newest, "")
        .or(() -> server.latest(path))
        .or(() -> Semver.newest(tagged).flatMap(version -> server.info(path, version)));
  }

  private Optional<Server.Info> newestOf(GoMod newest, String prefix) {
    return Semver.newest(
            tagged.stream()
                .filter(
                    version -> version.startsWith(prefix) && newest.retraction(version).isEmpty())
                .toList())
        .flatMap(version -> server.info(path, version));
  }
}
