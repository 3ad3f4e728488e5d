package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.model.PackageName;
import guiximport.text.Data;
import guiximport.text.VersionOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads poetry.lock. From format 2.1 each package has its groups and markers. Before, they follow
 * from a walk that starts in the project's manifest.
 */
record PoetryLock(Data file, Python python, Set<String> chosen) {
  private static final String MAIN = "main";

  /** {@code project} is the manifest beside it, which may be empty. */
  static Lock read(Data file, Supplier<PyProject> project, Python guix, Set<String> chosen) {
    Data metadata = file.get("metadata");
    metadata.required("content-hash");
    if (metadata.get("lock-version").isPresent()) {
      Lock.requireVersion(metadata, "lock-version", 2);
    }
    List<String> doubts = new ArrayList<>();
    String range = metadata.get("python-versions").text();
    String required =
        range.contains("|")
            ? ""
            : Poetry.clauses(range).stream().map(Specifier::toString).collect(joining(","));
    PoetryLock lock = new PoetryLock(file, Lock.pythonFor(guix, required, doubts), chosen);
    Set<String> groups = new TreeSet<>(file.get("extras").fields().keySet());
    List<Data> selected;
    if (lock.all().stream().allMatch(entry -> entry.get("groups").isPresent())) {
      lock.all().forEach(entry -> groups.addAll(entry.get("groups").texts()));
      selected = lock.all().stream().filter(lock::isMarked).toList();
    } else {
      selected = lock.reachedFrom(lock.roots(project.get(), groups, doubts));
    }
    groups.remove(MAIN);
    return new Lock(selected.stream().map(lock::entry).toList(), groups, doubts);
  }

  private List<Data> all() {
    return file.get("package").items();
  }

  private boolean isChosen(String group) {
    return group.equals(MAIN) || chosen.contains(PackageName.hyphenated(group));
  }

  private boolean isMarked(Data entry) {
    Data markers = entry.get("markers");
    return entry.get("groups").texts().stream()
        .filter(this::isChosen)
        .anyMatch(
            group ->
                Pep508.parseMarker(markers.fields().isEmpty() ? markers : markers.get(group))
                    .holds(python, chosen));
  }

  private List<Requirement> roots(PyProject project, Set<String> groups, List<String> doubts) {
    Data table = project.root().get("tool", "poetry", "dependencies");
    List<Requirement> roots = new ArrayList<>(Poetry.requirements(table, false));
    file.get("extras")
        .fields()
        .forEach(
            (extra, names) ->
                roots.addAll(isChosen(extra) ? Poetry.optional(table, names) : List.of()));
    if (!table.isPresent()) {
      return unclaimed(groups, doubts);
    }
    project
        .groups()
        .forEach(
            (group, list) -> {
              if (!list.isEmpty()) {
                groups.add(group);
                roots.addAll(isChosen(group) ? list : List.of());
              }
            });
    return roots;
  }

  /** Without the manifest, the roots are the packages that no other asks for. */
  private List<Requirement> unclaimed(Set<String> groups, List<String> doubts) {
    doubts.add("without its pyproject.toml, the project's own markers and groups are not known");
    all().forEach(entry -> groups.addAll(entry.get("category").texts()));
    List<Data> wanted =
        all().stream()
            .filter(entry -> entry.get("category").texts().stream().allMatch(this::isChosen))
            .toList();
    Set<String> claimed =
        wanted.stream()
            .flatMap(entry -> entry.get("dependencies").fields().keySet().stream())
            .map(PackageName::hyphenated)
            .collect(Collectors.toSet());
    List<Requirement> roots = new ArrayList<>();
    wanted.stream()
        .filter(entry -> !entry.get("optional").isTrue() && !claimed.contains(keyOf(entry)))
        .forEach(entry -> roots.add(Requirement.of(keyOf(entry))));
    file.get("extras")
        .fields()
        .forEach(
            (extra, names) ->
                roots.addAll(isChosen(extra) ? Pep508.parseAll(names.texts()) : List.of()));
    return roots;
  }

  private List<Data> reachedFrom(List<Requirement> roots) {
    Map<String, List<Data>> byKey =
        all().stream().collect(Collectors.groupingBy(PoetryLock::keyOf));
    Map<String, Data> reached = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (Deque<Requirement> pending = new ArrayDeque<>(holding(roots, chosen));
        !pending.isEmpty(); ) {
      Requirement next = pending.remove();
      Data entry =
          byKey.getOrDefault(next.key(), List.of()).stream()
              .max(
                  Comparator.comparing(
                          (Data one) -> next.constraint().allows(one.get("version").text()))
                      .thenComparing(this::runsHere)
                      .thenComparing(one -> one.get("version").text(), VersionOrder::compare))
              .orElse(null);
      // Old versions of Poetry do not lock setuptools and pip.
      if (entry == null || !seen.add(next.key() + next.extras())) {
        continue;
      }
      reached.putIfAbsent(next.key(), entry);
      Set<String> extras =
          next.extras().stream().map(PackageName::hyphenated).collect(Collectors.toSet());
      List<Requirement> needs =
          new ArrayList<>(Poetry.requirements(entry.get("dependencies"), false));
      entry
          .get("extras")
          .fields()
          .forEach(
              (extra, names) ->
                  needs.addAll(
                      extras.contains(PackageName.hyphenated(extra))
                          ? Poetry.optional(entry.get("dependencies"), names)
                          : List.of()));
      pending.addAll(holding(needs, extras));
    }
    // Format 1.0 has markers on the packages too.
    return reached.values().stream()
        .filter(
            entry -> {
              Marker marker = Pep508.parseMarker(entry.get("marker"));
              return marker.holds(python, marker.extras().collect(Collectors.toSet()));
            })
        .toList();
  }

  private boolean runsHere(Data entry) {
    return python.meets(entry.get("python-versions").text());
  }

  private List<Requirement> holding(List<Requirement> requirements, Set<String> extras) {
    return requirements.stream()
        .filter(requirement -> requirement.marker().holds(python, extras))
        .toList();
  }

  private Lock.Entry entry(Data entry) {
    String name = entry.required("name");
    String version = entry.required("version");
    Data source = entry.get("source");
    Data files =
        entry.get("files").isPresent() ? entry.get("files") : file.get("metadata", "files", name);
    List<String> hashes =
        Stream.concat(
                files.items().stream()
                    .filter(one -> !one.get("file").text().endsWith(".whl"))
                    .map(one -> one.get("hash").text()),
                file.get("metadata", "hashes", name).texts().stream())
            .toList();
    String url = source.get("url").text();
    String directory = source.get("subdirectory").text();
    String revision =
        source
            .get(source.get("resolved_reference").isPresent() ? "resolved_reference" : "reference")
            .text();
    return switch (source.get("type").text()) {
      case "git" ->
          Lock.Entry.located(
              name, version, Address.ofRepository("git", url, revision, directory), List.of());
      case "directory", "file", "url" ->
          Lock.Entry.located(name, version, Address.ofFile(url, directory), hashes);
      default ->
          Lock.Entry.indexed(
              name, version, url, "", files.items().isEmpty() && hashes.isEmpty() ? null : hashes);
    };
  }

  private static String keyOf(Data entry) {
    return PackageName.hyphenated(entry.required("name"));
  }
}
