package guiximport.importer.gem;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import guiximport.model.Constraint;
import guiximport.model.Dependency;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a .gemspec says without being run.
 *
 * @param name "" if it is computed, and so is {@code version}
 * @param doubts what is needed perhaps, or could not be read
 */
record GemspecCode(
    String name, String version, Constraint ruby, Gemspec spec, List<String> doubts) {
  /**
   * The line that opens the specification, as in {@code Gem::Specification.new "gear", "1.0" do
   * |spec|}.
   */
  private static final Pattern OPENING =
      Pattern.compile("(?m)^([ \\t]*+)(?:\\w++ *+= *+)?(?:::)?Gem::Specification\\.new[ (]*+(.*)");

  /** The start of {@code spec.name = "gear"} or {@code spec.metadata["homepage_uri"] = "..."}. */
  private static final Pattern SETTING =
      Pattern.compile("\\w++\\.(?:metadata\\[[\"'](\\w++)[\"']]|(\\w++)) *+(?:\\+?=|<<) *+");

  /** The start of an entry of the metadata, such as {@code "source_code_uri" => "..."}. */
  private static final Pattern ENTRY = Pattern.compile("[\"'](\\w+_uri)[\"'] *+=> *+");

  /** The start of {@code spec.add_runtime_dependency("cog", "~> 1.0")}. */
  private static final Pattern NEED =
      Pattern.compile("\\.add_(runtime_|development_)?dependency\\b[ (]*+");

  /**
   * A file that is loaded: the last plain part of the path in {@code require_relative
   * "lib/gear/version"}.
   */
  private static final Pattern LOADED =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:require|load)[^\\n]{0,200}?[\"'}]([\\w./-]{1,200}+)[\"'][^\"'\\n]*+$");

  /** A test for features that every RubyGems has now, as generated files make it. */
  private static final Pattern FEATURE_TEST =
      Pattern.compile("respond_to\\?[ (]:(?:specification_version|add_runtime_dependency)");

  private static final int MOST_FILES = 10;

  /** {@code paths} are those of the project's files, and {@code files} reads one. */
  static GemspecCode parse(
      String source, Collection<String> paths, Function<String, Optional<String>> files) {
    RubyValues values = new RubyValues(withLoaded(source, paths, files), files);
    Map<String, List<String>> fields = new HashMap<>();
    Matcher opening = OPENING.matcher(source);
    if (opening.find()) {
      List<String> arguments = values.at(source, opening.start(2)).strings();
      for (int i = 0; i < Math.min(2, arguments.size()); i++) {
        fields.put(List.of("name", "version").get(i), List.of(arguments.get(i)));
      }
    }
    // Unlike most blocks, this one runs at once.
    String code = opening.replaceFirst("$1begin");
    Needs needs = new Needs(FEATURE_TEST.matcher(code).find());
    int offset = 0;
    for (RubyFile.Line line : RubyFile.parse("", code).lines()) {
      offset = code.indexOf(line.text(), offset);
      Matcher need = NEED.matcher(line.text());
      Matcher setting = SETTING.matcher(line.text());
      Matcher entry = ENTRY.matcher(line.text());
      if (need.find()) {
        needs.add(line, "development_".equals(need.group(1)), values.at(code, offset + need.end()));
      } else if (line.runs() != RubyFile.Runs.NEVER && entry.find()) {
        fields.putIfAbsent(entry.group(1), values.at(code, offset + entry.end()).strings());
      } else if (line.runs() != RubyFile.Runs.NEVER && setting.lookingAt()) {
        // One value may go to several, as in "s.description = s.summary = ...".
        List<String> keys = new ArrayList<>();
        int start;
        do {
          keys.add(requireNonNullElse(setting.group(1), setting.group(2)));
          start = setting.end();
        } while (setting.region(start, line.text().length()).lookingAt()
            && !line.text().startsWith("=", setting.end()));
        List<String> value = values.at(code, offset + start).strings();
        keys.forEach(key -> fields.putIfAbsent(key, value));
      }
      offset += line.text().length();
    }
    Function<String, List<String>> all =
        keys ->
            Stream.of(keys.split(" "))
                .flatMap(key -> fields.getOrDefault(key, List.of()).stream())
                .toList();
    UnaryOperator<String> one = key -> String.join("", all.apply(key));
    List<String> extensions =
        fields.containsKey("extensions") && all.apply("extensions").isEmpty()
            ? paths.stream().filter(path -> path.endsWith("extconf.rb")).toList()
            : all.apply("extensions");
    return new GemspecCode(
        one.apply("name"),
        one.apply("version"),
        Requirements.parse(String.join(",", all.apply("required_ruby_version"))),
        new Gemspec(
            one.apply("summary"),
            one.apply("description"),
            all.apply("homepage homepage_uri source_code_uri"),
            all.apply("source_code_uri homepage"),
            all.apply("license licenses"),
            List.copyOf(needs.runtime.values()),
            List.copyOf(needs.development),
            extensions),
        List.copyOf(needs.doubts));
  }

  /**
   * The gemspec, the files that it loads, and the version files that those load. A constant is
   * looked for nowhere else.
   */
  private static List<String> withLoaded(
      String source, Collection<String> paths, Function<String, Optional<String>> files) {
    List<String> sources = new ArrayList<>(List.of(source));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < sources.size(); i++) {
      for (MatchResult loaded : LOADED.matcher(sources.get(i)).results().toList()) {
        String tail =
            "/" + loaded.group(1).replaceFirst("^[./]+", "").replaceFirst("(\\.rb)?$", ".rb");
        if (sources.size() < MOST_FILES && (i == 0 || tail.contains("version"))) {
          paths.stream()
              .filter(path -> ("/" + path).endsWith(tail))
              .min(
                  Comparator.<String, Boolean>comparing(path -> !path.startsWith("lib/"))
                      .thenComparing(String::length))
              .filter(seen::add)
              .flatMap(files)
              .ifPresent(sources::add);
        }
      }
    }
    return sources;
  }

  /** Gathers the dependencies. */
  private static final class Needs {
    private final Map<String, Dependency> runtime = new LinkedHashMap<>();
    private final Set<String> development = new LinkedHashSet<>();
    private final Set<String> doubts = new LinkedHashSet<>();
    private final boolean generated;

    /**
     * A generated file lists each dependency again, as one for run time, for ancient versions of
     * RubyGems.
     */
    Needs(boolean generated) {
      this.generated = generated;
    }

    void add(RubyFile.Line line, boolean forDevelopment, RubyValues.Values arguments) {
      if (arguments.strings().isEmpty()) {
        doubts.add("a dependency is computed, and so left out: " + line.text());
        return;
      }
      String name = arguments.strings().get(0);
      if (forDevelopment) {
        if (line.runs() != RubyFile.Runs.NEVER) {
          development.add(name);
        }
      } else if (line.runs() == RubyFile.Runs.NEVER) {
        doubts.add(name + " is left out, as it seems to be for another platform or Ruby");
      } else if (!runtime.containsKey(name) && !(generated && development.contains(name))) {
        runtime.put(
            name,
            Gemspec.dependency(name, arguments.strings().stream().skip(1).collect(joining(","))));
        if (line.runs() != RubyFile.Runs.ALWAYS && !generated) {
          doubts.add(name + " is an input, though it is only needed under a condition");
        }
      }
    }
  }
}
