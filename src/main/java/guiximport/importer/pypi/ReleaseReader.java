package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.license.LicenseEvidence;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Licensing;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.net.Urls;
import guiximport.prose.Markup;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes a release of a project's files and metadata, wherever they came from. */
record ReleaseReader(Context context, Registry registry, Supplier<Python> python) {
  Release.Builder read(Metadata metadata, Sdist sdist, Source source) {
    PackageName name = Names.of(metadata.name());
    Release.Builder release =
        Release.builder(metadata.name(), metadata.version(), source, "pyproject-build-system");
    if (!(source instanceof Source.Archive)
        && !name.guix().equals("python-" + PackageName.hyphenated(metadata.name()))) {
      release.property("upstream-name", Sexp.text(metadata.name()));
    }
    addDependencies(release, metadata, sdist, source);
    if (!metadata.requiresPython().isEmpty() && !python.get().meets(metadata.requiresPython())) {
      release.warn(
          "needs Python " + metadata.requiresPython() + ", but Guix has " + python.get().version());
    }
    if (sdist.tree().has("Cargo.lock") || sdist.tree().has("Cargo.toml")) {
      release.warn("has Rust code, whose crates must be added by hand; see 'crate --lockfile'");
    }
    return release
        .homePage(
            Stream.concat(
                    metadata.homePages().stream(),
                    Stream.of("https://pypi.org/project/" + Urls.segment(metadata.name()) + "/"))
                .toArray(String[]::new))
        .texts(
            Prose.about(name.guix(), metadata.name())
                .summary(metadata.summary())
                .document(Markup.of(metadata.descriptionType()), metadata.description())
                .readme(sdist.tree())
                .texts())
        .licensing(licensing(metadata, sdist));
  }

  private static Licensing licensing(Metadata metadata, Sdist sdist) {
    return new LicenseEvidence()
        .statement("the licence expression", metadata.licenseExpression())
        .statement("the license field", metadata.license())
        .statements("the classifiers", metadata.licenseClassifiers())
        .files(sdist.tree())
        .notices(sdist.tree(), file -> file.endsWith(".py"), 20)
        .decide();
  }

  private void addDependencies(
      Release.Builder release, Metadata metadata, Sdist sdist, Source source) {
    List<Requirement> stated = requireNonNullElse(metadata.requirements(), List.of());
    Map<String, List<Requirement>> ownExtras = Extras.byName(stated, python.get());
    Extras extras = new Extras(registry, python.get(), release::warn);
    String self = PackageName.hyphenated(metadata.name());
    for (Requirement requirement : extras.expand(stated, self, ownExtras)) {
      if (Tools.isNeverAnInput(requirement.key())) {
        release.comment(
            "propagated-inputs",
            "Upstream also requires "
                + requirement.key()
                + ", which guix lint rejects as an input.");
      }
      dependency(
              requirement,
              isOnlyForBuilding(requirement.key(), self, sdist) ? Role.BUILD : Role.RUN,
              "required by the project's metadata")
          .ifPresent(release::dependency);
    }
    // A back end's own extras, such as setuptools-scm[toml], are part of Guix's package of it.
    sdist.buildRequirements().stream()
        .filter(requirement -> requirement.marker().holds(python.get(), ""))
        .forEach(
            requirement ->
                dependency(requirement, Role.BUILD, "needed by the build back end")
                    .ifPresent(release::dependency));
    TestSuite tests = new TestSuite(sdist, ownExtras);
    if (!tests.exists()) {
      release.withoutTests(
          source instanceof Source.Archive ? "no tests in the archive" : "no tests");
    } else if (context.tests()) {
      tests.configure(release);
      tests
          .runner()
          .ifPresent(
              runner ->
                  release.dependency(
                      Dependency.upstream(
                          runner, Role.TEST_RUNNER, Constraint.ANY, "runs the tests")));
      // Test lists pin whatever their author last used, which says nothing of what is needed.
      extras
          .expand(tests.requirements(), self, ownExtras)
          .forEach(
              requirement ->
                  dependency(requirement, Role.TEST, "declared for the tests")
                      .ifPresent(
                          dependency ->
                              release.dependency(dependency.withConstraint(Constraint.ANY))));
    }
  }

  /**
   * The linter wants these two native. A plug-in's users bring their own pytest, and PBR is often
   * listed by projects that never import it.
   */
  private static boolean isOnlyForBuilding(String key, String self, Sdist sdist) {
    return (key.equals("pytest") && self.contains("pytest"))
        || (key.equals("pbr") && !sdist.imports("pbr"));
  }

  static Optional<Dependency> dependency(Requirement requirement, Role role, String evidence) {
    String key = requirement.key();
    boolean unwanted =
        Tools.isBackport(key)
            || (role == Role.RUN ? Tools.isNeverAnInput(key) : Tools.isForDevelopers(key));
    return unwanted
        ? Optional.empty()
        : Optional.of(Dependency.upstream(key, role, requirement.constraint(), evidence));
  }
}
