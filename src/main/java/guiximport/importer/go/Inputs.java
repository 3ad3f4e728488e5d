package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.importer.common.Semver;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a module's inputs from its imports.
 *
 * @param program whether only a program is installed, so that nothing need be propagated
 */
record Inputs(Owners owners, ImportGraph graph, boolean program, Context context) {
  private static final Set<String> NATIVE = Table.words(Inputs.class, "native-modules.txt");

  /** The source is all of it, whatever the graph leaves out. */
  void addTo(Release.Builder release, GoMod mod, ModuleSource source) {
    Map<String, ImportGraph.Use> modules = new TreeMap<>();
    graph
        .uses(GoFile::imports)
        .forEach(
            (path, use) -> {
              if (!owners.isExternal(path) || (use.role().isTest() && !context.tests())) {
                return;
              }
              if (owners.isForeign(path)) {
                release.comment(
                    use.role().field(),
                    use.file() + " imports " + path + ", which only serves other systems.");
              } else {
                modules.merge(owners.moduleOf(path), use, ImportGraph::stronger);
              }
            });
    modules.forEach((path, use) -> add(release, path, use.role(), "imported by " + use.file()));
    addUnexplained(release, mod, source, modules.keySet());
    graph.uses(GoFile::cgo).forEach((line, use) -> release.dependencies(Cgo.inputs(line, use)));
    graph
        .uses(GoFile::headers)
        .forEach(
            (header, use) ->
                Cgo.inputOfHeader(header, use, source.tree()).ifPresent(release::dependency));
  }

  /** Where no file explains a requirement, as with code yet to be generated, go.mod is believed. */
  private void addUnexplained(
      Release.Builder release, GoMod mod, ModuleSource source, Set<String> added) {
    Set<String> explained =
        Stream.concat(
                mod.tools().stream(),
                source.files().values().stream().flatMap(file -> file.imports().stream()))
            .distinct()
            .filter(ModulePaths::isRemote)
            .flatMap(path -> owners.stated(path).stream())
            .collect(Collectors.toSet());
    for (GoMod.Require require : owners.requirements()) {
      String path = require.module().path();
      if (!require.indirect() && !explained.contains(path) && !owners.isForeign(path)) {
        add(
            release,
            path,
            program ? Role.LINK : Role.RUN,
            "required by go.mod, though no file imports it");
      } else if (!require.indirect() && !added.contains(path) && context.tests()) {
        release.evidence(
            ModulePaths.name(path).guix(),
            "left out, as a default build on GNU/Linux does not import it");
      }
    }
  }

  private void add(Release.Builder release, String module, Role role, String evidence) {
    GoMod.Coordinate target = owners.resolved(module);
    Role placed = !role.isTest() && NATIVE.contains(target.path()) ? Role.BUILD : role;
    if (!target.path().equals(module)) {
      release.comment(placed.field(), "go.mod replaces " + module + " with " + target.path() + ".");
    }
    release.dependency(
        Dependency.upstream(
            target.path(),
            placed,
            Semver.parse(target.version()).isPresent()
                ? ModuleVersions.constraint(target.version(), context.pinVersions())
                : Constraint.ANY,
            evidence));
  }
}
