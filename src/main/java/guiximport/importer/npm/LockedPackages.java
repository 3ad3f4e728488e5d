package guiximport.importer.npm;

import guiximport.importer.Context;
import guiximport.importer.Query;
import guiximport.importer.common.Semver;
import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.LockOperands;
import guiximport.importer.common.project.OwnSources;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Digest;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** What the user's lock files ask for. They are all read before any import starts. */
final class LockedPackages {
  /**
   * An entry with what it was read from. It has a location unless it is a tarball of a registry.
   */
  record Found(PackageLock lock, PackageLock.Locked entry, Optional<Location> location) {
    List<Digest> digests() {
      return Manifest.integrity(entry.entry().get("integrity"));
    }
  }

  private final Context context;
  private final Map<String, List<Found>> byName = new ConcurrentHashMap<>();

  LockedPackages(Context context) {
    this.context = context;
  }

  List<Query> queries(LockOperands.Given file) {
    PackageLock lock = file.parse(PackageLock::parse);
    Map<String, Constraint> ranges = ranges(lock);
    Map<String, Query> queries = new LinkedHashMap<>();
    Map<String, Set<String>> omitted = new TreeMap<>();
    for (PackageLock.Locked entry : lock.packages().values()) {
      // A bundled package is in the tarball of the one that needs it.
      if (!entry.isInstalled() || entry.is("inBundle") || entry.is("bundled")) {
        continue;
      }
      String name = entry.name().toString();
      Optional<String> obstacle = obstacle(entry);
      if (obstacle.isPresent()) {
        omitted.computeIfAbsent(obstacle.get(), unused -> new TreeSet<>()).add(name);
        continue;
      }
      Found found =
          SyntaxException.in(
              file.name(), () -> new Found(lock, entry, location(entry, file.directory())));
      byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(found);
      String version = versionOf(found);
      queries.putIfAbsent(
          name + "@" + version,
          found.location().isPresent()
              ? Query.exact(name, version)
              : context.pinVersions()
                  ? Query.locked(name, version, true)
                  // npm installs nothing that is out of range, so not just any version in Guix will
                  // do.
                  : new Query(
                      name,
                      version,
                      ranges.getOrDefault(name + "@" + version, Constraint.ANY),
                      null,
                      true));
    }
    omitted.forEach(
        (reason, names) ->
            context
                .warnings()
                .accept(
                    file.name() + ": left out, as " + reason + ": " + String.join(", ", names)));
    return List.copyOf(queries.values());
  }

  private Optional<String> obstacle(PackageLock.Locked entry) {
    if (entry.version().isEmpty() && entry.resolved().isEmpty()) {
      return Optional.of("they are not installed");
    }
    if (!new Manifest(entry.entry(), Data.absent()).suitsPlatform()) {
      return Optional.of("they are for other platforms");
    }
    return entry.is("dev") && !context.tests()
        ? Optional.of("they only serve development")
        : Optional.empty();
  }

  /** What is asked of each NAME@VERSION by those that load it. */
  private static Map<String, Constraint> ranges(PackageLock lock) {
    Map<String, Constraint> ranges = new HashMap<>();
    lock.packages()
        .values()
        .forEach(
            user ->
                user.needs()
                    .forEach(
                        (name, wanted) ->
                            lock.resolve(user.place(), name)
                                .ifPresent(
                                    entry ->
                                        Specifier.parse(name + "@" + wanted)
                                            .flatMap(
                                                specifier -> Specifier.range(specifier.wanted()))
                                            .ifPresent(
                                                range ->
                                                    ranges.merge(
                                                        entry.name() + "@" + entry.version(),
                                                        range.constraint(),
                                                        Constraint::and)))));
    return ranges;
  }

  /** A registry's tarballs lie in {@code NAME/-/}. */
  private Optional<Location> location(PackageLock.Locked entry, SourceProject directory) {
    List<Digest> digests =
        entry.resolved().startsWith("git")
            ? List.of()
            : Manifest.integrity(entry.entry().get("integrity"));
    return entry.resolved().isEmpty() || entry.resolved().contains(entry.name().published() + "/-/")
        ? Optional.empty()
        : Optional.of(new Locations(context).of(entry.resolved(), Optional.of(directory), digests));
  }

  /** What a query for the entry has for its version. */
  private static String versionOf(Found found) {
    return found.location().map(Location::place).orElse(found.entry().version());
  }

  /** The entry that answers a query, if one does. */
  Optional<Found> find(Query query) {
    return byName.getOrDefault(query.name(), List.of()).stream()
        .filter(
            found ->
                query.version() != null
                    ? query.version().equals(versionOf(found))
                    : found.location().isEmpty()
                        && !query.constraint().text().startsWith("from ")
                        && query.constraint().allows(found.entry().version()))
        .findFirst();
  }

  /** Under pinning, a dependency is the very version that the lock file gives its user. */
  Dependency pinned(Found user, Dependency dependency) {
    return user.lock()
        .resolve(user.entry().place(), Name.parse(dependency.name()).installed())
        .filter(entry -> context.pinVersions() && Semver.parse(entry.version()).isPresent())
        .map(entry -> dependency.withConstraint(Constraint.exactly(entry.version())))
        .orElse(dependency);
  }

  /** The sources that the lock file gives for an entry's dependencies. */
  List<OwnSources.Pin> pins(Found user) {
    String place =
        user.entry().is("link")
            ? user.entry().entry().get("resolved").text()
            : user.entry().place();
    return user.lock().packages().getOrDefault(place, user.entry()).needs().keySet().stream()
        .flatMap(name -> user.lock().resolve(place, name).stream())
        .flatMap(
            entry ->
                byName.getOrDefault(entry.name().toString(), List.of()).stream()
                    .filter(found -> found.entry().place().equals(entry.place())))
        .flatMap(
            found ->
                found
                    .location()
                    .map(
                        location ->
                            new OwnSources.Pin(
                                found.entry().name().toString(), location, "The lock file", false))
                    .stream())
        .toList();
  }
}
