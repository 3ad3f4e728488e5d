package guiximport.importer.gem;

import guiximport.text.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Maps the paths that Ruby code requires onto gems. */
final class Features {
  private static final String BUILT_IN = "-";
  private static final Map<String, String> GEMS = index();
  private static final Set<String> FOR_DEVELOPERS =
      Table.words(Features.class, "development-gems.txt");

  private Features() {}

  /**
   * The likeliest first: {@code rack/test} is in rack-test, or else in rack. None for Ruby's own.
   */
  static List<String> providersOf(String feature) {
    String path = feature.replaceFirst("\\.(rb|so)$", "");
    List<String> prefixes = new ArrayList<>();
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      prefixes.add(path.substring(0, end));
    }
    for (String prefix : prefixes) {
      String gem = GEMS.get(prefix);
      if (gem != null) {
        return gem.equals(BUILT_IN) ? List.of() : List.of(gem);
      }
    }
    // Few gems have more than two words of a path in their names.
    return prefixes.stream()
        .sorted(Comparator.comparing(prefix -> prefix.indexOf('/') != prefix.lastIndexOf('/')))
        .map(prefix -> prefix.replace('/', '-'))
        .toList();
  }

  /** Whether a gem serves style, coverage, documentation, debugging or releasing. */
  static boolean isForDevelopers(String gem) {
    return FOR_DEVELOPERS.stream().anyMatch(tool -> gem.equals(tool) || gem.startsWith(tool + "-"));
  }

  private static Map<String, String> index() {
    Map<String, String> index = new HashMap<>();
    Table.rows(Features.class, "features.tsv")
        .forEach(row -> row.words(1).forEach(path -> index.put(path, row.cell(0))));
    return index;
  }
}
