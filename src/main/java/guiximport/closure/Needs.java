package guiximport.closure;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.importer.Importer;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Role;
import guiximport.model.Site;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides which dependencies the catalog meets and which are to be imported. */
record Needs(Importer importer, Catalog catalog, Policy policy) {
  /** A dependency with its name in Guix. */
  record Need(Dependency dependency, PackageName name) {}

  boolean sideBySide() {
    return policy.pinVersions() || importer.versions() == Importer.Versions.MANY;
  }

  boolean versionsEveryVariable() {
    return policy.pinVersions() && importer.versions() == Importer.Versions.ONE_OR_ALL_NAMED;
  }

  /** Each dependency once, in its strongest role and in a fixed order, less the package itself. */
  List<Need> of(PackageName self, List<Dependency> dependencies) {
    Map<String, Need> merged = new TreeMap<>();
    for (Dependency dependency : dependencies) {
      PackageName name =
          dependency.system()
              ? new PackageName("guix:" + dependency.name(), dependency.name(), List.of())
              : importer.name(dependency.name());
      if (!name.identity().equals(self.identity())
          && (policy.tests() || !dependency.role().isTest())) {
        merged.merge(
            name.identity() + slot(dependency, dependencies),
            new Need(dependency, name),
            Needs::stronger);
      }
    }
    return List.copyOf(merged.values());
  }

  /** A package that is both linked and run by the build is listed twice, for cross-compilation. */
  static String slot(Dependency dependency, Collection<Dependency> all) {
    boolean alsoLinked =
        dependency.role() == Role.BUILD
            && all.stream()
                .anyMatch(
                    other -> other.role() == Role.LINK && other.name().equals(dependency.name()));
    return " " + dependency.output() + (alsoLinked ? " native" : "");
  }

  private static Need stronger(Need one, Need other) {
    boolean swap = other.dependency().role().compareTo(one.dependency().role()) < 0;
    Need strong = swap ? other : one;
    Dependency weak = (swap ? one : other).dependency();
    // What only the tests demand of a version must not decide what users get.
    boolean sameKind = weak.role().isTest() == strong.dependency().role().isTest();
    return sameKind
        ? new Need(
            strong
                .dependency()
                .withConstraint(strong.dependency().constraint().and(weak.constraint())),
            strong.name())
        : strong;
  }

  /** The catalog's answer: the usual version, unless only another fits. */
  Optional<Input> packaged(Need need) {
    Dependency dependency = need.dependency();
    List<Entry> entries = dependency.system() ? systemEntries(dependency) : upstreamEntries(need);
    List<Input> inputs = entries.stream().map(entry -> Input.packaged(dependency, entry)).toList();
    return inputs.stream()
        .filter(input -> input.status() == Input.Status.PACKAGED)
        .findFirst()
        .or(() -> inputs.stream().findFirst());
  }

  /**
   * Guix names some packages as programs, such as {@code ruff}. Only a home page or repository
   * tells those from strangers.
   */
  private List<Entry> upstreamEntries(Need need) {
    List<Entry> entries = catalog.versions(need.name());
    List<Entry> namesakes =
        !entries.isEmpty()
            ? List.of()
            : importer.namesakes(need.dependency().name()).stream()
                .flatMap(name -> catalog.named(name).stream())
                .filter(entry -> !entry.sites().isEmpty())
                .toList();
    if (namesakes.isEmpty()) {
      return entries;
    }
    List<Site> sites =
        importer.linksOf(need.dependency().name()).stream()
            .flatMap(url -> Site.of(url).stream())
            .toList();
    return namesakes.stream()
        .filter(entry -> entry.sites().stream().anyMatch(sites::contains))
        .toList();
  }

  private List<Entry> systemEntries(Dependency dependency) {
    return Stream.concat(
            catalog.find(dependency.name()).stream(),
            dependency.constraint().text().isEmpty()
                ? Stream.of()
                : catalog.named(dependency.name()).stream())
        .toList();
  }

  /** Whether the need calls for an import, given whether the user named its dependant. */
  boolean wantsImport(Need need, boolean requested) {
    Dependency dependency = need.dependency();
    if (dependency.system()
        || (dependency.role().isTest() && !requested)
        || !(policy.recursive() || policy.pinVersions())) {
      return false;
    }
    return packaged(need)
        .map(input -> input.status() == Input.Status.MISFIT && sideBySide())
        .orElse(policy.recursive());
  }
}
