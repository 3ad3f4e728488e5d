package guiximport.importer.pypi;

import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The projects that are not ordinary dependencies. Names are normalised. */
final class Tools {
  private static final Map<String, List<String>> NAMES =
      Table.rows(Tools.class, "tools.tsv").stream()
          .collect(Collectors.toMap(row -> row.cell(0), row -> row.words(1)));

  private Tools() {}

  static boolean isBackport(String name) {
    return is("backport", name);
  }

  static boolean isNeverAnInput(String name) {
    return is("never", name);
  }

  static boolean isForDevelopers(String name) {
    return isNeverAnInput(name) || is("developer", name);
  }

  static boolean isForTests(String name) {
    return is("test", name);
  }

  private static boolean is(String kind, String name) {
    for (String pattern : NAMES.getOrDefault(kind, List.of())) {
      if (pattern.endsWith("*")
          ? name.startsWith(pattern.substring(0, pattern.length() - 1))
          : name.equals(pattern)) {
        return true;
      }
    }
    return false;
  }
}
