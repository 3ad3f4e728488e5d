package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads setup.cfg, and the arguments that setup.py spells out. Nothing is executed. */
record Setuptools(Ini config, String script) {
  /** A value that is found elsewhere, such as <code>attr: gear.VERSION</code>. */
  private static final Pattern DIRECTIVE = Pattern.compile("(?s)(attr|file):.*");

  /** A script that has {@code setup(pbr=True)}. */
  private static final Pattern ENABLES_PBR = Pattern.compile("(?s).*\\bpbr *= *True.*");

  /** A literal on one line, such as {@code "cog>=1"}. */
  private static final Pattern STRING = Pattern.compile("\"([^\"\n]*)\"|'([^'\n]*)'");

  Metadata metadata() {
    Map<String, String> urls = new LinkedHashMap<>();
    config.lines("metadata", "project_urls").stream()
        .map(line -> line.split("=", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> urls.put(parts[0], parts[1]));
    List<Requirement> requirements = new ArrayList<>(requirements("install_requires"));
    for (String section : List.of("options.extras_require", "extras")) {
      config
          .section(section)
          .keySet()
          .forEach(
              extra ->
                  Pep508.parseAll(config.lines(section, extra))
                      .forEach(
                          requirement ->
                              requirements.add(requirement.when(RequiresTxt.condition(extra)))));
    }
    List<String> classifiers =
        Stream.of(
                config.lines("metadata", "classifiers"),
                config.lines("metadata", "classifier"),
                list("classifiers"))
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
        Metadata.links(text("url", "home_page"), urls),
        config.get("options", "python_requires"),
        requirements("install_requires").isEmpty() ? null : requirements);
  }

  /** The list of an option such as {@code tests_require}. */
  List<Requirement> requirements(String option) {
    return Pep508.parseAll(
        config.lines("options", option).isEmpty() ? list(option) : config.lines("options", option));
  }

  boolean usesPbr() {
    return config.sections().containsKey("pbr") || ENABLES_PBR.matcher(script).matches();
  }

  private String text(String... keys) {
    Matcher argument =
        Pattern.compile("(?<![\\w.])" + keys[0] + " *= *(?:" + STRING + ")\\s*[,)]")
            .matcher(script);
    return Stream.of(keys)
        .map(key -> config.get("metadata", key))
        .filter(value -> !value.isEmpty() && !DIRECTIVE.matcher(value).matches())
        .findFirst()
        .orElseGet(() -> argument.find() ? content(argument) : "");
  }

  /** A keyword's list of strings, written in place or under a name. */
  private List<String> list(String keyword) {
    Matcher alias = Pattern.compile("\\b" + keyword + " *= *(\\w+)\\s*[,)]").matcher(script);
    Matcher start =
        Pattern.compile("\\b" + (alias.find() ? alias.group(1) : keyword) + " *= *[\\[(]")
            .matcher(script);
    List<String> items = new ArrayList<>();
    if (start.find()) {
      for (Matcher item =
              Pattern.compile("\\G(?:[\\s,]++|#.*+)*+(?:" + STRING + ")")
                  .matcher(script.substring(start.end()));
          item.find(); ) {
        items.add(content(item));
      }
    }
    return items;
  }

  private static String content(Matcher string) {
    return requireNonNullElse(string.group(1), string.group(2));
  }
}
