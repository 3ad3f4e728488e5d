package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.importer.Query;
import guiximport.model.Constraint;
import guiximport.model.Problem;
import guiximport.source.UserFiles;
import guiximport.text.Cursor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a user's pip requirements files ask for, with their includes and constraints applied. */
final class RequirementsList {
  /** What follows the path in {@code ./gear#egg=gear} or {@code ./gear[fast]}. */
  private static final Pattern FRAGMENT_OR_EXTRAS = Pattern.compile("#.*|\\[[^/]*]$");

  private static final Set<String> INDEX_OPTIONS =
      Set.of("-i", "--index-url", "--extra-index-url", "-f", "--find-links");

  private final Context context;
  private final Python python;
  private final List<Requirement> wanted = new ArrayList<>();
  private final List<Requirement> constraints = new ArrayList<>();
  private final List<Query> located = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  RequirementsList(Context context, Python python) {
    this.context = context;
    this.python = python;
  }

  /** Reads a file, or standard input for "-". */
  void add(String name) {
    if (name.equals("-")) {
      read(
          UserFiles.read(context.host().input(), "standard input"),
          "standard input",
          context.host().directory(),
          false);
    } else {
      include(context.host().path(name), false);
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
        locate(place.location());
      } else if (line instanceof PipFile.Wanted entry
          && entry.requirement().marker().holds(python, "")) {
        if (entry.requirement().url().isEmpty()) {
          (constraining ? constraints : wanted).add(entry.requirement());
        } else {
          locate(entry.requirement().url());
        }
      }
    }
  }

  /** As with pip, a path is relative to the working directory, not to the file. */
  private void locate(String location) {
    String path =
        FRAGMENT_OR_EXTRAS.matcher(location.replaceFirst("^file:(//)?", "")).replaceFirst("");
    located.add(
        path.contains("://")
            ? Query.newest(location)
            : Query.local(path, context.host().path(path)));
  }

  List<Query> queries(Extras extras) {
    Map<String, Constraint> merged = new LinkedHashMap<>();
    for (Requirement requirement : extras.expand(wanted, "", Map.of())) {
      if (!Tools.isBackport(requirement.key())) {
        merged.merge(requirement.key(), requirement.constraint(), Constraint::and);
      }
    }
    constraints.forEach(
        constraint ->
            merged.computeIfPresent(
                constraint.key(), (unused, own) -> own.and(constraint.constraint())));
    return Stream.concat(
            located.stream(),
            merged.entrySet().stream()
                .map(entry -> Query.ifMissing(entry.getKey(), entry.getValue())))
        .toList();
  }
}
