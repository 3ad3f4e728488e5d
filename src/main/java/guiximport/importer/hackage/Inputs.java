package guiximport.importer.hackage;

import guiximport.catalog.Catalog;
import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SystemInputs;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds what a package's components need to its release. */
final class Inputs {
  private static final Map<String, String> TOOLS = Table.pairs(Inputs.class, "tools.tsv");

  private Inputs() {}

  /** The dependencies on other Haskell packages. */
  static List<Dependency> haskell(Configuration configuration, Catalog catalog) {
    CabalFile cabal = configuration.cabal();
    Set<String> own = new HashSet<>(List.of(cabal.name()));
    cabal.sections("library").forEach(library -> own.add(library.label()));
    List<Dependency> dependencies = new ArrayList<>();
    for (Component component : configuration.components()) {
      for (String field :
          List.of("build-depends", "setup-depends", "build-tool-depends", "build-tools")) {
        Role role = role(component, field.equals("build-depends") ? Role.LINK : Role.BUILD);
        for (Requirement need : component.requirements(field)) {
          String name = field.equals("build-tools") ? TOOLS.get(need.name()) : need.name();
          if (name != null && !own.contains(name) && !configuration.ghc().provides(name)) {
            Dependency dependency =
                Dependency.upstream(name, role, need.constraint(), evidence(component, field));
            dependencies.add(
                field.startsWith("build-tool") ? asProgram(dependency, catalog) : dependency);
          }
        }
      }
    }
    return dependencies;
  }

  /** Guix has some tools twice, as a library and as a program; a build tool means the program. */
  private static Dependency asProgram(Dependency tool, Catalog catalog) {
    return catalog
        .find(tool.name())
        .filter(entry -> entry.identity().equals(PackageName.identity("hackage", tool.name())))
        .map(entry -> Dependency.system(entry.variable(), tool.role(), tool.evidence()))
        .orElse(tool);
  }

  /** Adds the C libraries and the tools that are not Haskell's. */
  static void addSystem(Release.Builder release, Configuration configuration, Catalog catalog) {
    Set<String> ownPrograms =
        configuration.cabal().sections("executable").stream()
            .map(Stanza.Section::label)
            .collect(Collectors.toSet());
    for (Component component : configuration.components()) {
      Map<String, List<String>> named = new LinkedHashMap<>();
      named.put(
          "pkgconfig-depends",
          component.requirements("pkgconfig-depends").stream().map(Requirement::name).toList());
      named.put("extra-libraries", component.words("extra-libraries"));
      named.put(
          "build-tools",
          component.requirements("build-tools").stream()
              .map(Requirement::name)
              .filter(
                  name ->
                      !TOOLS.containsKey(name)
                          && !ownPrograms.contains(name)
                          && !configuration.ghc().provides(name))
              .toList());
      if (!component.requirements("pkgconfig-depends").isEmpty()) {
        release.dependency(
            Dependency.system(
                "pkg-config",
                role(component, Role.BUILD),
                evidence(component, "pkgconfig-depends")));
      }
      named.forEach(
          (field, names) ->
              names.stream()
                  .filter(name -> !NativeLibraries.isImplicit(name))
                  .forEach(
                      name ->
                          SystemInputs.find(
                                  catalog, name, name + " in " + evidence(component, field))
                              .ifPresentOrElse(
                                  input ->
                                      release.dependency(
                                          input.withRole(
                                              role(
                                                  component,
                                                  field.equals("build-tools")
                                                      ? Role.BUILD
                                                      : input.role()))),
                                  () ->
                                      release.notes(
                                          SystemInputs.unmapped(name + " (" + field + ")")))));
    }
  }

  /** A test suite is compiled, so it cannot start without any one of its dependencies. */
  private static Role role(Component component, Role usual) {
    return component.kind() == Component.Kind.TEST_SUITE ? Role.TEST_RUNNER : usual;
  }

  private static String evidence(Component component, String field) {
    return (field + " of the " + component.kind().keyword + " " + component.name()).strip();
  }
}
