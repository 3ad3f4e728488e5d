package guiximport.importer.pypi;

import guiximport.importer.common.project.Projects;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.Toml;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Projects that uv, Hatch, PDM or Rye develop together, so that each takes the others from there.
 */
record Workspace(SourceProject root, Data manifest) {
  private static final int MAX_WILDCARDS = 4;

  /** The workspace that a project is the root or a member of. */
  static Optional<Workspace> around(SourceProject project, PyProject own) {
    Workspace itself = new Workspace(project, own.root());
    return !itself.patterns().isEmpty()
        ? Optional.of(itself)
        : Surroundings.upwards(project).stream()
            .skip(1)
            .flatMap(
                above ->
                    above
                        .text("pyproject.toml")
                        .filter(text -> text.contains("workspace") || text.contains("PROJECT_ROOT"))
                        .map(
                            text ->
                                new Workspace(
                                    above,
                                    SyntaxException.in(
                                        above.place() + "/pyproject.toml", () -> Toml.parse(text))))
                        .stream())
            .filter(workspace -> workspace.membership().test(project.pathFrom(workspace.root())))
            .findFirst();
  }

  /** The directories of its projects, by their normalised names. */
  Map<String, String> members(Python python) {
    return Surroundings.projectsIn(root, membership().or(String::isEmpty), python);
  }

  private Predicate<String> membership() {
    return anyOf(patterns())
        .and(
            anyOf(tables().flatMap(table -> table.get("exclude").texts().stream()).toList())
                .negate());
  }

  private Stream<Data> tables() {
    Data tool = manifest.get("tool");
    return Stream.concat(
            Stream.of("uv", "pdm", "rye").map(tool::get),
            tool.get("hatch", "envs").fields().values().stream())
        .map(table -> table.get("workspace"));
  }

  /** With PDM, the members are the editable paths among the development dependencies. */
  private List<String> patterns() {
    Stream<String> editable =
        Stream.of(
                manifest.get("tool", "pdm", "dev-dependencies"), manifest.get("dependency-groups"))
            .flatMap(groups -> groups.fields().values().stream())
            .flatMap(group -> group.texts().stream())
            .filter(entry -> entry.startsWith("-e "))
            .map(entry -> Address.parse(entry.substring(entry.lastIndexOf(' ') + 1)))
            .flatMap(
                address ->
                    address instanceof Address.Local local ? Stream.of(local.path()) : Stream.of());
    return Stream.concat(
            tables()
                .flatMap(table -> table.get("members").items().stream())
                .map(member -> member.text() + member.get("path").text()),
            editable)
        .toList();
  }

  private static Predicate<String> anyOf(List<String> globs) {
    List<Pattern> patterns =
        globs.stream()
            .filter(glob -> glob.chars().filter(c -> c == '*').count() <= MAX_WILDCARDS)
            .map(
                glob ->
                    Pattern.quote(Projects.normalized(glob))
                        .replace("**", "\\E.{0,200}\\Q")
                        .replace("*", "\\E[^/]*\\Q")
                        .replace("?", "\\E[^/]\\Q"))
            .map(Pattern::compile)
            .toList();
    return directory -> patterns.stream().anyMatch(pattern -> pattern.matcher(directory).matches());
  }
}
