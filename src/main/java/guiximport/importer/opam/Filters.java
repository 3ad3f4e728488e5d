package guiximport.importer.opam;

import static java.util.stream.Collectors.joining;

import guiximport.model.Constraint;
import guiximport.text.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates filters, which may be mixed with bounds on a version. */
record Filters(Map<String, String> variables) {
  static final Filters USUAL = new Filters(Table.pairs(Filters.class, "variables.tsv"));

  Filters with(String variable, String value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(variable, value);
    return new Filters(more);
  }

  boolean hold(Value filter) {
    return reduce(filter).isPresent();
  }

  /** The bounds that are left once the filters are decided; empty if these are false. */
  Optional<Constraint> reduce(Value value) {
    if (value instanceof Value.Items group) {
      return all(group.items());
    }
    if (value instanceof Value.Logic logic) {
      return logic.all() ? all(logic.operands()) : any(logic.operands());
    }
    if (value instanceof Value.Prefixed prefixed) {
      return prefixed(prefixed.operator(), prefixed.value());
    }
    if (value instanceof Value.Relation relation) {
      return truth(
          text(relation.left())
              .flatMap(
                  left ->
                      text(relation.right())
                          .map(right -> OpamVersion.holds(left, relation.operator(), right)))
              .orElse(false));
    }
    return truth(text(value).filter("true"::equals).isPresent());
  }

  private Optional<Constraint> prefixed(String operator, Value operand) {
    if (operator.equals("?") || (operator.equals("!") && operand instanceof Value.Word)) {
      return truth(
          text(operand).filter(text -> operator.equals("?") || text.equals("false")).isPresent());
    }
    if (operator.equals("!")) {
      Optional<Constraint> inner = reduce(operand);
      return inner.isEmpty() || inner.get().text().isEmpty()
          ? truth(inner.isEmpty())
          : inner.map(bounds -> Constraint.of("!(" + bounds.text() + ")", bounds.test().negate()));
    }
    // Guix's versions lack the "v", so one is lent to them where the bound has it.
    return Optional.of(
        text(operand)
            .map(
                bound ->
                    Constraint.of(
                        operator + " " + bound,
                        version ->
                            OpamVersion.holds(
                                bound.matches("v\\d.*") && !version.startsWith("v")
                                    ? "v" + version
                                    : version,
                                operator,
                                bound)))
            .orElse(Constraint.ANY));
  }

  private Optional<Constraint> all(List<Value> values) {
    List<Optional<Constraint>> parts = values.stream().map(this::reduce).toList();
    List<Constraint> bounds =
        parts.stream().flatMap(Optional::stream).filter(part -> !part.text().isEmpty()).toList();
    return parts.contains(Optional.<Constraint>empty())
        ? Optional.empty()
        : Optional.of(
            Constraint.of(
                bounds.stream().map(Constraint::text).collect(joining(" & ")),
                version -> bounds.stream().allMatch(part -> part.test().test(version))));
  }

  private Optional<Constraint> any(List<Value> values) {
    List<Constraint> parts = values.stream().flatMap(value -> reduce(value).stream()).toList();
    if (parts.size() < 2 || parts.stream().anyMatch(part -> part.text().isEmpty())) {
      return parts.stream().min(Comparator.comparingInt(part -> part.text().length()));
    }
    return Optional.of(
        Constraint.of(
            parts.stream().map(Constraint::text).collect(joining(" | ", "(", ")")),
            version -> parts.stream().anyMatch(part -> part.test().test(version))));
  }

  private Optional<String> text(Value value) {
    if (value instanceof Value.Word word) {
      return Optional.ofNullable(variables.get(word.name().replaceFirst("^_:", "")));
    }
    return value instanceof Value.Text text
        ? Optional.of(text.value().replace("%{version}%", variables.getOrDefault("version", "")))
        : Optional.empty();
  }

  private static Optional<Constraint> truth(boolean holds) {
    return holds ? Optional.of(Constraint.ANY) : Optional.empty();
  }
}
