package guiximport.importer.npm;

import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Sorts a package's dependencies into inputs and those that the build must be told to forget.
 *
 * @param foreign the inputs that no registry has, with what is written of their sources
 * @param keepsOptional whether an optional dependency is among the inputs
 */
record Requirements(
    List<Dependency> inputs,
    NavigableSet<String> dropped,
    Map<String, String> foreign,
    boolean keepsOptional) {
  static final List<String> TABLES =
      List.of("peerDependencies", "dependencies", "optionalDependencies");

  /** Those that are known to be inputs without asking the registry anything more. */
  static List<Dependency> certain(Manifest manifest) {
    Set<String> optional = manifest.table("optionalDependencies").keySet();
    return manifest.table("dependencies").entrySet().stream()
        .filter(entry -> !optional.contains(entry.getKey()) && !manifest.bundles(entry.getKey()))
        .flatMap(entry -> specifier(entry).stream())
        .map(specifier -> specifier.dependency("listed in dependencies"))
        .toList();
  }

  static Requirements of(String self, Manifest manifest, Registry registry) {
    List<Dependency> inputs = new ArrayList<>(certain(manifest));
    NavigableSet<String> dropped = new TreeSet<>();
    Map<String, String> optional = manifest.table("optionalDependencies");
    Map<String, String> plain = manifest.table("dependencies");
    plain.keySet().removeAll(optional.keySet());

    boolean keepsOptional = false;
    for (Map.Entry<String, String> entry : optional.entrySet()) {
      if (!manifest.bundles(entry.getKey())) {
        Optional<Specifier> usable =
            specifier(entry)
                .filter(
                    specifier ->
                        registry.resolve(specifier).filter(Manifest::suitsPlatform).isPresent());
        usable.ifPresentOrElse(
            specifier -> inputs.add(specifier.dependency("optional, and made for this platform")),
            () -> dropped.add(entry.getKey()));
        keepsOptional |= usable.isPresent();
      }
    }
    for (Map.Entry<String, String> entry : manifest.table("peerDependencies").entrySet()) {
      if (!plain.containsKey(entry.getKey()) && !optional.containsKey(entry.getKey())) {
        // A peer that depends on this package is its host: it will be there, and would close a
        // cycle.
        specifier(entry)
            .filter(
                specifier ->
                    !manifest.get("peerDependenciesMeta", entry.getKey(), "optional").isTrue()
                        && registry
                            .resolve(specifier)
                            .filter(peer -> peer.table("dependencies").containsKey(self))
                            .isEmpty())
            .ifPresentOrElse(
                specifier -> inputs.add(specifier.dependency("listed in peerDependencies")),
                () -> dropped.add(entry.getKey()));
      }
    }
    Map<String, String> foreign = new TreeMap<>();
    for (String table : TABLES) {
      for (Map.Entry<String, String> entry : manifest.table(table).entrySet()) {
        String name = entry.getKey();
        if (!manifest.bundles(name)
            && specifier(entry).isEmpty()
            && !manifest.get("peerDependenciesMeta", name, "optional").isTrue()) {
          foreign.put(name, entry.getValue());
          dropped.remove(name);
          keepsOptional |= optional.containsKey(name);
          inputs.add(Dependency.upstream(name, Role.LINK, Constraint.ANY, "listed in " + table));
        }
      }
    }
    return new Requirements(inputs, dropped, foreign, keepsOptional);
  }

  private static Optional<Specifier> specifier(Map.Entry<String, String> entry) {
    return Specifier.parse(entry.getKey() + "@" + entry.getValue());
  }
}
