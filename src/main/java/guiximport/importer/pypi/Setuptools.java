package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.model.SourceTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads setup.cfg, and the arguments that setup.py spells out. Nothing is executed. */
record Setuptools(Ini config, String script, Map<String, String> constants) {
  /** A value that is found elsewhere, such as <code>attr: gear.VERSION</code>. */
  private static final Pattern DIRECTIVE = Pattern.compile("(?s)(attr|file):.*");

  /** A script that has {@code setup(pbr=True)}. */
  private static final Pattern ENABLES_PBR = Pattern.compile("(?s).*\\bpbr *= *True.*");

  /** A literal on one line, such as {@code "cog>=1"}. */
  private static final Pattern STRING = Pattern.compile("\"([^\"\n]*)\"|'([^'\n]*)'");

  /** The next string of a list, such as {@code , "cog"}, with any comments before it. */
  private static final Pattern NEXT_ITEM = Pattern.compile("(?:[\\s,]++|#.*+)*+(?:" + STRING + ")");

  /** A line such as {@code NAME = "gear"}. */
  private static final Pattern CONSTANT =
      Pattern.compile("(?m)^(\\w++) *+= *+(?:" + STRING + ") *+(?:#.*)?$");

  /** The start of the extras, as in <code>extras_require={</code>. */
  private static final Pattern EXTRAS = Pattern.compile("(?i)\\bextras(?:_require)? *+= *+\\{");

  /** The start of the next extra, such as {@code ], "tests": [}, with any comments before it. */
  private static final Pattern NEXT_EXTRA =
      Pattern.compile("(?:[\\s,\\])]++|#.*+)*+(?:" + STRING + ")\\s*+:\\s*+[\\[(]");

  /** Besides its own constants, a script often reads those like {@code __title__} from the code. */
  static Setuptools of(SourceTree tree) {
    Map<String, String> constants = new HashMap<>();
    tree.texts()
        .forEach(
            (file, text) -> {
              if (Sdist.isFront(file)) {
                for (MatchResult line : CONSTANT.matcher(text).results().toList()) {
                  String value = requireNonNullElse(line.group(2), line.group(3));
                  if (file.equals("setup.py")) {
                    constants.put(line.group(1), value);
                  } else if (line.group(1).startsWith("__")) {
                    constants.putIfAbsent(line.group(1), value);
                  }
                }
              }
            });
    return new Setuptools(
        Ini.parse(tree.text("setup.cfg").orElse("")), tree.text("setup.py").orElse(""), constants);
  }

  /** The extras that the script spells out, up to the first that it computes. */
  private List<Requirement> extrasInScript() {
    List<Requirement> requirements = new ArrayList<>();
    Matcher start = EXTRAS.matcher(script);
    Matcher extra = NEXT_EXTRA.matcher(script);
    for (int at = start.find() ? start.end() : script.length();
        extra.region(at, script.length()).lookingAt(); ) {
      List<MatchResult> items = itemsFrom(extra.end());
      Marker condition = RequiresTxt.condition(content(extra));
      Pep508.parseAll(items.stream().map(Setuptools::content).toList())
          .forEach(requirement -> requirements.add(requirement.when(condition)));
      at = items.isEmpty() ? extra.end() : items.get(items.size() - 1).end();
    }
    return requirements;
  }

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
    List<Requirement> extras = extrasInScript();
    requirements.addAll(extras);
    boolean settled =
        !requirements("install_requires").isEmpty()
            || (!extras.isEmpty() && !script.contains("install_requires") && !usesPbr());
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
        settled ? requirements : null);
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
        .orElseGet(() -> argument.find() ? content(argument) : constant(keys[0]));
  }

  /** The value of an argument such as {@code name=NAME} or {@code name=about["__title__"]}. */
  private String constant(String keyword) {
    return Pattern.compile(
            "(?<![\\w.])" + keyword + " *= *(?:\\w++(?:\\.|\\[[\"']))?(\\w++)(?:[\"']])?\\s*[,)]")
        .matcher(script)
        .results()
        .map(argument -> constants.getOrDefault(argument.group(1), ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A keyword's list of strings, written in place or under a name. */
  private List<String> list(String keyword) {
    Matcher alias = Pattern.compile("\\b" + keyword + " *= *(\\w+)\\s*[,)]").matcher(script);
    Matcher start =
        Pattern.compile("\\b" + (alias.find() ? alias.group(1) : keyword) + " *= *[\\[(]")
            .matcher(script);
    return start.find()
        ? itemsFrom(start.end()).stream().map(Setuptools::content).toList()
        : List.of();
  }

  private List<MatchResult> itemsFrom(int start) {
    List<MatchResult> items = new ArrayList<>();
    Matcher item = NEXT_ITEM.matcher(script);
    for (int at = start; item.region(at, script.length()).lookingAt(); at = item.end()) {
      items.add(item.toMatchResult());
    }
    return items;
  }

  private static String content(MatchResult string) {
    return requireNonNullElse(string.group(1), string.group(2));
  }
}
