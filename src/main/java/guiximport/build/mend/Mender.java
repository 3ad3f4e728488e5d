package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.build.log.Fault;
import guiximport.build.log.Reading;
import guiximport.build.log.TestResults;
import guiximport.catalog.PackageForm;
import guiximport.model.Amendment;
import guiximport.text.Lazy;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the mends for all that one log shows. */
public final class Mender {
  private static final int SHOWN_LINES = 6;
  private static final Lazy<Map<String, String>> ADVICE =
      new Lazy<>(() -> Table.pairs(Mender.class, "advice.tsv"));

  /** The options of pytest's plug-ins for coverage and style, such as {@code --cov-report}. */
  private static final Pattern LINTER_OPTION =
      Pattern.compile(
          "--(?:cov|no-cov|flake8|flakes|black|mypy|pylint|isort|ruff|pep8|pycodestyle|pydocstyle|checkdocs)\\b.*");

  private final Patient patient;
  private final InputMends inputs;
  private final EnvironmentMends environment;
  private final ArgumentMends arguments;
  private final RunnerMends runners;
  private final SourceMends sources;

  public Mender(PackageForm form, Reading log, Upstreams upstreams) {
    patient = new Patient(form, log, upstreams);
    inputs = new InputMends(patient);
    environment = new EnvironmentMends(patient);
    arguments = new ArgumentMends(patient);
    runners = new RunnerMends(patient);
    sources = new SourceMends(patient);
  }

  /**
   * For each fault, the first of its mends that is usable. One that hides a failure comes only when
   * nothing else is left to try.
   *
   * @param usable whether a mend would change the definition, and has not been tried
   * @param skipped how many tests were skipped before without knowing why they fail
   */
  public List<Mend> mends(Predicate<Mend> usable, int skipped) {
    Map<String, Mend> chosen = new LinkedHashMap<>();
    Set<String> causes = new HashSet<>();
    for (Diagnosis diagnosis : relevant()) {
      if (causes.add(diagnosis.key() + diagnosis.file())) {
        candidates(diagnosis).stream()
            .filter(usable)
            .findFirst()
            .ifPresent(mend -> chosen.putIfAbsent(mend.change(), mend));
      }
    }
    List<Mend> mends =
        new ArrayList<>(chosen.values().stream().filter(mend -> !mend.doubtful()).toList());
    boolean lastResort = mends.isEmpty();
    TestSkips skips = new TestSkips(patient);
    skips.needingOutside().stream().filter(usable).forEach(mends::add);
    if (lastResort) {
      mends.addAll(chosen.values());
      skips.ifFew(skips.unexplained(), skipped).filter(usable).ifPresent(mends::add);
    }
    return mends;
  }

  /** Whether a build that succeeded ran none of the tests that its source has. */
  public boolean ranNoneOfItsTests() {
    return !patient.hasTestsOff() && !relevant().isEmpty() && patient.hasTests().orElse(false);
  }

  /**
   * Tests that pass may print errors on purpose, and a runner may find no tests in one place and
   * many in the next.
   */
  private List<Diagnosis> relevant() {
    TestResults tests = patient.log().tests();
    return patient.log().diagnoses().stream()
        .filter(
            diagnosis ->
                diagnosis.fault() == Fault.NO_TESTS_RAN
                    ? tests.total() == 0
                        && tests.failed().isEmpty()
                        && !(patient.log().failed() && diagnosis.ecosystem().equals("go"))
                    : patient.log().failed()
                        && (!tests.passed().contains(diagnosis.test())
                            || tests.failed().containsKey(diagnosis.test())))
        .toList();
  }

  /** Whether the log still shows what a mend was made for. */
  public boolean stillShows(Mend mend) {
    return relevant().stream().anyMatch(diagnosis -> diagnosis.key().equals(mend.cause()));
  }

  /** The few lines that a packager should read first. */
  public List<String> lines() {
    List<String> understood =
        Stream.concat(
                relevant().stream().map(Diagnosis::line).distinct().limit(SHOWN_LINES / 2),
                patient.log().tests().failed().values().stream())
            .distinct()
            .limit(SHOWN_LINES)
            .toList();
    return patient.log().tests().failed().isEmpty() && patient.log().failed()
        ? Stream.concat(understood.stream(), patient.log().complaints().stream())
            .distinct()
            .limit(SHOWN_LINES)
            .toList()
        : understood;
  }

  /** What to try for a failure that we could not mend, or "". */
  public String advice() {
    TestResults tests = patient.log().tests();
    return relevant().stream()
        .filter(diagnosis -> ADVICE.get().containsKey(diagnosis.fault().name()))
        .findFirst()
        .map(
            diagnosis ->
                ADVICE
                    .get()
                    .getOrDefault(diagnosis.fault().name(), "")
                    .replace("NAME", diagnosis.name()))
        .orElse(
            tests.failed().isEmpty()
                ? ""
                : tests.failed().size()
                    + " of "
                    + tests.total()
                    + " tests fail, which is too many to skip unexplained");
  }

