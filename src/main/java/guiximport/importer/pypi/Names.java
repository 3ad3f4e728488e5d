package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guix's names for Python projects. */
final class Names {
  private static final Map<String, String> IRREGULAR = Table.pairs(Names.class, "names.tsv");

  /** What only says that a project is for Python, as in {@code pygear} or {@code gear-py3}. */
  private static final Pattern LANGUAGE_AFFIX =
      Pattern.compile("^py(?:thon)?3?-?|-?py(?:thon)?3?$");

  private Names() {}

  static PackageName of(String project) {
    String key = PackageName.hyphenated(project);
    PackageName regular = PackageName.prefixed("pypi", "python-", key);
    if (IRREGULAR.containsKey(key) || key.startsWith("trytond-")) {
      return new PackageName(regular.identity(), IRREGULAR.getOrDefault(key, key), List.of());
    }
    boolean suffixed = key.endsWith("-python") && !key.startsWith("python-");
    return suffixed
        ? new PackageName(
            regular.identity(),
            regular.guix().substring(0, regular.guix().length() - "-python".length()),
            List.of(regular.guix()))
        : regular;
  }

  /**
   * Guix names a program without the prefix, and some libraries after their project: torch is
   * python-pytorch.
   */
  static List<String> namesakes(String project) {
    String key = PackageName.hyphenated(project);
    String bare = LANGUAGE_AFFIX.matcher(key).replaceAll("");
    return Stream.of(
            key,
            "python-py" + key,
            "python-python-" + key,
            "python-" + key + "-python",
            "python-" + key + "-py",
            "python-" + bare,
            "python-py" + bare)
        .distinct()
        .toList();
  }
}
