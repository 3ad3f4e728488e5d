package guiximport.importer.pypi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The sections of setup.cfg, tox.ini and their kin. Keys are in lower case, with underscores. */
record Ini(Map<String, Map<String, String>> sections) {
  static Ini parse(String text) {
    Map<String, Map<String, String>> sections = new LinkedHashMap<>();
    Map<String, String> section = new LinkedHashMap<>();
    for (String entry : text.replaceAll("(?m)^[ \t]*+([#;].*)?\n", "").split("\n(?![ \t])")) {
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
