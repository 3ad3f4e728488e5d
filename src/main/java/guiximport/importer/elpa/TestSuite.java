package guiximport.importer.elpa;

import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out how a package's tests are run, and what they need. */
record TestSuite(Project project, List<LispFile> libraries, Providers providers) {
  static final Selection FILES =
      OwnCommand.FILES.or(Selection.heads("Cask|\\.ert-runner|tests?/Makefile", 16 << 10));

  /**
   * A test such as {@code (ert-deftest turns}, but not the {@code `(ert-deftest ,name} of a macro.
   */
  private static final Pattern ERT_TEST = Pattern.compile("(?<!`)\\(ert-deftest\\s++[^\\s,]");

  /** The name in {@code (defmacro gear-deftest}. */
  private static final Pattern MACRO = Pattern.compile("\\((?:cl-)?defmacro\\s++([^\\s()]++)");

  /** The start of a suite: {@code (describe "Gear"}. */
  private static final Pattern BUTTERCUP =
      Pattern.compile("\\(require 'buttercup\\)|(?m:^)\\(describe \"");

  /** A file that tests read and do not load, such as {@code test/fixtures/a.el}. */
  private static final Pattern SAMPLE =
      Pattern.compile(
          "(.*/)?(\\.[^/]*|[^/]*(fixtures?|resources|data|samples?|examples?|manual|vendor)/.*)");

  /** A place in the home directory, such as {@code "~/.gear"}. */
  private static final Pattern HOME =
      Pattern.compile("\"~[/\"]|user-emacs-(?:directory|file)|\\(getenv \"HOME\"");

  /** A call that creates a file, such as {@code (make-directory}. */
  private static final Pattern WRITES =
      Pattern.compile("\\((?:make-directory|write-region|with-temp-file|write-file)\\s");

  void configure(Release.Builder release) {
    List<LispFile> files =
        project.files().stream()
            .filter(file -> project.isTest(file) && !SAMPLE.matcher(file.path()).matches())
            .toList();
    List<LispFile> ert = ertFiles(files);
    Optional<OwnCommand> own = OwnCommand.find(project);
    if (files.stream().anyMatch(file -> file.has(BUTTERCUP))) {
      runByButtercup(release, files);
    } else if (own.isPresent()) {
      release.amend(command(own.get().words(), own.get().origin() + " runs ERT this way"));
      addNeeds(
          release, withLoaded(Stream.concat(own.get().files().stream(), ert.stream()).toList()));
    } else if (usesErtRunner()) {
      release.dependency(runner("ert-runner"));
      String options = project.tree().text(".ert-runner").orElse("");
      Stream<LispFile> preloaded =
          project.files().stream().filter(file -> options.contains(file.path()));
      addNeeds(
          release,
          withLoaded(
              Stream.of(preloaded, helpers(files), ert.stream()).flatMap(part -> part).toList()));
    } else if (!ert.isEmpty()) {
      runByErt(release, files, ert);
    } else {
      release.withoutTests(files.isEmpty() ? "the source has none" : "their runner is unknown");
    }
  }

  /** Those that define tests, directly or through a macro of the tests' own. */
  private static List<LispFile> ertFiles(List<LispFile> files) {
    List<String> macros =
        files.stream()
            .filter(file -> file.code().contains("ert-deftest"))
            .flatMap(file -> file.all(MACRO).stream())
            .map(name -> "\n(" + name + " ")
            .toList();
    return files.stream()
        .filter(file -> file.has(ERT_TEST) || macros.stream().anyMatch(file.code()::contains))
        .toList();
  }

  private boolean usesErtRunner() {
    SourceTree tree = project.tree();
    return project.directory().isEmpty()
        && (tree.has(".ert-runner") || tree.text("Cask").orElse("").contains("\"ert-runner\""))
        && !tree.matching("test/.*-test\\.el").isEmpty();
  }

  private void runByButtercup(Release.Builder release, List<LispFile> files) {
    release.dependency(runner("buttercup"));
    List<LispFile> loaded = withLoaded(files);
    List<String> words = new ArrayList<>(List.of("buttercup", "-L", "."));
    List<String> paths = loadPath(loaded);
    words.addAll(paths);
    if (!project.directory().isEmpty()) {
      words.add(project.fromBuild(""));
    }
    if (!paths.isEmpty() || !project.directory().isEmpty()) {
      release.amend(
          command(words, "Buttercup must find " + files.get(0).path() + " and what it requires"));
    }
    addNeeds(release, loaded);
  }

