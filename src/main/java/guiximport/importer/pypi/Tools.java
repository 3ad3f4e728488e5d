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

  private static final Map<String, String> TOOL_INPUTS =
      Table.pairs(Tools.class, "test-tool-inputs.tsv");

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

  /** Whether Guix needs a project to build a tool, which thus cannot be the project's input. */
  static boolean closesCycle(String tool, String project) {
    return (is("below-pytest", project) && !is("below-pytest", tool))
        || List.of(TOOL_INPUTS.getOrDefault(tool, "").split(" ")).contains(project);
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
