package guiximport.importer.gem;

import guiximport.model.Dependency;
import guiximport.model.SourceTree;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the gem for a path that a project's Rakefile or tests require. */
final class Providers {
  private final String self;
  private final Set<String> runtime;
  private final Set<String> development;
  private final Predicate<String> isLacked;
  private final Set<String> own = new HashSet<>();

  /** {@code isLacked} says whether Guix is known not to have a gem. */
  Providers(String self, Gemspec spec, SourceTree tree, Predicate<String> isLacked) {
    this.self = self;
    this.runtime = spec.runtime().stream().map(Dependency::name).collect(Collectors.toSet());
    this.development = Set.copyOf(spec.development());
    this.isLacked = isLacked;
    // Helpers put directories of their own choosing on the load path.
    for (String path : tree.matching(".*\\.(rb|c)")) {
      String stem = path.substring(0, path.lastIndexOf('.'));
      own.add(stem);
      for (int slash = stem.indexOf('/');
          slash >= 0;
          slash = path.startsWith("lib/") ? -1 : stem.indexOf('/', slash + 1)) {
        own.add(stem.substring(slash + 1));
      }
    }
  }

  boolean isOwn(String feature) {
    return own.contains(feature.replaceFirst("\\.(rb|so)$", ""));
  }

  /** Empty if Ruby, the gem itself or one of its run-time dependencies has the path. */
  Optional<String> gemFor(String feature) {
    List<String> names = Features.providersOf(feature);
    if (names.isEmpty() || (isOwn(feature) && !Features.isForDevelopers(names.get(0)))) {
      return Optional.empty();
    }
    return names.stream()
        .filter(name -> isStated(name) || development.contains(name) || !isLacked(name))
        .findFirst()
        .or(() -> Optional.of(names.get(0)))
        .filter(name -> !isStated(name) && !(isOwn(feature) && feature.startsWith(self)));
  }

  boolean isLacked(String gem) {
    return isLacked.test(gem);
  }

  private boolean isStated(String name) {
    return name.equals(self) || runtime.contains(name);
  }
}