  /** The mends for one fault, the likeliest first. */
  private List<Mend> candidates(Diagnosis diagnosis) {
    return switch (diagnosis.fault()) {
      case MODULE -> module(diagnosis);
      case PACKAGE -> missingPackage(diagnosis);
      case BOUND -> list(sources.relaxBound(diagnosis));
      case PLUGIN ->
          LINTER_OPTION.matcher(diagnosis.name()).matches()
              ? List.of(
                  Mend.of(
                      diagnosis,
                      "dropped pytest's addopts",
                      "The project's options are for coverage and style checks.",
                      Amendment.testFlags(List.of("--override-ini=addopts="), "")))
              : list(inputs.ofPlugin(diagnosis));
      case PROGRAM ->
          diagnosis.name().equals("cc")
              ? environment.compiler(diagnosis)
              : diagnosis.name().equals("cask")
                  ? runners.withoutCask(diagnosis)
                  : list(inputs.ofProgram(diagnosis));
      case HEADER -> list(inputs.ofHeader(diagnosis));
      case LIBRARY, PKG_CONFIG -> list(inputs.ofLibrary(diagnosis));
      case HOME -> List.of(environment.home(diagnosis));
      case CERTIFICATES -> list(environment.certificates(diagnosis));
      case TIME_ZONES -> list(environment.timeZones(diagnosis));
      case LOCALE -> list(environment.locale(diagnosis));
      case DISPLAY -> List.of(environment.display(diagnosis));
      case GIT_CHECKOUT -> List.of(environment.gitCheckout(diagnosis));
      case GIT_IDENTITY -> List.of(environment.gitIdentity(diagnosis));
      case GIT_LS_FILES ->
          List.of(sources.listFilesWithoutGit(diagnosis), environment.gitCheckout(diagnosis));
      case STRICT_COMPILER -> List.of(environment.strictCompiler(diagnosis));
      case RUNPATH -> List.of(environment.runpath(diagnosis));
      case SCM_VERSION -> List.of(arguments.scmVersion(diagnosis));
      case EMBED, EMBED_DIRECTORY -> List.of(arguments.embed(diagnosis));
      case VET -> List.of(arguments.vetOff(diagnosis));
      case NO_GO_FILES -> list(arguments.skipBuild(diagnosis));
      case VIGNETTE -> List.of(arguments.withoutVignettes(diagnosis));
      case OPENSSL_PREFIX -> List.of(arguments.opensslPrefix(diagnosis));
      case LOCKED_CRATE -> list(arguments.lockFile(diagnosis));
      case OLD_RUST -> list(arguments.newerRust(diagnosis));
      case VIRTUAL_MANIFEST -> list(arguments.installPaths(diagnosis));
      case NO_CONFIGURE ->
          List.of(arguments.deletePhase(diagnosis, "configure", "There is no configure script."));
      case NO_TESTS_RAN -> runners.noTestsRan(diagnosis);
      case NO_RAKEFILE -> runners.noRakefile(diagnosis);
      case TEST_TASK -> runners.otherTask(diagnosis);
      case TEST_REDEFINED -> runners.loadOnce(diagnosis);
      case NETWORK, DAEMON -> List.of();
    };
  }

  private List<Mend> module(Diagnosis diagnosis) {
    Optional<Mend> samples =
        diagnosis.ecosystem().equals("go") ? sources.removeSamples(diagnosis) : Optional.empty();
    List<Mend> mends = new ArrayList<>(list(samples.or(() -> inputs.ofPackage(diagnosis))));
    if (diagnosis.ecosystem().equals("cpan") && diagnosis.name().startsWith("inc/")) {
      boolean bundled =
          patient.source().filter(tree -> tree.has(diagnosis.name() + ".pm")).isPresent();
      mends.add(bundled ? 0 : mends.size(), arguments.searchOwnDirectory(diagnosis));
    }
    if (diagnosis.ecosystem().equals("npm-binary") && patient.log().phase().equals("build")) {
      mends.add(arguments.deletePhase(diagnosis, "build", "The tarball is built already."));
    }
    return mends;
  }

  private List<Mend> missingPackage(Diagnosis diagnosis) {
    List<Mend> mends =
        new ArrayList<>(
            list(
                inputs.has(diagnosis)
                    ? sources.relaxBound(diagnosis)
                    : inputs.ofPackage(diagnosis)));
    if (diagnosis.ecosystem().equals("gem") && patient.isChecking()) {
      mends.add(sources.withoutBundler(diagnosis));
    }
    if (diagnosis.ecosystem().equals("npm-binary")) {
      mends.add(sources.dropNodeDependency(diagnosis));
    }
    return mends;
  }

  private static List<Mend> list(Optional<Mend> mend) {
    return mend.stream().toList();
  }
}
