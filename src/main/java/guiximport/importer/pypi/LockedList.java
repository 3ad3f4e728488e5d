package guiximport.importer.pypi;

import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.model.PackageName;
import guiximport.source.SourceProject;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the entries of a lock file into queries, and remembers their versions and hashes. */
record LockedList(ReleaseReader reader, String file, SourceProject directory) {
  private static final int NAMES_SHOWN = 6;

  List<Query> queries(Lock lock) {
    lock.doubts().forEach(this::warn);
    lock.entries().stream()
        .filter(entry -> !entry.index().isEmpty())
        .collect(
            Collectors.groupingBy(
                Lock.Entry::index,
                TreeMap::new,
                Collectors.mapping(Lock.Entry::name, Collectors.toList())))
        .forEach(
            (index, names) ->
                warn(
                    Origin.index(index).description()
                        + " is the source of "
                        + (names.size() > NAMES_SHOWN
                            ? names.size() + " packages"
                            : String.join(", ", names))
                        + "; Guix's packages of the same names stand in where it has them"));
    return lock.entries().stream()
        .filter(entry -> !Tools.isBackport(PackageName.hyphenated(entry.name())))
        .flatMap(entry -> query(entry).stream())
        .toList();
  }

  private Optional<Query> query(Lock.Entry entry) {
    String key = PackageName.hyphenated(entry.name());
    if (entry.address().isEmpty() && entry.version().isEmpty()) {
      warn("no version is recorded for " + key);
      return Optional.of(Query.ifMissing(key, Constraint.ANY));
    }
    if (entry.address().isEmpty()) {
      Hashes hashes =
          entry.hashes() == null ? null : new Hashes(file, Hashes.parse(entry.hashes()), true);
      reader.requests().pin(key, new Requests.Pin(entry.version(), hashes, elsewhere(entry)));
      return Optional.of(Query.locked(key, entry.version(), reader.context().pinVersions()));
    }
    Origin origin = reader.origins().at(entry.address(), directory);
    if (origin.description().equals(directory.place())) {
      warn("the project itself is left out; give its directory too to import it");
      return Optional.empty();
    }
    reader.requests().pin(key, new Requests.Pin(entry.version(), null, origin));
    reader.ownSources().markListed(key);
    return Optional.of(origin.query());
  }

  private @Nullable Origin elsewhere(Lock.Entry entry) {
    if (entry.index().isEmpty()) {
      return null;
    }
    return entry.sdist().isEmpty()
        ? Origin.index(entry.index())
        : reader.origins().at(entry.sdist(), directory);
  }

  private void warn(String text) {
    reader.context().warnings().accept(file + ": " + text);
  }
}
