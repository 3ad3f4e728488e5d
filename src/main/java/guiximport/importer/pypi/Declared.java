package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.importer.common.project.Projects;
import guiximport.text.Credentials;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers the requirements that manifests state, and what could not be read of them. */
final class Declared {
  /** The end of a requirement with its indented notes, such as {@code # via pytest}. */
  private static final Pattern ENTRY_BREAK = Pattern.compile("\n(?=\\S)");

  /** A file that may list requirements, such as {@code deps/base.txt} or {@code REQUIREMENTS}. */
  private static final Pattern LIST_FILE =
      Pattern.compile(
          "(?i)(?!(?:.*/)?(?:readme|licen[cs]e|change|version|manifest))(?:.*\\.(?:txt|in|pip)|[^.]*(?:req|dep)[^.]*)");

  /** The project itself in one of its lists, as in {@code -e .[test]}. */
  private static final Pattern ITSELF = Pattern.compile("\\./?(\\[.*)?");

  private record Gap(Marker condition, String text) {}

  private final NamedFiles files;
  private final List<Requirement> requirements = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();

  Declared(NamedFiles files) {
    this.files = files;
  }

  List<Requirement> requirements() {
    return List.copyOf(requirements);
  }

  /** What may hide a requirement of the project with these extras, each as a clause. */
  List<String> gaps(Python python, Set<String> extras) {
    return gaps.stream()
        .filter(gap -> gap.condition().holds(python, extras))
        .map(Gap::text)
        .distinct()
        .toList();
  }

  void gap(Marker condition, String text) {
    gaps.add(new Gap(condition, Credentials.removed(text)));
  }

  void add(List<Requirement> more, Marker condition) {
    more.forEach(requirement -> requirements.add(requirement.when(condition)));
  }

  void lines(List<String> lines, Marker condition, String where) {
    for (String line :
        lines.stream().flatMap(String::lines).map(PipFile::withoutComment).toList()) {
      List<Requirement> parsed = Pep508.parseAll(List.of(line));
      add(parsed, condition);
      if (!line.isBlank() && Pep508.attempt(line).isEmpty()) {
        gap(
            condition,
            where
                + " lists '"
                + line.strip()
                + "', "
                + (parsed.isEmpty()
                    ? "which is no requirement"
                    : "whose version or marker is malformed"));
      }
    }
  }

  /** An argument of {@code setup}, whose computed parts may be read from a file. */
  void value(Value value, Marker condition, String argument) {
    lines(value.texts(), condition, "setup.py");
    value.members().stream()
        .distinct()
        .forEach(
            item -> {
              if (item instanceof Value.Unknown unknown) {
                files
                    .spelledBy(unknown.clues(), LIST_FILE.asMatchPredicate())
                    .ifPresentOrElse(
                        file -> file(file, condition, "setup.py"),
                        () ->
                            gap(
                                condition,
                                "setup.py computes "
                                    + argument
                                    + " with '"
                                    + unknown.code()
                                    + "'"));
              }
            });
  }

  /** A pip file, with those that it includes. */
  void file(String file, Marker condition, String namedBy) {
    Set<String> seen = new HashSet<>();
    for (Deque<String> pending = new ArrayDeque<>(List.of(file)); !pending.isEmpty(); ) {
      String path = Projects.normalized(pending.remove());
      Optional<String> text = seen.add(path) ? directIn(path) : Optional.of("");
      if (text.isEmpty()) {
        gap(condition, namedBy + " leads to " + path + ", which is not in the project");
      }
      for (PipFile.Line line : PipFile.parse(text.orElse(""))) {
        if (line instanceof PipFile.Wanted wanted) {
          add(List.of(wanted.requirement()), condition);
        } else if (line instanceof PipFile.Include include && !include.constraints()) {
          pending.add(Projects.directoryOf(path) + include.file());
        } else if (line instanceof PipFile.Location place
            && !ITSELF.matcher(place.location()).matches()) {
          place
              .named()
              .ifPresentOrElse(
                  named -> add(List.of(named), condition),
                  () ->
                      gap(
                          condition.and(place.marker()),
                          path + " lists " + place.location() + " without a name"));
        } else if (line instanceof PipFile.Invalid invalid) {
          gap(condition, requireNonNullElse(invalid.error().in(path).getMessage(), path));
        }
      }
    }
  }

  /** What pip-compile wrote lists indirect requirements too; its input does not. */
  private Optional<String> directIn(String path) {
    String input = path.replaceFirst("\\.txt$", ".in");
    return files.tree().has(input)
        ? files.text(input)
        : files.text(path).map(Declared::withoutIndirect);
  }

  private static String withoutIndirect(String text) {
    return Stream.of(ENTRY_BREAK.split(text))
        .filter(
            entry ->
                !entry.contains("# via")
                    || Stream.of(" -r ", "(pyproject.toml)", "(setup.").anyMatch(entry::contains))
        .collect(joining("\n"));
  }
}
