package guiximport.importer.gem;

import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out how {@code rake} runs a gem's tests, and what they need. */
final class GemTests {
  private static final String RAKEFILE = "[Rr]akefile(\\.rb)?";
  private static final String TESTS = "(test|spec)/.*\\.rb";
  static final Selection FILES =
      Selection.heads(RAKEFILE, 64 << 10).or(Selection.heads(TESTS, 2 << 10));

  private static final Set<String> FOR_DEVELOPERS =
      Table.words(GemTests.class, "development-gems.txt");

  /** The task of {@code RSpec::Core::RakeTask.new(:spec)}. */
  private static final Pattern RSPEC_TASK =
      Pattern.compile("RSpec::Core::RakeTask\\.new[( ] *+[:\"'](\\w+)");

  /** A line such as {@code require "minitest/autorun"}. */
  private static final Pattern FRAMEWORK =
      Pattern.compile("\\brequire[( ][\"'](minitest|test[/-]unit)\\b");

  /** What a Rakefile loads, and the gem that has it. */
  private static final Map<String, String> TASKS = Table.pairs(GemTests.class, "features.tsv");

  private GemTests() {}

  static void configure(
      Release.Builder release, Gemspec spec, SourceTree tree, Predicate<Dependency> isInput) {
    Optional<String> rakefile =
        tree.matching(RAKEFILE).stream().findFirst().map(file -> tree.text(file).orElse(""));
    List<String> tests = tree.matching(TESTS);
    if (tests.isEmpty() || rakefile.isEmpty()) {
      release.withoutTests(tests.isEmpty() ? "the gem has none" : "the gem has no Rakefile");
      return;
    }
    Set<String> runners = new TreeSet<>();
    tests.forEach(
        file ->
            FRAMEWORK
                .matcher(tree.text(file).orElse(""))
                .results()
                .forEach(match -> runners.add(match.group(1).replace('/', '-'))));
    Matcher task = RSPEC_TASK.matcher(rakefile.get());
    if (rakefile.get().contains("RSpec")
        || (runners.isEmpty() && tests.stream().anyMatch(file -> file.endsWith("_spec.rb")))) {
      runners.add("rspec");
      String target = task.find() ? task.group(1) : "spec";
      if (!target.equals("test")) {
        release.amend(Amendment.argument("test-target", Sexp.text(target), "").forTests());
      }
    }
    TASKS.forEach(
        (library, gem) -> {
          if (Pattern.compile("\\brequire[( ][\"']" + library + "[\"'/]")
              .matcher(rakefile.get())
              .find()) {
            runners.add(gem);
          }
        });
    runners.forEach(
        name ->
            release.dependency(
                Dependency.upstream(name, Role.TEST_RUNNER, Constraint.ANY, "runs the tests")));
    // Development bounds are whatever the author last used, which says nothing of what is needed.
    spec.development().stream()
        .filter(name -> !isForDevelopers(name))
        .map(
            name ->
                Dependency.upstream(name, Role.TEST, Constraint.ANY, "a development dependency"))
        .filter(isInput)
        .forEach(release::dependency);
  }

  private static boolean isForDevelopers(String name) {
    return FOR_DEVELOPERS.stream()
        .anyMatch(tool -> name.equals(tool) || name.startsWith(tool + "-"));
  }
}
