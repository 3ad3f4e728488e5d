package guiximport.importer.cpan;

import guiximport.importer.Context;
import guiximport.importer.common.Runtimes;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns the modules that a distribution asks for into the distributions that have them. */
record Prerequisites(Context context, MetaCpan site, Release.Builder release) {
  private static final Map<String, String> CORE =
      Table.pairs(Prerequisites.class, "core-modules.tsv");
  private static final Map<String, String> UNBUILT =
      Table.pairs(Prerequisites.class, "unbuilt-modules.tsv");
  private static final Set<String> FOR_AUTHORS =
      Table.words(Prerequisites.class, "author-modules.txt");
  private static final Map<String, Role> ROLES =
      Map.of("configure", Role.BUILD, "build", Role.BUILD, "test", Role.TEST, "runtime", Role.RUN);

  void add(Distribution distribution, SourceTree tree) {
    for (Distribution.Prerequisite wanted : distribution.prerequisites()) {
      Role role = ROLES.get(wanted.phase());
      boolean required = wanted.relationship().equals("requires");
      if (role == Role.BUILD && wanted.module().startsWith("Test::")) {
        // Metadata of version 1 had no phase for tests.
        role = Role.TEST;
      }
      if (role == null
          || (role == Role.TEST && !context.tests())
          || (role != Role.RUN && FOR_AUTHORS.contains(wanted.module()))) {
        continue;
      }
      if (required) {
        resolve(wanted, role)
            .map(
                input ->
                    input.role() == Role.TEST
                        ? forTests(input, wanted.module(), new TestFiles(tree))
                        : input)
            .ifPresent(release::dependency);
      } else if (role == Role.RUN
          && wanted.relationship().equals("recommends")
          && !FOR_AUTHORS.contains(wanted.module())) {
        recommended(wanted).ifPresent(this::recommend);
      }
    }
    addBuildTools(distribution, tree);
  }

  /** Removes the tests that need a module which Guix lacks, unless all of them do. */
  private Dependency forTests(Dependency input, String module, TestFiles tests) {
    if (!context.catalog().isComplete()
        || context.catalog().find(CpanImporter.nameOf(input.name())).isPresent()) {
      return input;
    }
    List<String> files = tests.loading(module);
    if (tests.areEssential(files)) {
      return input.withRole(Role.TEST_RUNNER);
    }
    for (String file : files) {
      release.amend(
          Amendment.of(
                  Phase.after("unpack", "remove-tests", Sexp.call("delete-file", Sexp.text(file))),
                  file + " loads " + module + ", which Guix lacks")
              .commented("These tests need " + module + ".")
              .forWantOf(input.name())
              .forTests());
    }
    return input;
  }

  private Optional<Dependency> recommended(Distribution.Prerequisite wanted) {
    try {
      return resolve(wanted, Role.RUN);
    } catch (ImportException | SyntaxException e) {
      release.warn(
          "going on without the recommended "
              + wanted.module()
              + ", as MetaCPAN did not say which distribution has it");
      return Optional.empty();
    }
  }

  /** A recommendation is followed where it costs nothing, and never leads to an import. */
  private void recommend(Dependency dependency) {
    if (context
        .catalog()
        .find(CpanImporter.nameOf(dependency.name()))
        .filter(entry -> dependency.constraint().allows(entry.version()))
        .isPresent()) {
      release.dependency(dependency);
    } else {
      release.evidence(
          "propagated-inputs",
          dependency.name() + " is only recommended, and Guix has no fitting version");
    }
  }

  private Optional<Dependency> resolve(Distribution.Prerequisite wanted, Role role) {
    String module = wanted.module();
    Constraint range = PerlVersion.range(wanted.range());
    if (module.equals("perl")) {
      release.notes(
          Runtimes.check("Perl", Runtimes.version(context.catalog(), "perl", "5.36.0"), range));
      return Optional.empty();
    }
    if (UNBUILT.getOrDefault(module, module).isEmpty()) {
      if (wanted.relationship().equals("requires")) {
        release.warn("needs " + module + ", which Guix's Perl is built without");
      }
      return Optional.empty();
    }
    if (isInPerl(module) && range.allows(CORE.getOrDefault(module, ""))) {
      return Optional.empty();
    }
    String namesake = module.replace("::", "-");
    // A module that MetaCPAN does not know keeps its name, under which it is reported missing.
    String owner =
        UNBUILT.containsKey(module)
            ? UNBUILT.get(module)
            : isPackaged(namesake) ? namesake : site.distributionOf(module).orElse(namesake);
    if (owner.equals("perl")) {
      release.warn(
          "needs "
              + (module + " " + range.text()).strip()
              + ", which only comes with a newer Perl");
      return Optional.empty();
    }
    // Other modules than its namesake need not share a distribution's version.
    return Optional.of(
        Dependency.upstream(
            owner,
            role,
            owner.equals(namesake) ? range : Constraint.ANY,
            "the " + wanted.phase() + " phase " + wanted.relationship() + " " + module));
  }

  /** The distributions that by their names may have a module, the longest first. */
  static List<String> providersOf(String module) {
    List<String> parts = List.of(module.split("::"));
    return isInPerl(module)
        ? List.of()
        : IntStream.range(0, parts.size())
            .mapToObj(dropped -> String.join("-", parts.subList(0, parts.size() - dropped)))
            .toList();
  }

  private static boolean isInPerl(String module) {
    return CORE.containsKey(module) && !UNBUILT.containsKey(module);
  }

  /** Saves a request: Guix builds a package from the distribution of this very name. */
  private boolean isPackaged(String distribution) {
    PackageName name = CpanImporter.nameOf(distribution);
    return context
        .catalog()
        .find(name)
        .filter(entry -> entry.identity().equals(name.identity()))
        .isPresent();
  }

  private void addBuildTools(Distribution distribution, SourceTree tree) {
    // Module::Build left the core after many scripts were written.
    String code = BuildScript.of(tree).code();
    boolean declared =
        distribution.prerequisites().stream()
            .anyMatch(
                wanted ->
                    wanted.module().startsWith("Module::Build")
                        && wanted.relationship().equals("requires")
                        && !wanted.phase().equals("develop"));
    if (tree.has("Build.PL") && !declared) {
      release.dependency(
          Dependency.upstream(
              code.contains("Module::Build::Tiny") ? "Module-Build-Tiny" : "Module-Build",
              Role.BUILD,
              Constraint.ANY,
              "runs Build.PL"));
    } else if (!tree.has("Build.PL") && tree.has("inc/Module/Install.pm")) {
      release.dependency(
          Dependency.upstream(
              "Module-Install",
              Role.BUILD,
              Constraint.ANY,
              "Perl no longer finds the copy in inc/"));
    }
  }
}
