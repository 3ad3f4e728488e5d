package guiximport.importer.pypi;

import guiximport.importer.Query;
import guiximport.model.ImportException;
import guiximport.model.Limits;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.source.SourceProject;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Evaluates markers, and replaces {@code foo[bar]} with foo and what its extra bar needs. */
record Extras(Registry registry, Origins origins, Python python, Consumer<String> warnings) {
  /** What each extra adds to a project's plain requirements. */
  static Map<String, List<Requirement>> byName(List<Requirement> all, Python python) {
    Map<String, List<Requirement>> extras = new TreeMap<>();
    for (Requirement requirement : all) {
      requirement
          .marker()
          .extras()
          .filter(
              extra ->
                  requirement.marker().holds(python, extra)
                      && !requirement.marker().holds(python, ""))
          .forEach(
              extra ->
                  extras
                      .computeIfAbsent(extra, unused -> new ArrayList<>())
                      .add(requirement.unconditional()));
    }
    return extras;
  }

  /** The requirements that hold. The extras of {@code self} are given, not asked for. */
  List<Requirement> expand(
      List<Requirement> requirements, String self, Map<String, List<Requirement>> ownExtras) {
    List<Requirement> found =
        new ArrayList<>(
            requirements.stream()
                .filter(requirement -> requirement.marker().holds(python, ""))
                .toList());
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < found.size() && seen.size() < Limits.GRAPH_PACKAGES; i++) {
      Requirement requirement = found.get(i);
      for (String extra : requirement.extras()) {
        if (seen.add(requirement.key() + " " + extra)) {
          found.addAll(
              (requirement.key().equals(self) ? ownExtras : extrasOf(requirement))
                  .getOrDefault(PackageName.hyphenated(extra), List.of()));
        }
      }
    }
    return found;
  }

  private Map<String, List<Requirement>> extrasAt(Origin origin, Requirement requirement) {
    try {
      SourceProject project = origin.project().get();
      Sdist sdist = Sdist.of(project, python);
      List<Requirement> all =
          Objects.requireNonNullElseGet(
              sdist.metadata().requirements(), () -> sdist.declared().requirements());
      List<Requirement> located = Sources.of(origins, project, sdist).locate(all);
      // An extra may gather others by the project's own name.
      String self = PackageName.hyphenated(sdist.name());
      return byName(
          located.stream()
              .map(
                  one ->
                      one.key().equals(self)
                          ? requirement.withExtras(one.extras()).when(one.marker())
                          : one)
              .toList(),
          python);
    } catch (ImportException | SyntaxException e) {
      return unknown(requirement, origin.description() + " cannot be read");
    }
  }

  private Map<String, List<Requirement>> unknown(Requirement requirement, String reason) {
    warnings.accept(
        "cannot tell what "
            + requirement.name()
            + "["
            + String.join(",", requirement.extras())
            + "] needs, as "
            + reason);
    return Map.of();
  }

  private Map<String, List<Requirement>> extrasOf(Requirement requirement) {
    if (requirement.origin() != null) {
      return extrasAt(requirement.origin(), requirement);
    }
    try {
      Project project = registry.project(requirement.name());
      String version =
          project.choose(Query.within(requirement.name(), requirement.constraint()), () -> python);
      return byName(registry.requirements(project, version, python), python);
    } catch (ImportException e) {
      if (!(e.problem() instanceof Problem.NoSuchPackage
          || e.problem() instanceof Problem.NoSuchVersion)) {
        throw e;
      }
      return unknown(requirement, "PyPI has no fitting release");
    }
  }
}
