package guiximport.importer.elpa;

import guiximport.text.Table;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knows which features come with Emacs, and where to look for the others. */
final class Features {
  private static final Map<String, String> VERSIONS = Table.pairs(Features.class, "built-in.tsv");
  private static final Set<String> BUILT_IN = Table.words(Features.class, "built-in-features.txt");
  private static final List<Table.Row> IRREGULAR = Table.rows(Features.class, "features.tsv");

  private Features() {}

  static boolean isBuiltIn(String name) {
    return BUILT_IN.contains(name) || VERSIONS.containsKey(name);
  }

  /** The version of a package that Emacs ships, if it states one. */
  static Optional<String> shippedVersion(String name) {
    return Optional.ofNullable(VERSIONS.get(name));
  }

  /** The likeliest first: {@code helm-lib} is a package of its own, or else a part of helm. */
  static List<String> providersOf(String feature) {
    if (isBuiltIn(feature)) {
      return List.of();
    }
    Set<String> names = new LinkedHashSet<>();
    IRREGULAR.stream()
        .filter(row -> row.words(1).contains(feature))
        .forEach(row -> names.add(row.cell(0)));
    String name = feature.replace('/', '-');
    for (int end = name.length(); end > 0; end = name.lastIndexOf('-', end - 1)) {
      names.add(name.substring(0, end));
    }
    return names.stream().filter(candidate -> !isBuiltIn(candidate)).toList();
  }
}
