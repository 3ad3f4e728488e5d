package guiximport.importer.elpa;

import guiximport.catalog.Catalog;
import java.util.List;
import java.util.Optional;

/** Finds the input for a feature that a package's files require. */
record Providers(Catalog catalog, Project project, Listed entry) {
  /** Empty if Emacs, the package itself or one of its stated requirements has the feature. */
  Optional<String> inputFor(String feature) {
    if (project.provides(feature)) {
      return Optional.empty();
    }
    List<String> names = Features.providersOf(feature);
    return names.stream()
        .filter(name -> isStated(name) || isInGuix(name))
        .findFirst()
        .or(() -> names.stream().findFirst())
        .filter(name -> !isStated(name));
  }

  /** The inputs that Guix is known to lack, of those that a file cannot be loaded without. */
  List<String> lackedBy(LispFile file) {
    return file.required().stream()
        .flatMap(feature -> inputFor(feature).stream())
        .filter(name -> catalog.isComplete() && !isInGuix(name))
        .distinct()
        .toList();
  }

  boolean isInGuix(String name) {
    return catalog.find(ElpaImporter.nameOf(name)).isPresent();
  }

  private boolean isStated(String name) {
    return name.equals(entry.name()) || entry.requirements().containsKey(name);
  }
}
