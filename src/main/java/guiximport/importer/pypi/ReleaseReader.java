package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.license.LicenseEvidence;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    new Backend(sdist, context.catalog(), python.get()).applyTo(release);
    new RustExtension(context, sdist).applyTo(release, name.guix());
    new Extensions(sdist).applyTo(release);
    LoadedLibraries.of(sdist).forEach(release::amend);
    addDependencies(release, metadata, sdist, source);
    if (!metadata.requiresPython().isEmpty() && !python.get().meets(metadata.requiresPython())) {
      release.warn(
          "needs Python " + metadata.requiresPython() + ", but Guix has " + python.get().version());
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
        .notices(sdist.tree(), Sdist::isFront, 20)
        .decide();
  }

  private void addDependencies(
      Release.Builder release, Metadata metadata, Sdist sdist, Source source) {
    List<Requirement> stated = requireNonNullElse(metadata.requirements(), List.of());
    Map<String, List<Requirement>> ownExtras = Extras.byName(stated, python.get());
    Extras extras = new Extras(registry, python.get(), release::warn);
    String self = PackageName.hyphenated(metadata.name());
    Set<String> running = new HashSet<>();
    for (Requirement requirement : extras.expand(stated, self, ownExtras)) {
      String key = requirement.key();
      running.add(key);
      if (Tools.isBackport(key)) {
        Backports.removal(requirement, sdist.tree())
            .ifPresentOrElse(
                release::amend,
                () ->
                    release.warn(
                        "requires "
                            + key
                            + ", which is part of Python; the sanity check may miss it"));
      } else if (Tools.isNeverAnInput(key)) {
        release.comment(
            "propagated-inputs", "guix lint objects to " + key + ", but it is needed at run time.");
      }
      dependency(requirement, Role.RUN, "required by the project's metadata")
          .map(input -> isOnlyForBuilding(key, self, sdist) ? input.withRole(Role.BUILD) : input)
          .ifPresent(release::dependency);
    }
    TestSuite suite = new TestSuite(sdist);
    if (!suite.exists()) {
      release.withoutTests(
          source instanceof Source.Archive ? "no tests in the archive" : "no tests");
    } else if (context.tests()) {
      TestPlan plan = new TestPlan(context, sdist, suite, self, stated);
      plan.applyTo(release, extras.expand(plan.declared(ownExtras), self, ownExtras), running);
      new Extensions(sdist).inPlaceFor(suite).ifPresent(release::amend);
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
    boolean unwanted = Tools.isBackport(key) || (role != Role.RUN && Tools.isForDevelopers(key));
    return unwanted
        ? Optional.empty()
        : Optional.of(Dependency.upstream(key, role, requirement.constraint(), evidence));
  }
}
