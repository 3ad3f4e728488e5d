package guiximport.source.git;

import guiximport.text.Decoding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.InvalidPatternException;
import org.eclipse.jgit.ignore.IMatcher;
import org.eclipse.jgit.util.QuotedString;

/**
 * The {@code .gitattributes} files above a path, and only those: the user's own settings play no
 * part. A set attribute has the value "true" and an unset one "false".
 */
record Attributes(List<Rule> rules, Map<String, List<String>> macros) {
  static final Attributes NONE = new Attributes(List.of(), Map.of("binary", List.of("-text")));

  private static final Pattern LINE =
      Pattern.compile("(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|(\\S+))\\s+(.*)");
  private static final int MAX_LINE = 2048;

  /** A pattern of the file in the directory {@code prefix}, with the settings it makes. */
  record Rule(String prefix, IMatcher pattern, List<String> settings) {}

  /** These attributes, overridden by the file in the directory {@code prefix}. */
  Attributes with(String prefix, String file) {
    List<Rule> allRules = new ArrayList<>(rules);
    Map<String, List<String>> allMacros = new HashMap<>(macros);
    for (String line : Decoding.normalize(file).split("\n")) {
      Matcher parts = LINE.matcher(line.strip());
      if (line.length() >= MAX_LINE || line.strip().startsWith("#") || !parts.matches()) {
        continue;
      }
      String pattern =
          parts.group(1) == null
              ? parts.group(2)
              : QuotedString.GIT_PATH.dequote('"' + parts.group(1) + '"');
      List<String> settings = List.of(parts.group(3).split("\\s+"));
      if (pattern.startsWith("[attr]")) {
        if (prefix.isEmpty()) {
          allMacros.put(pattern.substring("[attr]".length()), settings);
        }
      } else if (!pattern.startsWith("!") && !pattern.endsWith("/")) {
        allRules.add(new Rule(prefix, matcher(pattern), settings));
      }
    }
    return new Attributes(allRules, allMacros);
  }

  private static IMatcher matcher(String pattern) {
    try {
      return IMatcher.createPathMatcher(pattern, false);
    } catch (InvalidPatternException e) {
      return IMatcher.NO_MATCH;
    }
  }

  Map<String, String> of(String path) {
    Map<String, String> values = new HashMap<>();
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if (rule.pattern().matches(path.substring(rule.prefix().length()), false, true)) {
        fill(rule.settings(), values);
      }
    }
    values.values().removeIf(String::isEmpty);
    return values;
  }

  /** Later settings win, so they are read first and never replaced. */
  private void fill(List<String> settings, Map<String, String> values) {
    for (int i = settings.size() - 1; i >= 0; i--) {
      String[] parts = settings.get(i).split("=", 2);
      boolean negated = parts[0].startsWith("-") || parts[0].startsWith("!");
      String name = negated ? parts[0].substring(1) : parts[0];
      String value =
          parts[0].startsWith("!") ? "" : negated ? "false" : parts.length > 1 ? parts[1] : "true";
      if (values.putIfAbsent(name, value) == null && value.equals("true")) {
        fill(macros.getOrDefault(name, List.of()), values);
      }
    }
  }
}
