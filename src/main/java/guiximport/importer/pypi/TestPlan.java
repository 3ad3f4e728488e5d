package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;

import guiximport.importer.Context;
import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Release;
import guiximport.model.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a release the runner, inputs and flags of its tests. */
final class TestPlan {
  private final Context context;
  private final Sdist sdist;
  private final TestSuite suite;
  private final String self;
  private final Set<String> known = new HashSet<>();
  private final Set<String> listed = new HashSet<>();
  private final Map<String, String> inferred = new TreeMap<>();

  /** The test files that cannot be loaded, each with what it lacks. */
  private final Map<String, String> blocked = new TreeMap<>();

  private final Set<String> unknown = new TreeSet<>();

  /** {@code stated} holds the project's requirements, with those of its extras. */
  TestPlan(Context context, Sdist sdist, TestSuite suite, String self, List<Requirement> stated) {
    this.context = context;
    this.sdist = sdist;
    this.suite = suite;
    this.self = self;
    known.add(self);
    Stream.concat(
            stated.stream(), sdist.pyproject().groups().values().stream().flatMap(List::stream))
        .forEach(requirement -> known.add(requirement.key()));
  }

  /** What the project lists for its tests. */
  List<Requirement> declared(Map<String, List<Requirement>> extras) {
    Set<String> imported =
        suite.code().stream()
            .flatMap(file -> suite.needsOf(file).stream())
            .map(TestSuite.Need::module)
            .distinct()
            .flatMap(module -> Modules.providersOf(module).stream())
            .collect(Collectors.toSet());
    return new TestLists(sdist, suite.pytest(), imported).declared(extras);
  }

  /** {@code running} names the projects that are inputs anyway. */
  void applyTo(Inputs inputs, List<Requirement> declared, Set<String> running) {
    Release.Builder release = inputs.release();
    declared.forEach(requirement -> known.add(requirement.key()));
    listed.addAll(running);
    listed.add(self);
    // Test lists pin whatever their author last used, which says nothing of what is needed.
    for (Requirement requirement : declared) {
      String key = requirement.key();
      if (!TestLists.isNose(requirement)
          && !Tools.isBackport(key)
          && !Tools.isForDevelopers(key)
          && !key.equals("pytest")) {
        if (!key.equals(self)) {
          inputs.add(requirement.inAnyVersion(), Role.TEST, "declared for the tests");
        }
        if (isRecursive() || isPackaged(key)) {
          listed.add(key);
        }
      }
    }
    listed.add("pytest");
    Stream.concat(suite.conftests().stream(), suite.running().stream()).forEach(this::readImports);
    if (!blocked.isEmpty()
        && blocked.keySet().containsAll(suite.running())
        && !suite.running().isEmpty()) {
      release.withoutTests("tests need " + blocked.get(suite.running().get(0)));
      release.warn(
          "the tests are off, as "
              + suite.running().get(0)
              + " needs "
              + blocked.get(suite.running().get(0)));
      return;
    }
    TestRunner runner = new TestRunner(sdist, suite);
    String project = runner.project(declared).orElse(blocked.isEmpty() ? "" : "pytest");
    if (project.isEmpty()) {
      release.amend(TestRunner.unittest());
    } else {
      release.dependency(runnerInput(project));
    }
    if (project.equals("pytest")) {
      PytestPlugins.usedBy(suite, sdist.scripts())
          .forEach(
              (plugin, evidence) -> {
                if (!listed.contains(plugin) && !Tools.closesCycle(plugin, self)) {
                  inferred.putIfAbsent(plugin, evidence);
                }
              });
      runner.pytestFlags(blocked.keySet()).forEach(release::amend);
      leaveOutBlocked(release);
    }
    inferred.forEach(
        (key, evidence) ->
            release.dependency(Dependency.upstream(key, Role.TEST, Constraint.ANY, evidence)));
    TestPrograms.of(suite, sdist.scripts()).forEach(release::amend);
    TestEnvironment.of(suite, sdist, context.catalog()).forEach(release::amend);
    if (!unknown.isEmpty()) {
      release.comment(
          "native-inputs", "Some tests also import " + String.join(", ", unknown) + ".");
    }
  }

