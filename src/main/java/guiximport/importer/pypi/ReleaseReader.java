package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.Licensing;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a release of a project's files and metadata, wherever they came from. */
record ReleaseReader(
    Context context,
    Registry registry,
    Supplier<Python> python,
    Requests requests,
    OwnSources ownSources) {
  Origins origins() {
    return new Origins(context);
  }

  Extras extras(Consumer<String> warnings) {
    return new Extras(registry, origins(), python.get(), warnings);
  }

  /** {@code requestedAs} is what {@link Requests#extrasOf} knows the project by. */
  Release.Builder read(
      Metadata metadata, Sdist sdist, Source source, Sources sources, String requestedAs) {
    PackageName name = Names.of(metadata.name());
    Release.Builder release =
        Release.builder(metadata.name(), metadata.version(), source, "pyproject-build-system");
    if (!(source instanceof Source.Archive)
        && !name.guix().equals("python-" + PackageName.hyphenated(metadata.name()))) {
      release.property("upstream-name", Sexp.text(metadata.name()));
    }
    if (!sdist.directory().isEmpty()) {
      release.amend(Amendment.enter(sdist.directory()));
    }
    Inputs inputs = new Inputs(release, sources, ownSources);
    new Backend(sdist, context.catalog(), python.get()).applyTo(release, inputs);
    new RustExtension(context, sdist).applyTo(release, name.guix());
    new Extensions(sdist).applyTo(release);
    LoadedLibraries.of(sdist).forEach(release::amend);
    addDependencies(inputs, metadata, sdist, source, requests.extrasOf(requestedAs));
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
                .keywords(metadata.keywords())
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

  /** Where nothing states them in full, what the manifests do tell is better than none. */
  private static List<Requirement> requirements(
      Metadata metadata, Sdist sdist, Set<String> asked, Release.Builder release) {
    boolean generated = sdist.hasEggInfo() && sdist.tree().has("PKG-INFO");
    if (metadata.requirements() != null && (asked.isEmpty() || generated)) {
      return metadata.requirements();
    }
    Declared declared = sdist.declared();
    List<String> gaps =
        new ArrayList<>(generated ? List.of() : declared.gaps(sdist.python(), asked));
    if (metadata.requirements() != null) {
      gaps.removeAll(declared.gaps(sdist.python(), Set.of()));
    }
    gaps.forEach(
        gap ->
            release.notes(
                List.of(
                    new Note.Warning("inputs may be missing: " + gap, "", Note.Topic.PROVISION))));
    return requireNonNullElse(metadata.requirements(), declared.requirements());
  }

  private void addDependencies(
      Inputs inputs, Metadata metadata, Sdist sdist, Source source, Set<String> asked) {
    Release.Builder release = inputs.release();
    List<Requirement> stated =
        inputs.sources().locate(requirements(metadata, sdist, asked, release));
    Map<String, List<Requirement>> ownExtras = Extras.byName(stated, python.get());
    Extras extras = extras(release::warn);
    String self = PackageName.hyphenated(metadata.name());
    Set<String> offered =
        stated.stream()
            .flatMap(requirement -> requirement.marker().extras())
            .collect(Collectors.toCollection(TreeSet::new));
    asked.stream()
        .filter(extra -> !offered.contains(extra))
        .forEach(
            extra ->
                release.warn(
                    "has no extra '"
                        + extra
                        + "' that needs anything"
                        + (offered.isEmpty() ? "" : "; it has " + String.join(", ", offered))));
    List<Requirement> wanted = new ArrayList<>(stated);
    if (!asked.isEmpty()) {
      wanted.add(Requirement.of(self).withExtras(asked));
    }
    Set<String> running = new HashSet<>();
    for (Requirement requirement : extras.expand(wanted, self, ownExtras)) {
      String key = requirement.key();
      if (key.equals(self)) {
        continue;
      }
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
      inputs.add(
          requirement,
          isOnlyForBuilding(key, self, sdist) ? Role.BUILD : Role.RUN,
          "required by the project's metadata");
    }
    TestSuite suite = new TestSuite(sdist);
    if (!suite.exists()) {
      release.withoutTests(
          source instanceof Source.Archive ? "no tests in the archive" : "no tests");
    } else if (context.tests()) {
      TestPlan plan = new TestPlan(context, sdist, suite, self, stated);
      plan.applyTo(
          inputs,
          extras.expand(inputs.sources().locate(plan.declared(ownExtras)), self, ownExtras),
          running);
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
}
