package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.build.log.TestResults;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the command that runs a package's tests. Tests are switched off only where the source is
 * not known to have any.
 */
record RunnerMends(Patient patient) {
  List<Mend> noTestsRan(Diagnosis diagnosis) {
    if (patient.hasTests().equals(Optional.of(false))) {
      return List.of(testsOff(diagnosis));
    }
    return patient.uses("pyproject") && patient.log().tests().runner() != TestResults.Runner.PYTEST
        ? List.of(pytest(diagnosis.key(), diagnosis.line(), "Only pytest finds the tests."))
        : List.of();
  }

  /** The flags of another runner mean nothing to pytest. */
  Mend pytest(String cause, String line, String reason) {
    List<Amendment> amendments =
        new ArrayList<>(
            new InputMends(patient)
                .lacking(List.of(Dependency.system("python-pytest", Role.TEST, ""))));
    Stream.of("test-backend", "test-flags")
        .forEach(keyword -> amendments.add(Amendment.of(new Change.Unset(keyword), "")));
    return Mend.of(cause, line, "ran the tests with pytest", reason, amendments);
  }

  List<Mend> noRakefile(Diagnosis diagnosis) {
    if (!patient.hasTests().orElse(false)) {
      return List.of(testsOff(diagnosis));
    }
    return List.of(withoutRake(diagnosis, "There is no Rakefile."));
  }

  private Mend withoutRake(Diagnosis diagnosis, String reason) {
    boolean specs =
        patient.source().filter(tree -> !tree.matching("spec/.*_spec\\.rb").isEmpty()).isPresent();
    Sexp command =
        SexpReader.readOne(
            specs
                ? "(invoke \"rspec\")"
                : "(invoke \"ruby\" \"-Ilib:test\" \"-e\" \"Dir['test/**/{test_*,*_test}.rb'].sort.each { |file| load file }\")");
    List<Amendment> amendments =
        new ArrayList<>(
            List.of(
                Amendment.of(
                    Phase.replacing("check", Sexp.call("when", Sexp.symbol("tests?"), command))
                        .taking("tests?"),
                    "")));
    amendments.addAll(
        new InputMends(patient)
            .lacking(specs ? List.of(Dependency.system("ruby-rspec", Role.TEST, "")) : List.of()));
    return Mend.of(
        diagnosis.key(), diagnosis.line(), "ran the tests without Rake", reason, amendments);
  }

  /** The other customary names of the task, those that the source shows first. */
  List<Mend> otherTask(Diagnosis diagnosis) {
    if (patient.hasTests().equals(Optional.of(false))) {
      return List.of(testsOff(diagnosis));
    }
    boolean rake = diagnosis.ecosystem().equals("gem");
    Optional<String> script =
        patient.source().flatMap(tree -> tree.text(rake ? "Rakefile" : "Makefile"));
    List<Mend> mends = new ArrayList<>();
    (rake ? Stream.of("spec", "test", "default") : Stream.of("test", "check", "tests"))
        .filter(
            task ->
                !task.equals(diagnosis.name())
                    && script
                        .map(
                            text ->
                                text.toLowerCase(Locale.ROOT)
                                    .contains(rake ? task : "\n" + task + ":"))
                        .orElse(true))
        .forEach(
            task ->
                mends.add(
                    task(
                        diagnosis,
                        task,
                        "There is no " + diagnosis.name() + (rake ? " task." : " target."))));
    if (rake && patient.hasTests().orElse(false)) {
      mends.add(withoutRake(diagnosis, "No Rake task runs the tests."));
    }
    return mends;
  }

  List<Mend> loadOnce(Diagnosis diagnosis) {
    boolean hasTarget =
        patient
            .source()
            .map(tree -> tree.text("Makefile").orElse("").contains("\ntest:"))
            .orElse(true);
    return hasTarget
        ? List.of(task(diagnosis, "test", "Loading every test file defines some tests twice."))
        : List.of();
  }

  /** Makefiles run the tests through Cask, which would download its own dependencies. */
  List<Mend> withoutCask(Diagnosis diagnosis) {
    List<String> files =
        patient
            .source()
            .map(tree -> tree.matching("(?:tests?/)?[\\w-]+-tests?\\.el"))
            .orElse(List.of());
    List<String> command = new ArrayList<>(List.of("emacs", "--batch", "-L", "."));
    files.stream()
        .filter(file -> file.contains("/"))
        .map(file -> file.substring(0, file.indexOf('/')))
        .distinct()
        .forEach(directory -> command.addAll(List.of("-L", directory)));
    files.forEach(file -> command.addAll(List.of("-l", file)));
    command.addAll(List.of("-f", "ert-run-tests-batch-and-exit"));
    return files.isEmpty()
        ? List.of()
        : List.of(
            Mend.of(
                diagnosis,
                "ran the tests without Cask",
                "Cask would download the dependencies.",
                Amendment.argument("test-command", Sexp.stagedList(command), "").forTests()));
  }

  private Mend task(Diagnosis diagnosis, String task, String reason) {
    Amendment amendment =
        patient.uses("emacs")
            ? Amendment.argument("test-command", Sexp.stagedList(List.of("make", task)), "")
            : Amendment.argument("test-target", Sexp.text(task), "");
    return Mend.of(diagnosis, "ran the tests with '" + task + "'", reason, amendment.forTests());
  }

  private Mend testsOff(Diagnosis diagnosis) {
    boolean sure = patient.hasTests().isPresent();
    Mend mend =
        Mend.of(
            diagnosis,
            "switched the tests off",
            sure
                ? "The source has no tests."
                : "FIXME: No Rakefile; see whether the source has tests.",
            Amendment.of(new Change.NoTests(), ""));
    return sure ? mend : mend.inDoubt();
  }
}
