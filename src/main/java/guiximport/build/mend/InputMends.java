package guiximport.build.mend;

import static java.util.stream.Collectors.joining;

import guiximport.build.log.Diagnosis;
import guiximport.build.log.Fault;
import guiximport.catalog.Entry;
import guiximport.closure.Definition;
import guiximport.importer.common.Commands;
import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SystemInputs;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Role;
import guiximport.text.Lazy;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the inputs that a log misses. A name from the log is only ever looked up, in the catalog or
 * in our tables.
 */
record InputMends(Patient patient) {
  private static final Lazy<List<Table.Row>> PLUGINS =
      new Lazy<>(() -> Table.rows(InputMends.class, "pytest-plugins.tsv"));

  /** Each name of R's list {@code ‘a’, ‘b.c’}. */
  private static final Pattern R_NAME = Pattern.compile("[A-Za-z][\\w.]*");

  /**
   * The files of Perl and Go that only build or test, such as {@code t/a.t} and {@code a_test.go}.
   */
  private static final Pattern NOT_INSTALLED =
      Pattern.compile(".*(?:_test\\.go|\\.t|\\.PL)|(?:.*/)?(?:t|inc|examples?)/.*");

  /** A script such as {@code xml2-config}, which comes with its library. */
  private static final Pattern CONFIG_SCRIPT = Pattern.compile("(?!pkg-)(.+)[-_]config");

