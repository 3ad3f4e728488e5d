package guiximport.importer.pypi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The sections of setup.cfg, tox.ini and their kin. Keys are in lower case, with underscores. */
record Ini(Map<String, Map<String, String>> sections) {
  /**
   * The end of a line that no indented one continues, as between {@code a = 1} and {@code b = 2}.
   */
  private static final Pattern ENTRY_BREAK = Pattern.compile("\n(?![ \t])");

  /** A line that is blank, or a comment such as {@code ; why}. */
  private static final Pattern IDLE_LINE = Pattern.compile("(?m)^[ \t]*+([#;].*)?\n");

  static Ini parse(String text) {
    Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    Map<String, String> section = new LinkedHashMap<>();
    for (String entry : ENTRY_BREAK.split(IDLE_LINE.matcher(text).replaceAll(""))) {
      String[] parts = entry.split("[=:]", 2);
      if (entry.startsWith("[") && entry.contains("]")) {
        section =
            sections.computeIfAbsent(
                entry.substring(1, entry.indexOf(']')).strip(), unused -> new LinkedHashMap<>());
      } else if (parts.length == 2) {
        section.put(parts[0].strip().toLowerCase(Locale.ROOT).replace('-', '_'), parts[1].strip());
      }
    }
    return new Ini(sections);
  }

  Map<String, String> section(String name) {
    return sections.getOrDefault(name, Map.of());
  }

  String get(String section, String key) {
    return section(section).getOrDefault(key, "");
  }

  List<String> lines(String section, String key) {
    return get(section, key)
        .lines()
        .map(line -> line.split("\\s#", 2)[0].strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
