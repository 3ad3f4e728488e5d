package guiximport.importer.hackage;

import guiximport.catalog.Catalog;
import guiximport.importer.common.Runtimes;
import guiximport.text.Table;
import guiximport.text.VersionOrder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A version of the compiler, and the libraries and tools that come with it. */
record Ghc(String version) {
  /** The {@code 9.2} of {@code 9.2.8}. */
  private static final Pattern SERIES = Pattern.compile("^(\\d+\\.\\d+).*");

  private static final String USUAL = "9.2.8";
  private static final Map<String, Table.Row> BUNDLED =
      Table.rows(Ghc.class, "bundled.tsv").stream()
          .collect(Collectors.toMap(row -> row.cell(0), row -> row));

  /** The compiler of {@code haskell-build-system}. */
  static Ghc of(Catalog catalog) {
    return new Ghc(Runtimes.version(catalog, "ghc", USUAL));
  }

  /** Such as "9.2". */
  String series() {
    return SERIES.matcher(version).replaceFirst("$1");
  }

  boolean provides(String name) {
    Table.Row row = BUNDLED.get(name.toLowerCase(Locale.ROOT));
    return row != null && VersionOrder.compare(version, row.cell(1)) >= 0;
  }

  /** The version of a library that comes with this compiler, if we know it. */
  Optional<String> versionOf(String name) {
    String prefix = series() + "=";
    return name.equals("ghc")
        ? Optional.of(version)
        : Optional.ofNullable(BUNDLED.get(name.toLowerCase(Locale.ROOT))).stream()
            .flatMap(row -> row.words(2).stream())
            .filter(word -> word.startsWith(prefix))
            .map(word -> word.substring(prefix.length()))
            .findFirst();
  }
}
