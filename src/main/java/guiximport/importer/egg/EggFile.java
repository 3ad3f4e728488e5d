package guiximport.importer.egg;

import guiximport.importer.common.Comparisons;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.scheme.Syntax;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The properties of an egg, with those of {@code cond-expand} as they are on GNU/Linux.
 *
 * @param properties lists such as {@code (license "BSD")}
 */
record EggFile(List<Sexp> properties) {
  private static final Set<String> FEATURES =
      Set.of("else", "chicken", "chicken-5", "linux", "unix", "gnu", "host", "target");

  /** The properties that hold the properties of components. */
  private static final Set<String> NESTING =
      Set.of(
          "components",
          "component-options",
          "host",
          "target",
          "extension",
          "program",
          "c-object",
          "generated-source-file");

  static EggFile parse(String text) {
    List<Syntax> forms = SexpReader.read(text);
    if (forms.isEmpty() || !(forms.get(0).value() instanceof Sexp.Form form)) {
      throw new SyntaxException(1, 1, "expected a list of properties, found none");
    }
    return new EggFile(flattened(form.items()));
  }

  private static List<Sexp> flattened(List<Sexp> properties) {
    List<Sexp> flat = new ArrayList<>();
    for (Sexp property : properties) {
      if (property.head().equals("cond-expand")) {
        property.rest().stream()
            .filter(clause -> !clause.items().isEmpty() && holds(clause.items().get(0)))
            .findFirst()
            .ifPresent(clause -> flat.addAll(flattened(clause.rest())));
      } else if (NESTING.contains(property.head())) {
        flat.addAll(flattened(property.rest()));
      } else {
        flat.add(property);
      }
    }
    return flat;
  }

  private static boolean holds(Sexp condition) {
    return switch (condition.head()) {
      case "and" -> condition.rest().stream().allMatch(EggFile::holds);
      case "or" -> condition.rest().stream().anyMatch(EggFile::holds);
      case "not" -> condition.rest().stream().noneMatch(EggFile::holds);
      default -> FEATURES.contains(atom(condition));
    };
  }

  /** A symbol, string or number as it was written, else "". */
  static String atom(Sexp value) {
    if (value instanceof Sexp.Symbol symbol) {
      return symbol.name();
    }
    if (value instanceof Sexp.Literal literal) {
      return literal.spelling();
    }
    return value instanceof Sexp.Text text ? text.value() : "";
  }

  private Stream<Sexp> values(String key) {
    return properties.stream()
        .filter(property -> property.head().equals(key))
        .flatMap(property -> property.rest().stream());
  }

  /** The values of every property with this key; of a value that is a list, its first item. */
  List<String> texts(String key) {
    return values(key).map(EggFile::nameOf).filter(text -> !text.isEmpty()).toList();
  }

  private static String nameOf(Sexp value) {
    return atom(value.items().isEmpty() ? value : value.items().get(0));
  }

  String text(String key) {
    return String.join(" ", texts(key));
  }

  boolean runsOnLinux() {
    return values("platform").allMatch(EggFile::holds);
  }

  /** Each is {@code NAME}, or {@code (NAME VERSION)} for that version or a later one. */
  List<Dependency> dependencies(String key, Role role) {
    return values(key)
        .filter(value -> !nameOf(value).isEmpty())
        .map(
            value ->
                Dependency.upstream(
                    nameOf(value),
                    role,
                    value.rest().isEmpty()
                        ? Constraint.ANY
                        : Comparisons.of(">=", atom(value.rest().get(0)), EggVersion::compare),
                    ""))
        .toList();
  }
}