  private void readImports(String file) {
    suite.lostHelperOf(file).ifPresent(helper -> block(file, helper));
    for (TestSuite.Need need : suite.needsOf(file)) {
      String top = Modules.topOf(need.module());
      List<String> providers = Modules.providersOf(need.module());
      if (providers.isEmpty() || providers.stream().anyMatch(listed::contains)) {
        continue;
      }
      // Tests often extend the path to reach their helpers, whose names may be those of projects.
      boolean isStated = providers.stream().anyMatch(known::contains);
      if (!isStated
          && sdist.scripts().hasAnywhere(top)
          && !Modules.isNamespace(top)
          && !isIrregular(top, providers)) {
        continue;
      }
      Optional<String> provider =
          providers.stream()
              .filter(
                  key ->
                      isStated
                          ? known.contains(key) && (isRecursive() || isPackaged(key))
                          : isPackaged(key))
              .filter(key -> !Tools.isNeverAnInput(key) && !Tools.closesCycle(key, self))
              .findFirst();
      if (provider.isPresent()) {
        inferred.putIfAbsent(provider.get(), need.file() + " imports " + top);
      } else if (need.fatal() && isSurelyOutside(need, isStated)) {
        block(file, top);
      } else {
        unknown.add(top);
      }
    }
  }

  private static boolean isIrregular(String module, List<String> providers) {
    return !providers.contains(PackageName.hyphenated(module));
  }

  /** An unknown module may be an extension that the build makes, or come with another input. */
  private boolean isSurelyOutside(TestSuite.Need need, boolean isStated) {
    String top = Modules.topOf(need.module());
    return isStated
        || (suite.code().contains(need.file())
            && !sdist.setuptools().script().contains(top)
            && listed.stream().noneMatch(key -> key.contains(PackageName.hyphenated(top)))
            && !suite.isUsedByLibrary(top));
  }

  private void block(String file, String lack) {
    if (suite.conftests().contains(file)) {
      suite.running().stream()
          .filter(test -> test.startsWith(Projects.directoryOf(file)))
          .forEach(test -> blocked.putIfAbsent(test, lack));
    }
    blocked.putIfAbsent(file, lack);
  }

  private void leaveOutBlocked(Release.Builder release) {
    List<String> directories =
        suite.conftests().stream()
            .filter(blocked::containsKey)
            .map(Projects::directoryOf)
            .filter(directory -> !directory.isEmpty())
            .toList();
    String comment =
        "These need " + blocked.values().stream().distinct().sorted().collect(joining(", ")) + ".";
    blocked.forEach(
        (file, lack) -> {
          String place = directories.stream().filter(file::startsWith).findFirst().orElse(file);
          release.amend(
              Amendment.testFlags(
                      List.of("--ignore=" + place),
                      place + " needs " + lack + ", which cannot be an input")
                  .commented(comment));
        });
  }

  private Dependency runnerInput(String project) {
    String bootstrap = "python-pytest-bootstrap";
    return project.equals("pytest")
            && Tools.closesCycle(project, self)
            && context.catalog().find(bootstrap).isPresent()
        ? Dependency.system(
            bootstrap,
            Role.TEST_RUNNER,
            "runs the tests; Guix builds pytest itself with this project")
        : Dependency.upstream(project, Role.TEST_RUNNER, Constraint.ANY, "runs the tests");
  }

  /** Without a whole list of Guix's packages, the likeliest name has to do. */
  private boolean isPackaged(String key) {
    return !context.catalog().isComplete() || context.catalog().find(Names.of(key)).isPresent();
  }

  /** Then a declared project that Guix lacks is imported too. A guessed name never is. */
  private boolean isRecursive() {
    return context.recursive();
  }
}
