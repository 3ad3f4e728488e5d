package guiximport.importer.hackage;

import static java.util.stream.Collectors.joining;

import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Locale;

/** A package description, with its conditions still open. */
record CabalFile(String name, String version, List<Stanza> stanzas) {
  /** Cabal changes a flag by itself unless it is {@code manual}. */
  record FlagDeclaration(String name, boolean byDefault, boolean manual) {}

  static CabalFile parse(String text) {
    List<Stanza> stanzas = CabalSyntax.parse(text);
    return new CabalFile(
        required(stanzas, "name", "[\\p{L}\\d][\\p{L}\\d-]*"),
        required(stanzas, "version", "\\d[\\w.-]*"),
        stanzas);
  }

  private static String required(List<Stanza> stanzas, String name, String pattern) {
    Stanza.Field field =
        Stanza.fields(stanzas, name).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new SyntaxException(
                        1, 1, "expected a Cabal file with a '" + name + "' field, found none"));
    String value = field.value().replace("\"", "").replace("\n--", "").strip();
    if (!value.matches(pattern)) {
      throw new SyntaxException(
          field.line(),
          field.column(),
          "expected a " + name + ", found '" + value.lines().findFirst().orElse("") + "'");
    }
    return value;
  }

  /** The text of a top-level field, or "". */
  String text(String field) {
    return Stanza.value(stanzas, field)
        .lines()
        .filter(line -> !line.equals("--"))
        .collect(joining("\n"));
  }

  List<Stanza.Section> sections(String kind) {
    return stanzas.stream()
        .filter(Stanza.Section.class::isInstance)
        .map(Stanza.Section.class::cast)
        .filter(section -> section.kind().equals(kind))
        .toList();
  }

  List<FlagDeclaration> flags() {
    return sections("flag").stream()
        .map(
            flag ->
                new FlagDeclaration(
                    flag.label().toLowerCase(Locale.ROOT),
                    !says(flag.body(), "default", "false"),
                    says(flag.body(), "manual", "true")))
        .toList();
  }

  /** Whether any occurrence of a field is this word, in whatever case. */
  static boolean says(List<Stanza> body, String field, String word) {
    return Stanza.fields(body, field).stream()
        .anyMatch(found -> found.words().stream().limit(1).anyMatch(word::equalsIgnoreCase));
  }
}
