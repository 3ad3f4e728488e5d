package guiximport.importer.pypi;

import guiximport.text.Cursor;
import guiximport.text.Data;
import guiximport.text.Toml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What a pyproject.toml says, by PEPs 518, 621, 639 and 735 and in the tables of common tools. */
record PyProject(Data root) {
  static final PyProject NONE = new PyProject(Data.absent());

  static PyProject parse(String text) {
    return text.isBlank() ? NONE : new PyProject(Toml.parse(text));
  }

  /** Empty if the file names no build system, which means setuptools. */
  List<Requirement> buildRequirements() {
    return Pep508.parseAll(root.get("build-system", "requires").texts());
  }

  Metadata metadata() {
    Data project = root.get("project");
    Map<String, String> urls = new LinkedHashMap<>();
    project.get("urls").fields().forEach((label, url) -> urls.put(label, url.text()));
    return new Metadata(
        project.get("name").text(),
        project.get("version").text(),
        project.get("description").text(),
        "",
        "",
        project.get("license").text(),
        project.get("license", "text").text(),
        project.get("classifiers").texts(),
        project.get("keywords").texts(),
        Metadata.links("", urls),
        project.get("requires-python").text(),
        null);
  }

  /** The development groups of every tool, by name. */
  Map<String, List<Requirement>> groups() {
    Map<String, List<Requirement>> groups =
        new LinkedHashMap<>(Poetry.groups(root.get("tool", "poetry")));
    BiConsumer<String, List<String>> add =
        (name, lines) ->
            groups.merge(
                name,
                lines.stream().flatMap(line -> PipFile.inManifest(line).stream()).toList(),
                (one, other) -> Stream.concat(one.stream(), other.stream()).toList());
    root.get("dependency-groups")
        .fields()
        .keySet()
        .forEach(name -> add.accept(name, group(name, new HashSet<>(), 0)));
    root.get("tool", "pdm", "dev-dependencies")
        .fields()
        .forEach((name, list) -> add.accept(name, list.texts()));
    root.get("tool", "hatch", "envs")
        .fields()
        .forEach(
            (name, env) ->
                add.accept(
                    name.equals("default") ? "dev" : name.replace("hatch-", ""),
                    Stream.concat(
                            env.get("dependencies").texts().stream(),
                            env.get("extra-dependencies").texts().stream())
                        .toList()));
    add.accept("dev", root.get("tool", "uv", "dev-dependencies").texts());
    return groups;
  }

  private List<String> group(String name, Set<String> seen, int depth) {
    List<String> lines = new ArrayList<>();
    for (Data item :
        seen.add(name) && depth < Cursor.MAX_DEPTH
            ? root.get("dependency-groups", name).items()
            : List.<Data>of()) {
      lines.addAll(
          item.get("include-group").isPresent()
              ? group(item.get("include-group").text(), seen, depth + 1)
              : item.texts());
    }
    return lines;
  }

  Data pytest() {
    return root.get("tool", "pytest", "ini_options").isPresent()
        ? root.get("tool", "pytest", "ini_options")
        : root.get("tool", "pytest");
  }
}
