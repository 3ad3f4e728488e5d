package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.text.Data;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Translates {@code [tool.poetry]} into standard metadata. */
final class Poetry {

  /** One bound of a range, such as {@code ^1.2}. */
  private static final Pattern CLAUSE = Pattern.compile("(\\^|~=|~|[<>=!]=|[<>=])? *(\\d[^\\s,]*)");

  private Poetry() {}

  static Metadata metadata(Data poetry) {
    Map<String, String> urls = new LinkedHashMap<>();
    Stream.of("repository", "documentation")
        .filter(key -> poetry.get(key).isPresent())
        .forEach(key -> urls.put(key, poetry.get(key).text()));
    poetry.get("urls").fields().forEach((label, url) -> urls.put(label, url.text()));
    return new Metadata(
        poetry.get("name").text(),
        poetry.get("version").text(),
        poetry.get("description").text(),
        "",
        "",
        "",
        poetry.get("license").text(),
        poetry.get("classifiers").texts(),
        poetry.get("keywords").texts(),
        Metadata.links(poetry.get("homepage").text(), urls),
        "",
        null);
  }

  static void declare(Data poetry, Declared declared) {
    declared.lines(lines(poetry.get("dependencies"), false), Marker.always(), "pyproject.toml");
    poetry
        .get("extras")
        .fields()
        .forEach(
            (extra, names) ->
                declared.add(optional(poetry.get("dependencies"), names), Marker.forExtra(extra)));
  }

  /** The optional entries of a table that an extra names. */
  static List<Requirement> optional(Data table, Data names) {
    Set<String> keys =
        Pep508.parseAll(names.texts()).stream().map(Requirement::key).collect(Collectors.toSet());
    return requirements(table, true).stream()
        .filter(requirement -> keys.contains(requirement.key()))
        .toList();
  }

  static Map<String, List<Requirement>> groups(Data poetry) {
    Map<String, List<Requirement>> groups =
        new LinkedHashMap<>(Map.of("dev", requirements(poetry.get("dev-dependencies"), false)));
    poetry
        .get("group")
        .fields()
        .forEach(
            (name, group) ->
                groups.put(
                    name,
                    Stream.concat(
                            groups.getOrDefault(name, List.of()).stream(),
                            requirements(group.get("dependencies"), false).stream())
                        .toList()));
    return groups;
  }

  static List<Requirement> requirements(Data table, boolean optional) {
    return Pep508.parseAll(lines(table, optional));
  }

  private static List<String> lines(Data table, boolean optional) {
    List<String> lines = new ArrayList<>();
    table
        .fields()
        .forEach(
            (name, value) -> {
              for (Data choice : value.items().isEmpty() ? List.of(value) : value.items()) {
                if (!name.equals("python") && choice.get("optional").isTrue() == optional) {
                  lines.add(line(name, choice));
                }
              }
            });
    return lines;
  }

  private static String line(String name, Data choice) {
    String range = choice.text() + choice.get("version").text();
    List<String> markers = new ArrayList<>(choice.get("markers").texts());
    choice
        .get("platform")
        .texts()
        .forEach(platform -> markers.add("sys_platform == '" + platform + "'"));
    choice.get("python").texts().stream()
        .filter(python -> !clauses(python).isEmpty())
        .forEach(
            python ->
                markers.add(
                    Stream.of(python.split("\\|\\|?"))
                        .map(
                            part ->
                                clauses(part).stream()
                                    .map(Poetry::pythonMarker)
                                    .collect(joining(" and ")))
                        .collect(joining(" or "))));
    // PEP 440 cannot say "or", so a union of ranges constrains nothing.
    String specifiers =
        range.contains("|")
            ? ""
            : clauses(range).stream().map(Specifier::toString).collect(joining(","));
    return name
        + "["
        + String.join(",", choice.get("extras").texts())
        + "]"
        + Address.inTable(choice).map(address -> " @ " + address + " ").orElse(specifiers)
        + (markers.isEmpty() ? "" : markers.stream().collect(joining(") and (", "; (", ")")));
  }

  private static String pythonMarker(Specifier clause) {
    return (clause.operand().split("\\.").length > 2 ? "python_full_version " : "python_version ")
        + clause.operator()
        + " '"
        + clause.operand()
        + "'";
  }

  static List<Specifier> clauses(String range) {
    List<Specifier> clauses = new ArrayList<>();
    for (Matcher clause = CLAUSE.matcher(range); clause.find(); ) {
      String operator = requireNonNullElse(clause.group(1), "=");
      List<String> release = Version.parse(clause.group(2)).map(Version::release).orElse(List.of());
      if (operator.equals("^") || operator.equals("~")) {
        int fixed =
            operator.equals("~") ? 2 : (int) release.stream().takeWhile("0"::equals).count() + 1;
        clauses.add(new Specifier(">=", clause.group(2)));
        clauses.add(
            new Specifier(
                "==",
                String.join(".", release.subList(0, Math.min(fixed, release.size()))) + ".*"));
      } else {
        clauses.add(new Specifier(operator.equals("=") ? "==" : operator, clause.group(2)));
      }
    }
    return clauses;
  }
}
