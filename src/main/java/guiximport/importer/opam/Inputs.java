package guiximport.importer.opam;

import guiximport.catalog.Catalog;
import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SystemInputs;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Works out what an opam package needs. {@code versions} looks a package up in the repositories.
 */
record Inputs(
    Catalog catalog,
    String ocaml,
    String dune,
    Function<String, PackageName> names,
    Function<String, List<Repository.Listed>> versions) {
  /** A package that stands for OCaml 5, such as {@code base-domains}. */
  private static final Pattern OCAML_5_FEATURE = Pattern.compile("base-(domains|effects)");

  private static final List<Table.Row> KINDS = Table.rows(Inputs.class, "packages.tsv");
  private static final String SYSTEM_PREFIX = "conf-";

  /** Whether the compiler and the platform of a Guix build suit a release. */
  boolean suit(Repository.Listed listed) {
    return filters(listed).hold(listed.file().get().get("available"))
        && compilerMisfit(listed).isEmpty();
  }

  /** The tool of Guix that a release is not for. */
  String obstacle(Repository.Listed listed) {
    return compilerMisfit(listed).filter(Inputs::isDune).isPresent()
        ? "Dune " + dune
        : "OCaml " + ocaml;
  }

  private Optional<Formula.Atom> compilerMisfit(Repository.Listed listed) {
    return depends(listed, filters(listed)).stream().filter(this::isWrongCompiler).findFirst();
  }

  boolean usesDune(Repository.Listed listed) {
    return depends(listed, filters(listed)).stream()
        .anyMatch(atom -> atom.name().matches("dune|jbuilder"));
  }

  void addTo(Release.Builder release, Repository.Listed listed) {
    Filters filters = filters(listed);
    OpamFile file = listed.file().get();
    Set<String> atRunTime =
        depends(listed, filters.with("build", "false")).stream()
            .map(Formula.Atom::name)
            .collect(Collectors.toSet());
    List<Formula.Atom> toBuild = depends(listed, filters);
    toBuild.forEach(
        atom ->
            add(
                release,
                atom,
                atRunTime.contains(atom.name()) && !kind(atom.name()).equals("tool")
                    ? Role.RUN
                    : Role.BUILD));
    // Tests are compiled, so they cannot start without any one of their dependencies.
    depends(listed, filters.with("with-test", "true")).stream()
        .filter(
            atom ->
                toBuild.stream().noneMatch(other -> other.name().equals(atom.name()))
                    && !kind(atom.name()).equals("unwanted"))
        .forEach(atom -> add(release, atom, Role.TEST_RUNNER));
    List<String> system = depexts(file);
    system.stream()
        .filter(name -> !NativeLibraries.isImplicit(name))
        .forEach(
            name ->
                SystemInputs.find(catalog, name, name + " in depexts")
                    .ifPresentOrElse(
                        release::dependency,
                        () -> release.notes(SystemInputs.unmapped(name + " (depexts)"))));
    List<String> optional =
        file.get("depopts").texts().stream().filter(name -> kind(name).isEmpty()).toList();
    if (!optional.isEmpty()) {
      release.comment("propagated-inputs", "It can also use " + String.join(", ", optional) + ".");
    }
    compilerMisfit(listed)
        .ifPresent(
            atom ->
                release.warn(
                    "needs "
                        + (isDune(atom) ? "Dune " : "OCaml ")
                        + atom.constraint().text()
                        + ", but Guix has "
                        + (isDune(atom) ? dune : ocaml)));
    if (!filters.hold(file.get("available"))) {
      release.warn("opam says that it is not available on x86_64 GNU/Linux");
    }
  }

  private void add(Release.Builder release, Formula.Atom atom, Role role) {
    if (atom.name().startsWith(SYSTEM_PREFIX)) {
      addSystem(release, atom.name(), role);
    } else if (!kind(atom.name()).equals("implicit")) {
      release.dependency(
          Dependency.upstream(atom.name(), role, atom.constraint(), "listed in depends"));
    }
  }

  /**
   * A conf- package stands for a library or a tool: the one of its name, or else of its depexts.
   */
  private void addSystem(Release.Builder release, String conf, Role role) {
    String name = conf.substring(SYSTEM_PREFIX.length());
    if (NativeLibraries.isImplicit(name)) {
      return;
    }
    Optional<Repository.Listed> listed = described(conf, release);
    List<Dependency> inputs = new ArrayList<>(NativeLibraries.find(name, conf).stream().toList());
    if (inputs.isEmpty()) {
      listed
          .map(found -> depexts(found.file().get()))
          .orElse(List.of())
          .forEach(
              depext ->
                  SystemInputs.find(catalog, depext, depext + " in the depexts of " + conf)
                      .ifPresent(inputs::add));
    }
    if (inputs.isEmpty()) {
      SystemInputs.find(catalog, name, conf)
          .ifPresentOrElse(inputs::add, () -> release.notes(SystemInputs.unmapped(conf)));
    }
    if (listed
        .filter(
            found ->
                depends(found, filters(found)).stream()
                    .anyMatch(atom -> atom.name().equals("conf-pkg-config")))
        .isPresent()) {
      inputs.add(Dependency.system("pkg-config", Role.BUILD, conf + " uses it"));
    }
    inputs.forEach(input -> release.dependency(role.isTest() ? input.withRole(role) : input));
  }

  /** The name often says enough, so a mirror that only has the user's repository will do. */
  private Optional<Repository.Listed> described(String conf, Release.Builder release) {
    try {
      return versions.apply(conf).stream().findFirst();
    } catch (ImportException e) {
      if (!(e.problem() instanceof Problem.Gone)) {
        release.warn(
            "going on without the description of " + conf + ", as a repository cannot be read");
      }
      return Optional.empty();
    }
  }

  /** The system packages that a file names for Guix, or else for Debian. */
  private static List<String> depexts(OpamFile file) {
    for (String distribution : List.of("guix", "debian")) {
      Filters filters =
          Filters.USUAL
              .with("os-family", distribution)
              .with("os-distribution", distribution)
              .with("os-version", "99");
      List<String> named =
          file.get("depexts").items().stream()
              .filter(
                  item ->
                      !(item instanceof Value.Optioned optioned)
                          || filters.hold(new Value.Items(optioned.options())))
              .flatMap(item -> item.texts().stream())
              .toList();
      if (!named.isEmpty()) {
        return named;
      }
    }
    return List.of();
  }

  private List<Formula.Atom> depends(Repository.Listed listed, Filters filters) {
    return new Formula(filters, this::cost).atoms(listed.file().get().get("depends"));
  }

  private int cost(Formula.Atom atom) {
    if (isWrongCompiler(atom)) {
      return 3;
    }
    if (kind(atom.name()).equals("implicit")) {
      return 0;
    }
    boolean packaged =
        atom.name().startsWith(SYSTEM_PREFIX)
            ? NativeLibraries.find(atom.name().substring(SYSTEM_PREFIX.length()), "").isPresent()
            : catalog
                .find(names.apply(atom.name()))
                .filter(entry -> atom.constraint().allows(entry.version()))
                .isPresent();
    return packaged ? 1 : 2;
  }

  private static boolean isDune(Formula.Atom atom) {
    return atom.name().equals("dune");
  }

  /** The build system brings one compiler and one Dune, so no input can meet another bound. */
  private boolean isWrongCompiler(Formula.Atom atom) {
    return (atom.name().equals("ocaml") && !atom.constraint().allows(ocaml))
        || (isDune(atom) && !atom.constraint().allows(dune))
        || (OCAML_5_FEATURE.matcher(atom.name()).matches() && ocaml.startsWith("4."));
  }

  private Filters filters(Repository.Listed listed) {
    return Filters.USUAL
        .with("name", listed.name())
        .with("version", listed.version())
        .with("ocaml:version", ocaml);
  }

  static boolean isImplicit(String name) {
    return kind(name).equals("implicit");
  }

  private static String kind(String name) {
    return KINDS.stream()
        .filter(row -> name.matches(row.cell(0)))
        .map(row -> row.cell(1))
        .findFirst()
        .orElse("");
  }
}
