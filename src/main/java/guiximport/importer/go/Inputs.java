package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.importer.common.Semver;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a module's inputs from its imports, with go.mod to say which module has which package.
 *
 * @param moduleOf names the module of a package that go.mod does not account for
 */
record Inputs(
    String modulePath,
    GoMod mod,
    ModuleSource source,
    Context context,
    UnaryOperator<String> moduleOf) {
  private static final Set<String> NATIVE = Table.words(Inputs.class, "native-modules.txt");

  private static final Set<String> FOREIGN = Table.words(Inputs.class, "foreign-packages.txt");

  void addTo(Release.Builder release) {
    Map<String, GoMod.Require> required = new TreeMap<>();
    mod.requires().forEach(require -> required.put(require.module().path(), require));
    ImportGraph graph = new ImportGraph(modulePath, source);
    Map<String, ImportGraph.Use> modules = new TreeMap<>();
    graph
        .uses(GoFile::imports)
        .forEach(
            (path, use) -> {
              if (!ModulePaths.isRemote(path)
                  || graph.provides(path)
                  || (use.role().isTest() && !context.tests())) {
                return;
              }
              if (isForeign(path) && !isForeign(modulePath)) {
                release.comment(
                    use.role().field(),
                    use.file() + " imports " + path + ", which only serves other systems.");
              } else {
                modules.merge(
                    owner(path, required.keySet()).orElseGet(() -> moduleOf.apply(path)),
                    use,
                    ImportGraph::stronger);
              }
            });
    modules.forEach(
        (path, use) ->
            add(
                release,
                required.containsKey(path)
                    ? required.get(path).module()
                    : new GoMod.Coordinate(path, ""),
                use.role(),
                "imported by " + use.file()));

    // Where no file explains a requirement, as with code that is yet to be generated, go.mod is
    // believed.
    Set<String> explained =
        Stream.concat(
                mod.tools().stream(),
                source.files().values().stream().flatMap(file -> file.imports().stream()))
            .distinct()
            .filter(ModulePaths::isRemote)
            .flatMap(path -> owner(path, required.keySet()).stream())
            .collect(Collectors.toSet());
    required.forEach(
        (path, require) -> {
          if (!require.indirect() && !explained.contains(path) && !isForeign(path)) {
            add(
                release,
                require.module(),
                Role.RUN,
                "required by go.mod, though no file imports it");
          } else if (!require.indirect() && !modules.containsKey(path) && context.tests()) {
            release.evidence(
                ModulePaths.name(path).guix(),
                "left out, as a default build on GNU/Linux does not import it");
          }
        });
    graph.uses(GoFile::cgo).forEach((line, use) -> release.dependencies(Cgo.inputs(line, use)));
  }

  private static boolean isForeign(String path) {
    return ModulePaths.prefixes(path).stream().anyMatch(FOREIGN::contains);
  }

  private Optional<String> owner(String importPath, Set<String> required) {
    List<String> owners =
        ModulePaths.prefixes(importPath).stream()
            .filter(prefix -> required.contains(prefix) || prefix.equals(modulePath))
            .toList();
    // A module may have handed one of its directories back to the module above it.
    return owners.stream()
        .filter(owner -> !owner.equals(modulePath))
        .findFirst()
        .or(() -> owners.stream().findFirst());
  }

  private void add(Release.Builder release, GoMod.Coordinate required, Role role, String evidence) {
    GoMod.Coordinate target = mod.replaced(required);
    // A directory in its place is a sibling module, whose required version is often a dummy.
    String path = target.version().isEmpty() ? required.path() : target.path();
    Role placed = !role.isTest() && NATIVE.contains(path) ? Role.BUILD : role;
    if (!path.equals(required.path())) {
      release.comment(placed.field(), "go.mod replaces " + required.path() + " with " + path + ".");
    }
    release.dependency(
        Dependency.upstream(
            path,
            placed,
            Semver.parse(target.version()).isPresent()
                ? ModuleVersions.constraint(target.version(), context.pinVersions())
                : Constraint.ANY,
            evidence));
  }
}
