package guiximport.importer.cran;

import guiximport.importer.Context;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Picks the suggested packages without which the tests and vignettes cannot run, and leaves out the
 * tests and vignettes that need one which Guix lacks.
 */
record TestPackages(Description description, SourceTree tree, Context context) {
  private static final String TESTS = "(tests|inst/unitTests|inst/tinytest)/.*\\.[Rr]";
  private static final String SWEAVE = "vignettes/[^/]+\\.[RS]nw";
  private static final String MARKDOWN = "vignettes/[^/]+\\.Rmd";
  private static final String ON_LOAD = "R/zzz\\.[Rr]";
  static final Selection FILES =
      Selection.heads(String.join("|", TESTS, SWEAVE, MARKDOWN, ON_LOAD), 64 << 10);

  /** A test that nothing else loads, such as {@code tests/testthat/test-a.R}. */
  private static final Pattern SINGLE_TEST =
      Pattern.compile(
          "(?:tests/testthat|inst/tinytest)/test[^/]*|tests/(?!testthat\\.|tinytest\\.)[^/]+");

  /** A directory in the user's home, such as {@code tools::R_user_dir("a")}. */
  private static final Pattern USER_DIRECTORY =
      Pattern.compile("\\b(?:R_user_dir|user_(?:cache|config|data)_dir)\\(");

  private static final String TESTTHAT = "tests/testthat/";
  private static final Set<String> FOR_DEVELOPERS =
      Table.words(TestPackages.class, "development-packages.txt");
  private static final Map<String, String> RUNNERS = Table.pairs(TestPackages.class, "runners.tsv");

  /** Amends the release, and gives the packages for it to depend on. */
  List<Dependency> addTo(Release.Builder release) {
    List<Dependency> found = new ArrayList<>();
    // Installing does not build vignettes; checking does.
    for (Description.Requirement builder : description.packages("VignetteBuilder")) {
      found.add(
          Dependency.upstream(builder.name(), Role.TEST, Constraint.ANY, "builds the vignettes"));
      if (isLacking(builder.name())) {
        skipVignettes(release, "DESCRIPTION", builder.name());
      }
    }
    boolean tests = context.host().variable("GUIX_CRAN_IGNORE_TEST_INPUTS").isEmpty();
    boolean vignettes = context.host().variable("GUIX_CRAN_IGNORE_VIGNETTE_INPUTS").isEmpty();
    Map<String, List<String>> users = new HashMap<>();
    Stream.of(tests ? TESTS : "", vignettes ? SWEAVE : "", vignettes && isChecked() ? MARKDOWN : "")
        .flatMap(files -> tree.matching(files).stream())
        .forEach(
            file ->
                RCode.unguarded(code(file))
                    .forEach(
                        name ->
                            users.computeIfAbsent(name, unused -> new ArrayList<>()).add(file)));
    Map<String, String> skipped = new TreeMap<>();
    for (Description.Requirement suggested : description.packages("Suggests")) {
      String name = suggested.name();
      List<String> files = users.getOrDefault(name, List.of());
      if (tests && RUNNERS.containsKey(name) && !tree.matching(RUNNERS.get(name)).isEmpty()) {
        found.add(
            Dependency.upstream(name, Role.TEST_RUNNER, suggested.constraint(), "runs the tests"));
      } else if (!files.isEmpty() && !FOR_DEVELOPERS.contains(name)) {
        found.add(
            Dependency.upstream(
                name, Role.TEST, suggested.constraint(), "used by " + files.get(0)));
        if (isLacking(name)) {
          files.forEach(file -> skipped.putIfAbsent(file, name));
        }
      }
    }
    skip(release, skipped);
    return found;
  }

  /** The phase for a package that keeps files in the home directory. */
  Optional<Amendment> home() {
    return tree.matching(ON_LOAD + "|" + TESTS).stream()
        .filter(file -> USER_DIRECTORY.matcher(code(file)).find())
        .findFirst()
        .map(
            file ->
                file.startsWith("R/")
                    ? Amendment.setHome(file + " uses the home directory")
                    : Amendment.setHomeForTests(file + " uses the home directory"));
  }

  private String code(String file) {
    String text = tree.text(file).orElse("");
    return file.endsWith(".Rmd") ? RCode.ofMarkdown(text) : text;
  }

  /** Guix checks nothing, not even vignettes, in a package without this directory. */
  private boolean isChecked() {
    return !tree.matching("tests/.*").isEmpty();
  }

  private boolean isLacking(String name) {
    return context.catalog().isComplete()
        && context.catalog().find(CranImporter.nameOf(name)).isEmpty();
  }

  private void skip(Release.Builder release, Map<String, String> packagesByFile) {
    packagesByFile.forEach(
        (file, name) -> {
          String reason = file + " uses " + name + ", which Guix lacks";
          String comment = "Some tests need " + name + ".";
          if (file.startsWith("vignettes/")) {
            skipVignettes(release, file, name);
          } else if (!SINGLE_TEST.matcher(file).matches()) {
            release.warn(reason + ", so the tests may fail");
          } else if (file.startsWith(TESTTHAT)) {
            release.amend(
                Amendment.of(
                        new Change.Entries(
                            "skipped-tests", List.of(Sexp.text(file.substring(TESTTHAT.length())))),
                        reason)
                    .commented(comment)
                    .forWantOf(name)
                    .forTests());
          } else {
            release.amend(
                Amendment.of(
                        Phase.after(
                            "unpack", "remove-tests", Sexp.call("delete-file", Sexp.text(file))),
                        reason)
                    .commented(comment)
                    .forWantOf(name)
                    .forTests());
          }
        });
  }

  private void skipVignettes(Release.Builder release, String file, String name) {
    if (isChecked()) {
      release.amend(
          Amendment.items(
                  "test-types", List.of("tests"), file + " needs " + name + ", which Guix lacks")
              .commented("The vignettes need " + name + ".")
              .forWantOf(name)
              .forTests());
    }
  }
}
