package guiximport.importer.pypi;

import guiximport.text.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the plug-ins of pytest that tests use without importing them. */
final class PytestPlugins {
  /** A test with its parameters, such as {@code def test_it(mocker, fs):}. */
  private static final Pattern TEST = Pattern.compile("^(?:async )?def test\\w*+ ?\\((.*)");

  private static final Pattern FUNCTION = Pattern.compile("^(?:async )?def (\\w++) ?\\(");

  /**
   * A fixture that is renamed, as in {@code @pytest.fixture(name="mocker")}, or a parameter list.
   */
  private static final Pattern NAMING_DECORATOR =
      Pattern.compile("^@[\\w.]*?(?:fixture|parametrize|given|Mocker)\\(.{0,200}");

  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final List<Table.Row> PLUGINS =
      Table.rows(PytestPlugins.class, "pytest-plugins.tsv");

  private static final Set<String> FIXTURES =
      PLUGINS.stream().flatMap(row -> row.words(3).stream()).collect(Collectors.toSet());

  private PytestPlugins() {}

  /** Each project with the evidence for it. */
  static Map<String, String> usedBy(TestSuite suite, Scripts scripts) {
    Map<String, String> fixtures = new HashMap<>();
    Map<String, String> marks = new HashMap<>();
    for (String file : suite.code()) {
      Script script = scripts.get(file);
      script
          .mentioning("def test")
          .find(TEST, Statement.Reach.GUARDED)
          .flatMap(test -> words(test.group(1)))
          .filter(FIXTURES::contains)
          .forEach(fixture -> fixtures.putIfAbsent(fixture, file));
      script
          .mentioning("mark.")
          .find(TestRunner.MARK, Statement.Reach.GUARDED)
          .forEach(mark -> marks.putIfAbsent(mark.group(1), file));
    }
    fixtures
        .keySet()
        .removeIf(
            fixture -> suite.code().stream().anyMatch(file -> defines(scripts.get(file), fixture)));
    PytestConfig pytest = suite.pytest();
    Map<String, String> plugins = new TreeMap<>();
    for (Table.Row row : PLUGINS) {
      Stream.of(
              row.words(1).stream()
                  .filter(pytest::hasOption)
                  .map(option -> pytest.file() + " passes " + option),
              row.words(2).stream()
                  .filter(pytest.settings()::containsKey)
                  .map(key -> pytest.file() + " sets " + key),
              row.words(3).stream()
                  .filter(fixtures::containsKey)
                  .map(name -> fixtures.get(name) + " uses the fixture " + name),
              row.words(4).stream()
                  .filter(marks::containsKey)
                  .map(name -> marks.get(name) + " uses the mark " + name))
          .flatMap(evidence -> evidence)
          .findFirst()
          .ifPresent(evidence -> plugins.put(row.cell(0), evidence));
    }
    return plugins;
  }

  /** Whether a file gives a name a meaning of its own. */
  private static boolean defines(Script script, String name) {
    Script mentions = script.mentioning(name);
    return Stream.concat(
            mentions.find(FUNCTION, Statement.Reach.GUARDED).map(function -> function.group(1)),
            mentions
                .find(NAMING_DECORATOR, Statement.Reach.GUARDED)
                .flatMap(decorator -> words(decorator.group())))
        .anyMatch(name::equals);
  }

  private static Stream<String> words(String code) {
    return WORD.matcher(code).results().map(MatchResult::group);
  }
}
