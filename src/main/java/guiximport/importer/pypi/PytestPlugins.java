package guiximport.importer.pypi;

import guiximport.text.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the plug-ins of pytest that tests use without importing them. */
final class PytestPlugins {
  /** A function with its parameters, such as {@code def test_it(mocker, fs):}. */
  private static final Pattern FUNCTION = Pattern.compile("^(?:async )?def (\\w++) ?\\((.*)");

  /**
   * A fixture that is renamed, as in {@code @pytest.fixture(name="mocker")}, or a parameter list.
   */
  private static final Pattern NAMING_DECORATOR =
      Pattern.compile("^@[\\w.]*?(?:fixture|parametrize|given|Mocker)\\(.{0,200}");

  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final List<Table.Row> PLUGINS =
      Table.rows(PytestPlugins.class, "pytest-plugins.tsv");

  private PytestPlugins() {}

  /** Each project with the evidence for it. */
  static Map<String, String> usedBy(TestSuite suite, Scripts scripts) {
    Map<String, String> fixtures = new HashMap<>();
    Map<String, String> marks = new HashMap<>();
    Set<String> own = new HashSet<>();
    for (String file : suite.code()) {
      Script script = scripts.get(file);
      script
          .find(FUNCTION, Statement.Reach.GUARDED)
          .forEach(
              function -> {
                own.add(function.group(1));
                if (function.group(1).startsWith("test")) {
                  words(function.group(2)).forEach(word -> fixtures.putIfAbsent(word, file));
                }
              });
      script
          .mentioning("@")
          .find(NAMING_DECORATOR, Statement.Reach.GUARDED)
          .flatMap(decorator -> words(decorator.group()))
          .forEach(own::add);
      script
          .mentioning("mark.")
          .find(TestRunner.MARK, Statement.Reach.GUARDED)
          .forEach(mark -> marks.putIfAbsent(mark.group(1), file));
    }
    fixtures.keySet().removeAll(own);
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

  private static Stream<String> words(String code) {
    return WORD.matcher(code).results().map(MatchResult::group);
  }
}
