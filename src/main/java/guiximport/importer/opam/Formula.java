package guiximport.importer.opam;

import guiximport.model.Constraint;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Reduces a formula of packages to the list that a build needs.
 *
 * @param cost how much we would rather not have a package; of alternatives, the first cheapest wins
 */
record Formula(Filters filters, ToIntFunction<Atom> cost) {
  record Atom(String name, Constraint constraint) {}

  List<Atom> atoms(Value formula) {
    if (formula instanceof Value.Text name) {
      return List.of(new Atom(name.value(), Constraint.ANY));
    }
    if (formula instanceof Value.Optioned optioned) {
      return filters.reduce(new Value.Items(optioned.options())).stream()
          .flatMap(
              bounds ->
                  atoms(optioned.value()).stream()
                      .map(atom -> new Atom(atom.name(), atom.constraint().and(bounds))))
          .toList();
    }
    if (formula instanceof Value.Logic logic && !logic.all()) {
      // An alternative that the filters removed is no alternative.
      return logic.operands().stream()
          .map(this::atoms)
          .filter(atoms -> !atoms.isEmpty())
          .min(Comparator.comparingInt(atoms -> atoms.stream().mapToInt(cost).max().orElse(0)))
          .orElse(List.of());
    }
    List<Value> parts =
        formula instanceof Value.Logic logic
            ? logic.operands()
            : formula instanceof Value.Items ? formula.items() : List.of();
    return parts.stream().flatMap(part -> atoms(part).stream()).toList();
  }
}