  private void runByErt(Release.Builder release, List<LispFile> files, List<LispFile> ert) {
    List<LispFile> runnable = ert.stream().filter(file -> lackedBy(file).isEmpty()).toList();
    List<LispFile> chosen = runnable.isEmpty() ? ert : runnable;
    for (LispFile file : ert) {
      if (!chosen.contains(file)) {
        String text =
            file.path()
                + " is not run: it needs "
                + String.join(", ", lackedBy(file))
                + ", which Guix lacks";
        release.comment("arguments", text + ".").warn(text);
      }
    }
    List<LispFile> wanted = Stream.concat(helpers(files), chosen.stream()).distinct().toList();
    List<LispFile> loaded = withLoaded(wanted);
    List<String> words = new ArrayList<>(List.of("emacs", "--batch"));
    words.addAll(loadPath(loaded));
    if (loaded.stream().noneMatch(file -> libraries.stream().anyMatch(file::loads))) {
      words.addAll(List.of("-l", project.fromBuild(project.main().path())));
    }
    // ERT refuses a test that is defined twice, so what another file loads is not named.
    List<LispFile> roots =
        wanted.stream()
            .filter(file -> loaded.stream().noneMatch(other -> other.loads(file)))
            .toList();
    (roots.isEmpty() ? wanted.subList(0, 1) : roots)
        .forEach(file -> words.addAll(List.of("-l", project.fromBuild(file.path()))));
    String directory = Projects.directoryOf(chosen.get(0).path());
    // Tests that their own makefile runs find their data from its directory.
    if (!directory.isEmpty()
        && project.tree().text(directory + "Makefile").orElse("").contains("ert-run-tests")) {
      words.addAll(List.of("--eval", "(cd \"" + project.fromBuild(directory) + "\")"));
    }
    words.addAll(List.of("-f", "ert-run-tests-batch-and-exit"));
    release.amend(command(words, chosen.get(0).path() + " has ERT tests"));
    addNeeds(release, loaded);
  }

  /** Runners load this file unasked, so tests count on it without saying so. */
  private static Stream<LispFile> helpers(List<LispFile> files) {
    return files.stream().filter(file -> file.feature().equals("test-helper")).limit(1);
  }

  private List<String> lackedBy(LispFile test) {
    return withLoaded(List.of(test)).stream()
        .flatMap(file -> providers.lackedBy(file).stream())
        .distinct()
        .toList();
  }

  /** The files and those that they load, however indirectly, less the installed libraries. */
  private List<LispFile> withLoaded(List<LispFile> start) {
    Set<String> seen =
        libraries.stream().map(LispFile::path).collect(Collectors.toCollection(HashSet::new));
    List<LispFile> files =
        start.stream()
            .filter(file -> seen.add(file.path()))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 0; i < files.size(); i++) {
      for (LispFile other : project.files()) {
        if (!Features.isBuiltIn(other.feature())
            && files.get(i).loads(other)
            && seen.add(other.path())) {
          files.add(other);
        }
      }
    }
    return files;
  }

  /** The options for the directories of the files that are required by name. */
  private List<String> loadPath(List<LispFile> files) {
    return files.stream()
        .filter(file -> files.stream().anyMatch(other -> other.loads(file)))
        .map(file -> project.fromBuild(Projects.directoryOf(file.path())).replaceFirst("/$", ""))
        .filter(directory -> !directory.isEmpty())
        .distinct()
        .flatMap(directory -> Stream.of("-L", directory))
        .toList();
  }

  private void addNeeds(Release.Builder release, List<LispFile> files) {
    for (LispFile file : files) {
      for (String feature : file.wanted()) {
        boolean vital = file.required().contains(feature);
        providers
            .inputFor(feature)
            .filter(name -> vital || providers.isInGuix(name))
            .ifPresent(
                name ->
                    release.dependency(
                        Dependency.upstream(
                            name,
                            vital ? Role.TEST_RUNNER : Role.TEST,
                            Constraint.ANY,
                            "required by " + file.path())));
      }
      release.dependencies(Programs.calledBy(file, Role.TEST));
    }
    release.dependencies(Programs.calledBy(project.main(), Role.TEST));
    Stream.concat(files.stream(), libraries.stream())
        .filter(
            file ->
                Programs.runsOneWithState(file)
                    || (file.has(HOME) && (project.isTest(file) || file.has(WRITES))))
        .findFirst()
        .ifPresent(
            file ->
                release.amend(Amendment.setHomeForTests(file.path() + " uses the home directory")));
  }

  private static Dependency runner(String name) {
    return Dependency.upstream(name, Role.TEST_RUNNER, Constraint.ANY, "runs the tests");
  }

  private static Amendment command(List<String> words, String reason) {
    return Amendment.argument("test-command", Sexp.stagedList(words), reason).forTests();
  }
}
