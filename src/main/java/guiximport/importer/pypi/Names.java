package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;

/** Guix's names for Python projects. */
final class Names {
  private static final Map<String, String> IRREGULAR = Table.pairs(Names.class, "names.tsv");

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
}
