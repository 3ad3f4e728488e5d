package guiximport.importer.nix;

import guiximport.text.Data;
import guiximport.text.Table;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Translates the names of Nixpkgs, and infers a build system from them. */
final class Names {
  private static final List<Table.Row> RENAMINGS = Table.rows(Names.class, "names.tsv");
  private static final List<Table.Row> BUILD_SYSTEMS = Table.rows(Names.class, "build-systems.tsv");
  private static final Pattern VERSION = Pattern.compile("-(?=\\d|unstable-\\d)");

  /** A short name, and the inputs that go without saying. */
  record BuildSystem(String name, List<String> implicit) {}

  private Names() {}

  /** A derivation's name in lower case, less its version. */
  static String base(Data derivation) {
    String name = derivation.get("name").text();
    String pname = derivation.get("pname").text();
    int at = pname.isEmpty() ? -1 : (name + "-").lastIndexOf(pname + "-");
    // Language sets put their interpreter in front of pname: python3.12-requests-2.32.
    return (at >= 0 ? name.substring(0, at + pname.length()) : VERSION.split(name, 2)[0])
        .toLowerCase(Locale.ROOT)
        .replace('_', '-');
  }

  static String version(Data derivation) {
    String[] parts = VERSION.split(derivation.get("name").text(), 2);
    return derivation.get("version").text().isEmpty() && parts.length == 2
        ? parts[1]
        : derivation.get("version").text();
  }

  /** What Guix calls it: usually one name, and none for Nix's own machinery. */
  static List<String> inGuix(String base) {
    for (Table.Row row : RENAMINGS) {
      Matcher match = Pattern.compile(row.cell(0)).matcher(base);
      if (match.matches()) {
        return row.words(1).stream()
            .filter(name -> !name.equals("-"))
            .map(name -> name.contains("$1") ? name.replace("$1", match.group(1)) : name)
            .toList();
      }
    }
    return List.of(base);
  }

  static BuildSystem buildSystem(String base, List<String> inputs) {
    return BUILD_SYSTEMS.stream()
        .filter(
            row ->
                Stream.concat(Stream.of("=" + base), inputs.stream())
                    .anyMatch(name -> name.matches(row.cell(1))))
        .findFirst()
        .map(row -> new BuildSystem(row.cell(0), row.words(2)))
        .orElse(new BuildSystem("gnu", List.of()));
  }
}
