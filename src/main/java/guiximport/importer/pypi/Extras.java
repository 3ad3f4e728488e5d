package guiximport.importer.pypi;

import guiximport.importer.Query;
import guiximport.model.ImportException;
import guiximport.model.Limits;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Evaluates markers, and replaces {@code foo[bar]} with foo and what its extra bar needs. */
record Extras(Registry registry, Python python, Consumer<String> warnings) {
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

  private Map<String, List<Requirement>> extrasOf(Requirement requirement) {
    try {
      Project project = registry.project(requirement.name());
      String version =
          project.choose(Query.within(requirement.name(), requirement.constraint()), () -> python);
      return byName(registry.requirements(project, version), python);
    } catch (ImportException e) {
      if (!(e.problem() instanceof Problem.NoSuchPackage
          || e.problem() instanceof Problem.NoSuchVersion)) {
        throw e;
      }
      warnings.accept(
          "cannot tell what "
              + requirement.name()
              + "["
              + String.join(",", requirement.extras())
              + "] needs, as PyPI has no fitting release");
      return Map.of();
    }
  }
}
