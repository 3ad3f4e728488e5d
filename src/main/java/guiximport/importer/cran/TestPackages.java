package guiximport.importer.cran;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Host;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Picks the suggested packages without which the tests and vignettes cannot run. */
record TestPackages(Description description, SourceTree tree, Host host) {
  /** A comment of TeX or R, such as {@code # library(a)}. */
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*+%.*|#.*");

  private static final String TESTS = "(tests|inst/unitTests|inst/tinytest)/.*\\.[Rr]";
  private static final String VIGNETTES = "vignettes/[^/]+\\.[RS]nw";
  static final Selection FILES = Selection.heads(TESTS + "|" + VIGNETTES, 64 << 10);

  private static final Set<String> FOR_DEVELOPERS =
      Table.words(TestPackages.class, "development-packages.txt");
  private static final Map<String, String> RUNNERS =
      Map.of(
          "testthat",
          "tests/testthat/.*",
          "tinytest",
          "inst/tinytest/.*",
          "RUnit",
          "(inst/unitTests|inst/tests|tests)/runit.*|inst/unitTests/.*");

  /** A use of a package, such as {@code library(a)} or {@code a::f}. */
  private static final Pattern USE =
      Pattern.compile(
          "\\b(?:library|require|check_installed)\\( *+[\"']?([\\w.]++)|(?<![\\w.])([\\w.]++)::");

  /** A question whether a package is there, such as {@code requireNamespace("a")}. */
  private static final Pattern GUARD =
      Pattern.compile(
          "\\b(?:skip_if_not_installed|requireNamespace|if *+\\( *+!? *+require)\\( *+[\"']?([\\w.]++)");

  List<Dependency> dependencies() {
    List<Dependency> found = new ArrayList<>();
    // Installing does not build vignettes; checking does.
    description
        .packages("VignetteBuilder")
        .forEach(
            builder ->
                found.add(
                    Dependency.upstream(
                        builder.name(), Role.TEST, Constraint.ANY, "builds the vignettes")));
    boolean tests = host.variable("GUIX_CRAN_IGNORE_TEST_INPUTS").isEmpty();
    Map<String, String> used = new HashMap<>(tests ? usedIn(TESTS) : Map.of());
    if (host.variable("GUIX_CRAN_IGNORE_VIGNETTE_INPUTS").isEmpty()) {
      usedIn(VIGNETTES).forEach(used::putIfAbsent);
    }
    for (Description.Requirement suggested : description.packages("Suggests")) {
      String name = suggested.name();
      if (tests && RUNNERS.containsKey(name) && !tree.matching(RUNNERS.get(name)).isEmpty()) {
        found.add(
            Dependency.upstream(name, Role.TEST_RUNNER, suggested.constraint(), "runs the tests"));
      } else if (used.containsKey(name) && !FOR_DEVELOPERS.contains(name)) {
        found.add(
            Dependency.upstream(
                name, Role.TEST, suggested.constraint(), "used by " + used.get(name)));
      }
    }
    return found;
  }

  /** Each package with the first file that uses it without asking whether it is installed. */
  private Map<String, String> usedIn(String files) {
    Map<String, String> used = new HashMap<>();
    for (String file : tree.matching(files)) {
      String code = COMMENT.matcher(tree.text(file).orElse("")).replaceAll("");
      Set<String> guarded =
          GUARD.matcher(code).results().map(match -> match.group(1)).collect(Collectors.toSet());
      USE.matcher(code)
          .results()
          .map(match -> requireNonNullElse(match.group(1), match.group(2)))
          .filter(name -> !guarded.contains(name))
          .forEach(name -> used.putIfAbsent(name, file));
    }
    return used;
  }
}
