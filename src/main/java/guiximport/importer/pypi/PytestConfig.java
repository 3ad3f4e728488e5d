package guiximport.importer.pypi;

import guiximport.text.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A project's settings for pytest.
 *
 * @param file where they stand, or "" if there are none
 * @param settings the words of each value, by keys in lower case
 */
record PytestConfig(String file, Map<String, List<String>> settings) {
  /** One word of a command line, such as {@code -m} or {@code "not slow"}. */
  private static final Pattern WORD = Pattern.compile("(?:[^\\s\"']++|\"[^\"]*+\"|'[^']*+')++");

  private static final Map<String, String> WORDS =
      Table.pairs(PytestConfig.class, "pytest-words.tsv");

  /** Pytest heeds only the first file that has a section for it. */
  static PytestConfig of(Sdist sdist) {
    for (String file : List.of("pytest.ini", ".pytest.ini")) {
      if (sdist.tree().has(file)) {
        return of(file, Ini.parse(sdist.tree().text(file).orElse("")).section("pytest"));
      }
    }
    if (sdist.pyproject().pytest().isPresent()) {
      Map<String, List<String>> settings = new HashMap<>();
      sdist
          .pyproject()
          .pytest()
          .fields()
          .forEach(
              (key, value) ->
                  settings.put(
                      key.toLowerCase(Locale.ROOT),
                      value.items().isEmpty() ? words(value.text()) : value.texts()));
      return new PytestConfig("pyproject.toml", settings);
    }
    Ini tox = Ini.parse(sdist.tree().text("tox.ini").orElse(""));
    Ini setup = sdist.setuptools().config();
    if (tox.sections().containsKey("pytest")) {
      return of("tox.ini", tox.section("pytest"));
    }
    return of(
        setup.sections().containsKey("tool:pytest") ? "setup.cfg" : "",
        setup.section("tool:pytest"));
  }

  private static PytestConfig of(String file, Map<String, String> section) {
    Map<String, List<String>> settings = new HashMap<>();
    section.forEach((key, value) -> settings.put(key, words(value)));
    return new PytestConfig(file, settings);
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(word -> word.group().replaceAll("[\"']", "")).toList();
  }

  List<String> get(String key) {
    return settings.getOrDefault(key, List.of());
  }

  boolean hasOption(String start) {
    return get("addopts").stream().anyMatch(option -> option.startsWith(start));
  }

  /** The first option of a linter or coverage plug-in. */
  Optional<String> lintingOption() {
    return get("addopts").stream().filter(option -> is("linting", option)).findFirst();
  }

  /** The options that decide what is collected, each with its value. */
  List<List<String>> selectingOptions() {
    List<String> words = get("addopts");
    List<List<String>> options = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (is("selecting", words.get(i))) {
        boolean valued = listed("valued").contains(words.get(i)) && i + 1 < words.size();
        options.add(words.subList(i, i + (valued ? 2 : 1)));
      }
    }
    return options;
  }

  /** The values that an option is given, as in {@code --ignore=a --ignore b}. */
  List<String> valuesOf(String name) {
    return selectingOptions().stream()
        .map(option -> String.join("=", option))
        .filter(option -> option.startsWith(name + "="))
        .map(option -> option.substring(name.length() + 1))
        .toList();
  }

  /** Whether pytest takes a file for tests without being told to. */
  boolean collects(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return (get("python_files").isEmpty() ? List.of("test_*.py", "*_test.py") : get("python_files"))
        .stream().anyMatch(glob -> fits(glob.substring(glob.lastIndexOf('/') + 1), name));
  }

  /** Whether the settings keep pytest away from a file. */
  boolean excludes(String path) {
    List<String> paths = get("testpaths");
    return (!paths.isEmpty()
            && paths.stream().noneMatch(start -> start.contains("*") || isWithin(path, start)))
        || valuesOf("--ignore").stream().anyMatch(start -> isWithin(path, start))
        || get("norecursedirs").stream().anyMatch(name -> ("/" + path).contains("/" + name + "/"));
  }

  static List<String> listed(String kind) {
    return List.of(WORDS.getOrDefault(kind, "").split(" "));
  }

  private static boolean is(String kind, String option) {
    return listed(kind).stream().anyMatch(option::startsWith);
  }

  private static boolean isWithin(String path, String place) {
    String start = place.replaceFirst("^\\.(/|$)", "").replaceFirst("/$", "");
    return start.isEmpty() || path.equals(start) || path.startsWith(start + "/");
  }

  /** What lies between the first star and the last is not compared. */
  private static boolean fits(String glob, String name) {
    return glob.contains("*")
        ? name.startsWith(glob.substring(0, glob.indexOf('*')))
            && name.endsWith(glob.substring(glob.lastIndexOf('*') + 1))
        : name.equals(glob);
  }
}
