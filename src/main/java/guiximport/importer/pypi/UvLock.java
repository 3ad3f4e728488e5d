package guiximport.importer.pypi;

import guiximport.text.Data;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads uv.lock. Its markers are on the edges, so the graph is walked from the workspace's members.
 */
final class UvLock {
  private static final List<String> DIRECTORIES =
      List.of("editable", "directory", "virtual", "path");
  private static final List<String> OPTIONAL = List.of("optional-dependencies", "dev-dependencies");

  private final Python python;
  private final Map<String, List<Data>> packages;
  private final Set<String> active = new HashSet<>();
  private final Deque<Data> edges = new ArrayDeque<>();
  private final Set<Data> reached = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Data> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private UvLock(List<Data> all, Python python) {
    this.python = python;
    this.packages = all.stream().collect(Collectors.groupingBy(entry -> entry.required("name")));
  }

  static Lock read(Data file, Python guix, Set<String> chosen) {
    Lock.requireVersion(file, "version", 1);
    if (file.get("distribution").isPresent()) {
      throw file.get("distribution")
          .error("expected [[package]], found [[distribution]] of uv before 0.3");
    }
    List<String> doubts = new ArrayList<>();
    Python python = Lock.pythonFor(guix, file.get("requires-python").text(), doubts);
    Lock.checkPlatforms(file.get("supported-markers"), python, doubts);
    List<Data> all = file.get("package").items();
    UvLock graph = new UvLock(all, python);
    Set<String> groups = new TreeSet<>();
    Data manifest = file.get("manifest");
    for (Data entry : all) {
      if (manifest.get("members").texts().contains(entry.required("name"))
          || directoryOf(entry).equals(".")) {
        graph.reach(entry);
        OPTIONAL.forEach(
            kind -> graph.choose(entry.required("name"), entry.get(kind), chosen, groups));
      }
    }
    // A script, or a workspace whose root is no project, has its needs here.
    graph.follow(manifest.get("requirements"));
    graph.choose("", manifest.get("dependency-groups"), chosen, groups);
    boolean rootless = graph.reached.isEmpty() && graph.edges.isEmpty();
    graph.walk();
    return new Lock(
        all.stream()
            .filter(
                entry ->
                    (rootless || graph.reached.contains(entry))
                        && !entry.get("source", "virtual").isPresent())
            .map(UvLock::entry)
            .toList(),
        groups,
        doubts);
  }

  private void choose(String member, Data lists, Set<String> chosen, Set<String> groups) {
    lists
        .fields()
        .forEach(
            (name, list) -> {
              groups.add(name);
              if (chosen.contains(name)) {
                // This is how markers speak of extras and groups that exclude each other.
                Stream.of("extra", "group")
                    .forEach(
                        kind ->
                            active.add(kind + "-" + member.length() + "-" + member + "-" + name));
                follow(list);
              }
            });
  }

  private void walk() {
    while (!edges.isEmpty()) {
      Data edge = edges.remove();
      if (Pep508.parseMarker(edge.get("marker")).holds(python, active)) {
        Data target = targetOf(edge);
        reach(target);
        Stream.of("extra", "extras")
            .flatMap(key -> edge.get(key).texts().stream())
            .forEach(extra -> follow(target.get("optional-dependencies", extra)));
      }
    }
  }

  private void reach(Data entry) {
    reached.add(entry);
    follow(entry.get("dependencies"));
  }

  private void follow(Data list) {
    if (followed.add(list)) {
      edges.addAll(list.items());
    }
  }

  /** An edge names a version and a source only where the name alone is ambiguous. */
  private Data targetOf(Data edge) {
    return packages.getOrDefault(edge.required("name"), List.of()).stream()
        .filter(
            entry ->
                !edge.get("version").isPresent()
                    || edge.get("version").text().equals(entry.get("version").text()))
        .filter(
            entry ->
                edge.get("source").fields().entrySet().stream()
                    .allMatch(
                        field ->
                            field
                                .getValue()
                                .text()
                                .equals(entry.get("source", field.getKey()).text())))
        .max(Comparator.comparing(this::isForThisPlatform))
        .orElseThrow(
            () ->
                edge.error("expected a [[package]] for " + edge.required("name") + ", found none"));
  }

  private boolean isForThisPlatform(Data entry) {
    return entry.get("resolution-markers").items().stream()
        .anyMatch(marker -> Pep508.parseMarker(marker).holds(python, active));
  }

  private static String directoryOf(Data entry) {
    return DIRECTORIES.stream()
        .flatMap(kind -> entry.get("source", kind).texts().stream())
        .findFirst()
        .orElse("");
  }

  private static Lock.Entry entry(Data entry) {
    String name = entry.required("name");
    Data source = entry.get("source");
    List<String> hashes = entry.get("sdist", "hash").texts();
    String git = source.get("git").text();
    if (!git.isEmpty()) {
      String commit =
          git.contains("#")
              ? git.substring(git.lastIndexOf('#') + 1)
              : Address.parameter(git, "rev");
      return Lock.Entry.located(
          name,
          entry.get("version").text(),
          Address.ofRepository(
              "git", git.split("[?#]", 2)[0], commit, Address.parameter(git, "subdirectory")),
          List.of());
    }
    String place = source.get("url").text() + directoryOf(entry);
    if (!place.isEmpty()) {
      return Lock.Entry.located(
          name,
          entry.get("version").text(),
          Address.ofFile(place, source.get("subdirectory").text()),
          hashes);
    }
    String index = source.required("registry");
    String path = entry.get("sdist", "path").text();
    return Lock.Entry.indexed(
        name,
        entry.required("version"),
        index,
        path.isEmpty() ? entry.get("sdist", "url").text() : Address.ofFile(index + "/" + path, ""),
        hashes);
  }
}
