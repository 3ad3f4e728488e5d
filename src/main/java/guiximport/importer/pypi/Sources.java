package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which of one project's requirements do not come from PyPI. */
final class Sources {
  private final Origins origins;
  private final @Nullable SourceProject project;
  private final Data tool;
  private final Python python;
  private final Lazy<Optional<Workspace>> workspace;
  private final Lazy<Map<String, String>> members;

  private Sources(
      Origins origins, @Nullable SourceProject project, PyProject manifest, Python python) {
    this.origins = origins;
    this.project = project;
    this.tool = manifest.root().get("tool");
    this.python = python;
    Lazy<Optional<Workspace>> around =
        new Lazy<>(
            () -> Optional.ofNullable(project).flatMap(known -> Workspace.around(known, manifest)));
    this.workspace = around;
    this.members =
        new Lazy<>(() -> around.get().map(found -> found.members(python)).orElse(Map.of()));
  }

  /** An sdist counts as published wherever it lies. */
  static Sources of(Origins origins, SourceProject project, Sdist sdist) {
    return sdist.tree().has("PKG-INFO")
        ? ofPublished(origins, sdist.python())
        : new Sources(origins, project, sdist.pyproject(), sdist.python());
  }

  /** Only URLs count, since a published release cannot lean on its author's paths. */
  static Sources ofPublished(Origins origins, Python python) {
    return new Sources(origins, null, PyProject.NONE, python);
  }

  /** The requirement with its origin, if it has one. */
  Requirement locate(Requirement requirement) {
    return requirement.origin() != null
        ? requirement
        : originOf(requirement).map(requirement::from).orElse(requirement);
  }

  List<Requirement> locate(List<Requirement> requirements) {
    return requirements.stream().map(this::locate).toList();
  }

  private Optional<Origin> originOf(Requirement requirement) {
    String key = requirement.key();
    Optional<Origin> direct =
        Optional.of(requirement.url())
            .filter(
                url ->
                    !url.isEmpty()
                        && (project != null || !(Address.parse(url) instanceof Address.Local)))
            .map(url -> origins.at(url, project));
    return project == null
        ? direct
        : inTable(tool.get("uv", "sources"), key, project)
            .or(() -> direct)
            .or(() -> inTable(tool.get("poetry", "dependencies"), key, project))
            .or(
                () ->
                    workspace
                        .get()
                        .flatMap(
                            around ->
                                inTable(
                                    around.manifest().get("tool", "uv", "sources"),
                                    key,
                                    around.root())))
            .or(() -> member(key))
            .or(() -> pdmIndex(key));
  }

  private Optional<Origin> inTable(Data table, String key, SourceProject base) {
    return table.fields().entrySet().stream()
        .filter(entry -> PackageName.hyphenated(entry.getKey()).equals(key))
        .flatMap(
            entry ->
                entry.getValue().items().isEmpty()
                    ? Stream.of(entry.getValue())
                    : entry.getValue().items().stream())
        .filter(this::applies)
        .findFirst()
        .flatMap(source -> origin(source, key, base));
  }

  private boolean applies(Data source) {
    return !source.get("extra").isPresent()
        && !source.get("group").isPresent()
        && Stream.of("marker", "markers")
            .allMatch(
                field ->
                    SyntaxException.in(
                            "pyproject.toml", () -> Pep508.parseMarker(source.get(field)))
                        .holds(python, ""));
  }

  private Optional<Origin> origin(Data source, String key, SourceProject base) {
    if (source.get("workspace").isTrue()) {
      return member(key)
          .or(
              () ->
                  Optional.of(
                      Origin.unreadable(
                          "its workspace",
                          "no member of the workspace around " + base.place() + " is named " + key,
                          "give its path or URL as another operand")));
    }
    return Address.inTable(source)
        .map(address -> origins.at(address, base))
        .or(
            () ->
                Optional.of(source.get("index").text() + source.get("source").text())
                    .filter(index -> !index.isEmpty() && !index.equalsIgnoreCase("pypi"))
                    .map(Origin::index));
  }

  private Optional<Origin> member(String key) {
    return workspace
        .get()
        .flatMap(
            around ->
                Optional.ofNullable(members.get().get(key))
                    .map(
                        directory ->
                            origins.at(
                                Address.ofFile(directory.isEmpty() ? "." : directory, ""),
                                around.root())));
  }

  private Optional<Origin> pdmIndex(String key) {
    return tool.get("pdm", "source").items().stream()
        .filter(
            index ->
                index.get("include_packages").texts().stream()
                    .anyMatch(
                        glob ->
                            glob.endsWith("*")
                                ? key.startsWith(PackageName.hyphenated(glob))
                                : key.equals(PackageName.hyphenated(glob))))
        .findFirst()
        .map(index -> Origin.index(index.get("name").text()));
  }
}
