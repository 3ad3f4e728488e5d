package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.source.LocalProject;
import guiximport.source.SourceProject;
import guiximport.source.UserFiles;
import guiximport.text.Cursor;
import guiximport.text.SyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user's lists ask for: pip's files with their includes, lock files and manifests. */
final class RequirementsList {
  private static final Set<String> MANIFESTS = Set.of("pyproject.toml", "setup.py", "setup.cfg");
  private static final Set<String> INDEX_OPTIONS =
      Set.of("-i", "--index-url", "--extra-index-url", "-f", "--find-links");

  private final ReleaseReader reader;
  private final Context context;
  private final Python python;
  private final Set<String> chosen;
  private final Set<String> offered = new TreeSet<>();
  private final List<Requirement> wanted = new ArrayList<>();
  private final List<Requirement> constraints = new ArrayList<>();
  private final List<Query> locked = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  RequirementsList(ReleaseReader reader) {
    this.reader = reader;
    this.context = reader.context();
    this.python = reader.python().get();
    this.chosen =
        context.flags().values(Pypi.GROUP).stream()
            .flatMap(names -> Stream.of(names.split(",")))
            .map(PackageName::hyphenated)
            .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Reads a file, or standard input for "-". */
  void add(String name) {
    if (name.equals("-")) {
      add(
          UserFiles.read(context.host().input(), "standard input"),
          "standard input",
          context.host().directory().resolve(name));
      return;
    }
    Path file = context.host().path(name);
    if (Files.isDirectory(file) || MANIFESTS.contains(String.valueOf(file.getFileName()))) {
      addManifest(name, LocalProject.at(file));
    } else if (seen.add(false + " " + file)) {
      add(UserFiles.read(file), name, file);
    }
  }

  private void add(String text, String name, Path file) {
    Path directory = requireNonNullElse(file.getParent(), file);
    Optional<LockFormat> format = LockFormat.of(String.valueOf(file.getFileName()), text);
    if (format.isEmpty()) {
      read(text, name, directory, false);
      return;
    }
    SourceProject beside = LocalProject.at(directory);
    Supplier<PyProject> manifest =
        () ->
            SyntaxException.in(
                "pyproject.toml", () -> PyProject.parse(beside.text("pyproject.toml").orElse("")));
    Lock lock = SyntaxException.in(name, () -> format.get().read(text, manifest, python, chosen));
    locked.addAll(new LockedList(reader, name, beside).queries(lock));
    offer(name, lock.groups());
  }

  private void addManifest(String name, SourceProject project) {
    Sdist sdist = Sdist.of(project, python);
    if (MANIFESTS.stream().noneMatch(sdist.tree()::has)) {
      throw new Problem.Refused(
              "expected pyproject.toml, setup.py or setup.cfg in " + name + ", found none",
              "name the list itself")
          .exception();
    }
    Sources sources = Sources.of(reader.origins(), project, sdist);
    Declared declared = sdist.declared();
    declared
        .gaps(python, chosen)
        .forEach(gap -> context.warnings().accept("requirements may be missing: " + gap));
    List<Requirement> all = new ArrayList<>(declared.requirements());
    sdist
        .pyproject()
        .groups()
        .forEach(
            (group, list) ->
                list.forEach(requirement -> all.add(requirement.when(Marker.forExtra(group)))));
    String self = PackageName.hyphenated(sdist.name());
    List<Requirement> needs = new ArrayList<>(sources.locate(all));
    Map<String, List<Requirement>> optional = Extras.byName(needs, python);
    needs.add(Requirement.of(self).withExtras(chosen));
    reader.extras(context.warnings()).expand(needs, self, optional).stream()
        .filter(requirement -> !requirement.key().equals(self))
        .forEach(requirement -> wanted.add(requirement.withExtras(List.of())));
    offer(
        name,
        all.stream()
            .flatMap(requirement -> requirement.marker().extras())
            .collect(Collectors.toSet()));
  }

  private void offer(String file, Set<String> groups) {
    List<String> names = groups.stream().map(PackageName::hyphenated).sorted().toList();
    offered.addAll(names);
    if (chosen.isEmpty() && !names.isEmpty()) {
      context
          .warnings()
          .accept(
              file
                  + ": its extras and groups are left out unless --group names them: "
                  + String.join(", ", names));
    }
  }

  private void include(Path file, boolean constraining) {
    if (seen.size() >= Cursor.MAX_DEPTH) {
      throw new Problem.TooLarge("the list of requirements", Cursor.MAX_DEPTH + " files")
          .exception();
    }
    if (seen.add(constraining + " " + file)) {
      read(
          UserFiles.read(file),
          file.toString(),
          requireNonNullElse(file.getParent(), file),
          constraining);
    }
  }

  private void read(String text, String name, Path directory, boolean constraining) {
    for (PipFile.Line line : PipFile.parse(text)) {
      if (line instanceof PipFile.Invalid invalid) {
        throw invalid.error().in(name);
      } else if (line instanceof PipFile.Include include) {
        if (include.file().contains("://")) {
          throw new Problem.Refused(
                  name + " includes the URL " + include.file(),
                  "download it, and include the file instead")
              .exception();
        }
        include(
            directory.resolve(include.file()).normalize(), constraining || include.constraints());
      } else if (line instanceof PipFile.Option option && INDEX_OPTIONS.contains(option.name())) {
        context
            .warnings()
            .accept(name + ": " + option.name() + " is ignored; projects are looked up on PyPI");
      } else if (line instanceof PipFile.Location place
          && place.marker().holds(python, "")
          && !constraining) {
        wanted.add(located(place));
      } else if (line instanceof PipFile.Wanted entry
          && entry.requirement().marker().holds(python, "")) {
        Requirement requirement = entry.requirement();
        (constraining ? constraints : wanted)
            .add(
                requirement.url().isEmpty()
                    ? requirement
                    : requirement.from(origin(requirement.url())));
        String version = requirement.constraint().pinned();
        if (version != null && !entry.hashes().isEmpty()) {
          reader
              .requests()
              .pin(
                  requirement.key(),
                  new Requests.Pin(
                      version, new Hashes(name, Hashes.parse(entry.hashes()), false), null));
        }
      }
    }
  }

  private Requirement located(PipFile.Location place) {
    Operand.Located written = Operand.Located.parse(place.location());
    Origin origin = origin(written.place());
    return place
        .named()
        .orElse(Requirement.of(origin.description()).withExtras(written.extras()))
        .from(origin);
  }

  /** As with pip, a path is relative to the working directory, not to the file. */
  private Origin origin(String address) {
    return reader.origins().at(address, reader.origins().workingDirectory());
  }

  List<Query> queries() {
    chosen.stream()
        .filter(group -> !offered.contains(group))
        .findFirst()
        .ifPresent(
            group -> {
              throw new Problem.Usage(
                      "expected an extra or group of the list for --group, found '" + group + "'",
                      offered.isEmpty() ? "it has none" : "it has " + String.join(", ", offered))
                  .exception();
            });
    List<Requirement> all = reader.extras(context.warnings()).expand(wanted, "", Map.of());
    Set<String> keys = all.stream().map(Requirement::key).collect(Collectors.toSet());
    Map<String, Query> located = new LinkedHashMap<>();
    for (Requirement requirement : Stream.concat(all.stream(), constraints.stream()).toList()) {
      Origin origin = requirement.origin();
      if (origin != null && keys.contains(requirement.key())) {
        located.computeIfAbsent(requirement.key(), key -> query(key, origin));
      }
    }
    Map<String, Constraint> merged = new LinkedHashMap<>();
    for (Requirement requirement : all) {
      if (!Tools.isBackport(requirement.key()) && !located.containsKey(requirement.key())) {
        merged.merge(requirement.key(), requirement.constraint(), Constraint::and);
      }
    }
    constraints.forEach(
        constraint ->
            merged.computeIfPresent(
                constraint.key(), (unused, own) -> own.and(constraint.constraint())));
    List<Query> queries = new ArrayList<>(located.values());
    queries.addAll(locked);
    merged.forEach((key, constraint) -> queries.add(Query.ifMissing(key, constraint)));
    return queries;
  }

  private Query query(String key, Origin origin) {
    if (origin.isIndex()) {
      context
          .warnings()
          .accept(
              key
                  + " comes from "
                  + origin.description()
                  + "; Guix's package of that name stands in if it has one");
      return Query.ifMissing(reader.ownSources().register(key, origin), Constraint.ANY);
    }
    reader.ownSources().markListed(key);
    return origin.query();
  }
}