  /** The package that has a module, or that upstream calls by this name. */
  Optional<Mend> ofPackage(Diagnosis diagnosis) {
    if (diagnosis.fault() == Fault.PACKAGE && diagnosis.ecosystem().equals("cran")) {
      List<Amendment> inputs =
          R_NAME
              .matcher(diagnosis.name())
              .results()
              .flatMap(name -> upstream(diagnosis, name.group(), List.of(name.group())).stream())
              .flatMap(mend -> mend.amendments().stream())
              .toList();
      return inputs.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Mend(
                  diagnosis.key(),
                  added(inputs),
                  "DESCRIPTION asks for them.",
                  diagnosis.line(),
                  inputs,
                  List.of(),
                  false,
                  0));
    }
    String name =
        diagnosis.ecosystem().equals("cpan")
            ? diagnosis.name().replaceFirst("^inc/", "").replace("/", "::")
            : diagnosis.name().replaceAll("%2[fF]", "/");
    return upstream(
        diagnosis,
        name,
        diagnosis.fault() == Fault.PACKAGE
            ? List.of(name)
            : patient
                .upstreams()
                .importer(diagnosis.ecosystem())
                .map(importer -> importer.providersOf(name))
                .orElse(List.of()));
  }

  Optional<Mend> ofPlugin(Diagnosis diagnosis) {
    return PLUGINS.get().stream()
        .filter(row -> row.words(1).contains(diagnosis.name()))
        .findFirst()
        .flatMap(row -> upstream(diagnosis, row.cell(0), List.of(row.cell(0))));
  }

  /** Whether the definition has the package already, so that its version must be at fault. */
  boolean has(Diagnosis diagnosis) {
    return names(diagnosis, List.of(diagnosis.name())).stream()
        .anyMatch(
            name ->
                patient.hasInput(name.guix())
                    || patient.upstreams().catalog().versions(name).stream()
                        .anyMatch(entry -> patient.hasInput(entry.variable())));
  }

  private List<PackageName> names(Diagnosis diagnosis, List<String> projects) {
    try {
      return patient
          .upstreams()
          .importer(diagnosis.ecosystem())
          .map(importer -> projects.stream().map(importer::name).toList())
          .orElse(List.of());
    } catch (ImportException | SyntaxException notAName) {
      return List.of();
    }
  }

  private Optional<Mend> upstream(Diagnosis diagnosis, String missed, List<String> projects) {
    List<PackageName> names = names(diagnosis, projects);
    String own = patient.form().text("name").orElse(patient.form().variable());
    Role role = role(diagnosis);
    String reason = (role == Role.RUN ? "Its code needs " : patient.whoNeeds()) + missed + ".";
    for (PackageName name : names) {
      Optional<Entry> entry = patient.upstreams().catalog().find(name);
      if (name.guix().equals(own) || entry.filter(found -> found.name().equals(own)).isPresent()) {
        return Optional.empty();
      }
      if (entry.isPresent()) {
        return input(diagnosis, Dependency.system(entry.get().variable(), role, ""), reason);
      }
    }
    List<Definition> imported =
        names.isEmpty() ? List.of() : patient.upstreams().importRequired(patient.form(), names);
    return imported.isEmpty()
        ? Optional.empty()
        : input(
                diagnosis,
                Dependency.system(imported.get(imported.size() - 1).variable(), role, ""),
                reason)
            .map(mend -> mend.needing(imported));
  }

  private Role role(Diagnosis diagnosis) {
    Role passing = patient.isChecking() ? Role.TEST : Role.BUILD;
    String file = diagnosis.file();
    return switch (diagnosis.ecosystem()) {
      case "hackage", "npm-binary" -> Role.LINK;
      case "pypi" -> patient.log().phase().equals("sanity-check") ? Role.RUN : passing;
      case "gem" -> passing;
      case "cpan" ->
          file.isEmpty()
                  || NOT_INSTALLED.matcher(file).matches()
                  || !patient.isChecking()
                  || file.startsWith("/gnu/store/")
              ? passing
              : Role.RUN;
      case "go" ->
          !patient.isChecking()
                  || (file.contains(patient.textArgument("import-path") + "/")
                      && !NOT_INSTALLED.matcher(file).matches())
              ? Role.RUN
              : Role.TEST;
      default -> patient.isChecking() ? Role.TEST : Role.RUN;
    };
  }

  Optional<Mend> ofProgram(Diagnosis diagnosis) {
    String program = diagnosis.name();
    Matcher script = CONFIG_SCRIPT.matcher(program);
    if (script.matches()) {
      return NativeLibraries.find(script.group(1), "")
          .flatMap(library -> input(diagnosis, library, patient.whoNeeds() + program + "."));
    }
    // Emacs's build system writes the file name of such a program into the library.
    boolean kept = patient.log().phase().equals("patch-el-files");
    Role role = kept ? Role.LINK : patient.isChecking() ? Role.TEST : Role.BUILD;
    return Commands.find(program, role, "")
        .flatMap(
            input ->
                input(
                    diagnosis,
                    input,
                    (kept ? "Its code calls " : patient.whoNeeds()) + program + "."));
  }

  Optional<Mend> ofHeader(Diagnosis diagnosis) {
    return NativeLibraries.ofHeader(diagnosis.name(), "")
        .flatMap(library -> input(diagnosis, library, patient.whoNeeds() + diagnosis.name() + "."));
  }

  Optional<Mend> ofLibrary(Diagnosis diagnosis) {
    Optional<Dependency> library =
        SystemInputs.find(patient.upstreams().catalog(), diagnosis.name(), "")
            .filter(found -> !NativeLibraries.isImplicit(diagnosis.name()));
    if (diagnosis.fault() == Fault.LIBRARY) {
      return library.flatMap(
          found -> input(diagnosis, found, "The build links with -l" + diagnosis.name() + "."));
    }
    return library.flatMap(
        found ->
            inputs(
                diagnosis,
                List.of(found, Dependency.system("pkg-config", Role.BUILD, "")),
                "The build asks pkg-config for " + diagnosis.name() + "."));
  }

  Optional<Mend> input(Diagnosis diagnosis, Dependency dependency, String reason) {
    return inputs(diagnosis, List.of(dependency), reason);
  }

  private Optional<Mend> inputs(Diagnosis diagnosis, List<Dependency> dependencies, String reason) {
    List<Amendment> inputs = lacking(dependencies);
    return inputs.isEmpty()
        ? Optional.empty()
        : Optional.of(Mend.of(diagnosis, added(inputs), reason, inputs.toArray(Amendment[]::new)));
  }

  /** The amendments for those inputs that the definition does not have. */
  List<Amendment> lacking(List<Dependency> dependencies) {
    return dependencies.stream()
        .filter(
            dependency ->
                !patient.hasInput(dependency.name())
                    && !dependency.name().equals(patient.form().variable()))
        .map(Amendment::input)
        .toList();
  }

  private static String added(List<Amendment> inputs) {
    return inputs.stream()
        .map(input -> ((Change.Input) input.change()).dependency())
        .map(dependency -> dependency.name() + " to " + dependency.role().field())
        .collect(joining(", ", "added ", ""));
  }
}
