package guiximport.importer.texlive;

import guiximport.model.Licensing;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the licence keys of CTAN's catalogue. */
final class CatalogueLicense {
  private static final Map<String, String> VARIABLES =
      Table.pairs(CatalogueLicense.class, "licenses.tsv");

  private CatalogueLicense() {}

  static Licensing decide(String field) {
    if (field.isBlank()) {
      return Licensing.unknown("Upstream states no licence.");
    }
    List<String> keys = List.of(field.split(" +"));
    String quoted = "\"" + field + "\"";
    if (keys.stream()
        .anyMatch(key -> "!".equals(VARIABLES.get(key)) || key.matches("cc-by-n[cd].*"))) {
      return Licensing.notFree("Upstream's licence is not free: " + quoted);
    }
    List<String> variables =
        keys.stream()
            .map(VARIABLES::get)
            .filter(Objects::nonNull)
            .flatMap(words -> Stream.of(words.split(" ")))
            .toList();
    if (variables.isEmpty()) {
      return Licensing.unknown("Upstream's licence is unknown or too vague: " + quoted);
    }
    Licensing licensing = Licensing.of(variables, "the catalogue says " + quoted);
    return VARIABLES.keySet().containsAll(keys)
        ? licensing
        : licensing.withDoubt("Some files have another licence: " + quoted);
  }
}
