package guiximport.importer.pypi;

import guiximport.importer.pypi.Value.Entries;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads setup.cfg, and what setup.py passes to {@code setup}. Nothing is executed.
 *
 * @param arguments those of {@code setup}
 */
record Setuptools(Ini config, String script, Map<String, Value> arguments, NamedFiles files) {
  /** A value that is found elsewhere, such as <code>attr: gear.VERSION</code>. */
  private static final Pattern DIRECTIVE = Pattern.compile("(?s)(attr|file):.*");

  /** A script that has {@code setup(pbr=True)}. */
  private static final Pattern ENABLES_PBR = Pattern.compile("(?s).*\\bpbr *= *True.*");

  /** The last name in an expression such as {@code about["__title__"]}. */
  private static final Pattern SPECIAL_NAME = Pattern.compile("(__[a-z]++__)\\W*$");

  static Setuptools of(NamedFiles files, ConstantModules modules) {
    String script = files.tree().text("setup.py").orElse("");
    Map<String, Value> withoutCall =
        script.isBlank()
            ? Map.of()
            : Map.of(Entries.REST, Value.unknown("no plain call of setup", Stream.of()));
    return new Setuptools(
        Ini.parse(files.tree().text("setup.cfg").orElse("")),
        script,
        modules.of("setup.py").setup().map(Entries::entries).orElse(withoutCall),
        files);
  }

  Metadata metadata() {
    Map<String, String> urls = new LinkedHashMap<>();
    config.lines("metadata", "project_urls").stream()
        .map(line -> line.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> urls.put(parts[0], parts[1]));
    if (argument("project_urls") instanceof Entries table) {
      table.entries().forEach((label, url) -> url.texts().forEach(text -> urls.put(label, text)));
    }
    List<String> classifiers =
        Stream.of(
                config.lines("metadata", "classifiers"),
                config.lines("metadata", "classifier"),
                argument("classifiers").texts())
            .flatMap(List::stream)
            .toList();
    return new Metadata(
        text("name"),
        text("version"),
        text("description", "summary"),
        "",
        "",
        "",
        text("license"),
        classifiers,
        List.of(text("keywords")),
        Metadata.links(text("url", "home_page"), urls),
        config.get("options", "python_requires"),
        null);
  }

  /** An argument that is not given is an empty list. */
  Value argument(String keyword) {
    return arguments.getOrDefault(keyword, new Value.Items(List.of()));
  }

  /** The list of an option such as {@code tests_require}. */
  List<Requirement> requirements(String option) {
    Declared declared = new Declared(files);
    declare(option, declared);
    return declared.requirements();
  }

  /** Whether either file speaks of the requirements at run time. */
  boolean statesRequirements() {
    return usesPbr()
        || arguments.containsKey("install_requires")
        || !config.get("options", "install_requires").isEmpty();
  }

  void declareRequirements(Declared declared) {
    declare("install_requires", declared);
    if (usesPbr() && files.tree().has("requirements.txt")) {
      declared.file("requirements.txt", Marker.always(), "PBR");
    }
    if (!statesRequirements() && argument(Entries.REST) instanceof Value.Unknown rest) {
      declared.gap(Marker.always(), "setup.py computes its arguments (" + rest.code() + ")");
    }
  }

  void declareExtras(Declared declared) {
    for (String section : List.of("options.extras_require", "extras")) {
      config
          .section(section)
          .keySet()
          .forEach(extra -> declare(section, extra, RequiresTxt.condition(extra), declared));
    }
    if (argument("extras_require") instanceof Entries table) {
      table
          .entries()
          .forEach(
              (extra, list) ->
                  declared.value(list, RequiresTxt.condition(extra), "the extra " + extra));
    }
  }

  private void declare(String option, Declared declared) {
    if (config.lines("options", option).isEmpty()) {
      declared.value(argument(option), Marker.always(), option);
    } else {
      declare("options", option, Marker.always(), declared);
    }
  }

  private void declare(String section, String key, Marker condition, Declared declared) {
    String value = config.get(section, key);
    if (value.startsWith("file:")) {
      Stream.of(value.substring("file:".length()).split(","))
          .forEach(file -> declared.file(file.strip(), condition, "setup.cfg"));
    } else {
      // On one line, semicolons part the requirements, unless they start a marker.
      boolean parted = !value.contains("\n") && !value.contains("\"") && !value.contains("'");
      declared.lines(
          parted ? List.of(value.split(";")) : config.lines(section, key), condition, "setup.cfg");
    }
  }

  boolean usesPbr() {
    return config.sections().containsKey("pbr") || ENABLES_PBR.matcher(script).matches();
  }

  private String text(String... keys) {
    Value argument = argument(keys[0]);
    return argument instanceof Value.Text given
        ? given.text()
        : Stream.of(keys)
            .map(key -> config.get("metadata", key))
            .filter(value -> !value.isEmpty() && !DIRECTIVE.matcher(value).matches())
            .findFirst()
            .or(() -> keys[0].equals("version") ? Optional.empty() : special(argument))
            .orElse("");
  }

  /** Scripts have many ways to get at a constant such as {@code __title__} in the code. */
  private Optional<String> special(Value argument) {
    Matcher name =
        SPECIAL_NAME.matcher(argument instanceof Value.Unknown unknown ? unknown.code() : "");
    if (!name.find()) {
      return Optional.empty();
    }
    Pattern assignment = Pattern.compile("(?m)^" + name.group(1) + " *+= *+([\"'])(.*?)\\1");
    return files.tree().texts().entrySet().stream()
        .filter(file -> KeptFiles.isFrontModule(file.getKey()))
        .flatMap(file -> assignment.matcher(file.getValue()).results())
        .map(match -> match.group(2))
        .findFirst();
  }
}
