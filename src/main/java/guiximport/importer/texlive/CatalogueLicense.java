package guiximport.importer.texlive;

import guiximport.model.Licensing;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the licence keys of CTAN's catalogue. */
final class CatalogueLicense {
  /** A licence such as {@code cc-by-nc-4}, which forbids sale or changes. */
  private static final Pattern RESTRICTED_COMMONS = Pattern.compile("cc-by-n[cd].*");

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
        .anyMatch(
            key -> "!".equals(VARIABLES.get(key)) || RESTRICTED_COMMONS.matcher(key).matches())) {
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
