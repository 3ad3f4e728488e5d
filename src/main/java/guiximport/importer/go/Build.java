package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.model.Amendment;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the arguments and inputs with which Guix builds and tests a module. */
record Build(
    Context context,
    GoMod mod,
    Origin origin,
    ModuleSource source,
    boolean needsSiblings,
    Owners owners,
    OtherModules others) {
  private static final int MOST_INPUTS_ASKED = 20;

  /** With a program, nothing else is installed. */
  void addTo(Release.Builder release, Optional<Program> program) {
    String path = owners.modulePath();
    Pruning pruning = new Pruning(path, origin, source, needsSiblings);
    addPlaces(release, program);
    Map<String, String> untested = new HashMap<>();
    ModuleSource kept = context.tests() ? withoutExamples(release, pruning, untested) : source;
    Optional<String> directory = program.map(Program::directory);
    TestScope scope =
        context.tests()
            ? TestScope.of(
                kept, new ImportGraph(path, kept, directory, file -> true), owners, untested)
            : new TestScope(Set.of(), new TreeMap<>());
    ImportGraph graph =
        new ImportGraph(path, kept.without(untested.keySet()), directory, scope::covers);
    new Inputs(owners, graph, program.isPresent(), context).addTo(release, mod, source);
    List<String> imports =
        graph.uses(GoFile::imports).entrySet().stream()
            .filter(
                use ->
                    !use.getValue().role().isTest()
                        || (context.tests() && use.getValue().role() == Role.TEST_RUNNER))
            .map(Map.Entry::getKey)
            .filter(name -> owners.isExternal(name) && !owners.isForeign(name))
            .toList();
    new InputEmbeds(owners, others::source).addTo(release, imports);
    Set<String> direct =
        imports.stream()
            .map(owners::moduleOf)
            .filter(module -> !module.equals(path))
            .collect(Collectors.toCollection(TreeSet::new));
    pruning.addTo(
        release,
        Stream.concat(
                direct.stream(),
                owners.requirements().stream().map(require -> require.module().path()))
            .toList());
    cycle(direct).map(pruning::ofOwnCopy).ifPresent(release::amend);
    if (context.tests()) {
      addTests(release, kept.built(), scope, program);
    }
    warnOfMissingEmbeds(release, kept);
  }

  private void addPlaces(Release.Builder release, Optional<Program> program) {
    String path = owners.modulePath();
    if (program.isPresent()) {
      release.amend(
          Amendment.argument(
              "install-source?", Sexp.bool(false), program.get().importPath() + " is a program"));
    } else if (!source.files().isEmpty() && source.rootPackage().isEmpty()) {
      release.amend(
          Amendment.argument(
              "skip-build?", Sexp.bool(true), "there is no package at the module's root"));
    }
    String importPath = program.map(Program::importPath).orElse(path);
    release.argument("import-path", Sexp.text(importPath));
    origin
        .unpackPath(path)
        .filter(root -> !root.equals(importPath))
        .ifPresent(root -> release.argument("unpack-path", Sexp.text(root)));
    origin.setUp().accept(release);
    boolean rootIsProgram =
        source.rootPackage().stream().anyMatch(file -> file.packageName().equals("main"));
    program
        .or(() -> rootIsProgram ? Optional.of(new Program(path, "")) : Optional.empty())
        .flatMap(Program::renaming)
        .ifPresent(release::amend);
  }

  /** Examples whose files the tests may read stay in the source, and are only left untested. */
  private ModuleSource withoutExamples(
      Release.Builder release, Pruning pruning, Map<String, String> untested) {
    Examples examples = Examples.find(source, owners);
    Set<String> mentioned =
        source.without(examples.paths()).files().values().stream()
            .flatMap(file -> file.code().pathElements().stream())
            .collect(Collectors.toSet());
    List<String> removed = new ArrayList<>();
    for (String path : examples.paths()) {
      if (mentioned.contains(path.substring(path.lastIndexOf('/') + 1))) {
        untested.put(path, examples.reason());
      } else {
        removed.add(path);
      }
    }
    if (!removed.isEmpty()) {
      release.amend(
          Amendment.of(pruning.phase("remove-examples", removed), examples.reason()).forTests());
    }
    return source.without(removed);
  }

  private void addTests(
      Release.Builder release,
      NavigableMap<String, GoFile> built,
      TestScope scope,
      Optional<Program> program) {
    List<String> patterns =
        scope.patterns().stream()
            .map(pattern -> program.map(found -> found.relative(pattern)).orElse(pattern))
            .toList();
    if (!scope.excluded().isEmpty()) {
      release.amend(
          Amendment.items("test-subdirs", patterns, scope.excluded().firstEntry().getValue())
              .commented("The other packages need more inputs.")
              .forTests());
    } else if (!patterns.equals(List.of("..."))) {
      release.amend(
          Amendment.items("test-subdirs", patterns, "the program is only a part of the module")
              .forTests());
    }
    Vet.firstFault(owners.modulePath(), built, scope::covers)
        .ifPresent(
            finding ->
                release.amend(
                    Amendment.testFlags(
                            List.of("-vet=off"),
                            finding.file() + ":" + finding.line() + " has " + finding.fault())
                        .commented("Vet rejects " + finding.fault() + ".")));
    built.forEach(
        (path, file) -> {
          if (ModuleSource.isTest(path) && scope.covers(path)) {
            TestNeeds.addTo(release, path, file);
          }
        });
    if (source.unread() > 0) {
      release.evidence(
          "test-flags",
          source.unread() + " files were not read past their imports, so vet may reject more");
    }
  }

  /** Why an input would bring along the version of this module that Guix has already. */
  private Optional<String> cycle(Set<String> inputs) {
    String path = owners.modulePath();
    if (context.catalog().find(ModulePaths.name(path)).isEmpty()
        || inputs.stream().anyMatch(input -> ModulePaths.contains(path, input))) {
      return Optional.empty();
    }
    return inputs.stream()
        .filter(input -> !owners.isLacking(input))
        .limit(MOST_INPUTS_ASKED)
        .filter(
            input ->
                others.goMod(owners.resolved(input)).stream()
                    .flatMap(other -> other.requires().stream())
                    .anyMatch(require -> require.module().path().equals(path)))
        .findFirst()
        .map(input -> "the go.mod of " + input + " requires " + path + " in turn");
  }

  private void warnOfMissingEmbeds(Release.Builder release, ModuleSource kept) {
    kept.built().entrySet().stream()
        .flatMap(
            file ->
                file.getValue().code().embeds().stream()
                    .filter(
                        pattern ->
                            Embeds.files(source.tree(), ModulePaths.parent(file.getKey()), pattern)
                                .isEmpty())
                    .map(
                        pattern ->
                            file.getKey()
                                + " embeds "
                                + pattern
                                + ", which the source lacks; a phase must generate it"))
        .findFirst()
        .ifPresent(release::warn);
  }
}
