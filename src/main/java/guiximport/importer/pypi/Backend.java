package guiximport.importer.pypi;

import guiximport.catalog.Catalog;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import guiximport.text.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes the build back end one that Guix can load, and gives it what it needs. */
record Backend(Sdist sdist, Catalog catalog, Python python) {
  private static final List<Table.Row> REPLACED = Table.rows(Backend.class, "backends.tsv");
  private static final Map<String, String> VERSION_VARIABLES =
      Table.pairs(Backend.class, "version-variables.tsv");

  void applyTo(Release.Builder release, Inputs inputs) {
    String named = sdist.pyproject().root().get("build-system", "build-backend").text();
    Optional<Table.Row> row =
        REPLACED.stream()
            .filter(candidate -> candidate.cell(0).equals(named))
            .filter(this::applies)
            .findFirst();
    String loaded = row.map(replaced -> replaced.cell(1)).orElse(named.split(":", 2)[0]);
    if (!loaded.equals(named)) {
      release.amend(
          Amendment.argument(
              "build-backend",
              Sexp.text(loaded),
              "pyproject.toml names " + named + ", which Guix cannot load"));
    }
    Set<String> keys = new HashSet<>();
    // A back end's own extras, such as setuptools-scm[toml], are part of Guix's package of it.
    for (Requirement requirement : sdist.buildRequirements()) {
      if (requirement.marker().holds(python, "")) {
        Requirement wanted = successorOf(requirement, loaded);
        keys.add(wanted.key());
        inputs.add(wanted, Role.BUILD, "needed by the build back end");
      }
    }
    addImportsOfSetup(release, keys);
    if (!sdist.tree().has("PKG-INFO")) {
      tellVersion(release, named, keys);
    }
  }

  /** uv's back end gives way only while Guix lacks it. */
  private boolean applies(Table.Row row) {
    return !row.cell(2).equals("uv-build") || catalog.find(Names.of(row.cell(2))).isEmpty();
  }

  private static Requirement successorOf(Requirement requirement, String loaded) {
    return REPLACED.stream()
        .filter(row -> row.cell(1).equals(loaded) && row.cell(2).equals(requirement.key()))
        .map(row -> Requirement.of(row.cell(3)))
        .findFirst()
        .orElse(requirement);
  }

  /** Before pyproject.toml, a project had no place to declare these. */
  private void addImportsOfSetup(Release.Builder release, Set<String> declared) {
    if (!sdist.pyproject().buildRequirements().isEmpty()) {
      return;
    }
    for (Script.Import statement : sdist.scripts().get("setup.py").imports()) {
      List<String> providers = Modules.providersOf(statement.fullNames().get(0));
      if (statement.reach() == Statement.Reach.ALWAYS
          && sdist.scripts().rootOf("setup.py", statement).isEmpty()
          && !sdist.scripts().hasAnywhere(Modules.topOf(statement.module()))
          && providers.stream().noneMatch(declared::contains)) {
        providers.stream()
            .filter(key -> catalog.find(Names.of(key)).isPresent())
            .findFirst()
            .ifPresent(
                key ->
                    release.dependency(
                        Dependency.upstream(
                            key,
                            Role.BUILD,
                            Constraint.ANY,
                            "setup.py imports " + statement.module())));
      }
    }
  }

  /** Guix's checkouts have no history to take a version from. */
  private void tellVersion(Release.Builder release, String named, Set<String> keys) {
    Data root = sdist.pyproject().root();
    boolean pdmAsksGit =
        root.get("tool", "pdm", "version", "source").text().equals("scm")
            || root.get("tool", "pdm", "version", "use_scm").isTrue();
    VERSION_VARIABLES.forEach(
        (key, variable) -> {
          if (keys.contains(key) && (pdmAsksGit || !key.equals("pdm-backend"))) {
            release.amend(
                Amendment.of(
                    Phase.before(
                        "build",
                        "pretend-version",
                        Amendment.setenv(variable, Sexp.call("ungexp", Sexp.symbol("version")))),
                    "pyproject.toml has " + key + " ask Git for the version"));
          }
        });
    if (named.equals("flit_scm:buildapi")) {
      release.amend(
          Amendment.of(
              Phase.before(
                  "build",
                  "write-version-file",
                  Sexp.call(
                      "invoke",
                      Sexp.text("python"),
                      Sexp.text("-c"),
                      Sexp.text("import flit_scm"))),
              "pyproject.toml names flit_scm, which writes the version file as it is imported"));
    }
  }
}
