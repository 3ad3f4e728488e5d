package guiximport.edit;

import static java.util.Objects.requireNonNull;

import guiximport.catalog.PackageForm;
import guiximport.scheme.Syntax;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Finds a part of a file again after other definitions of that file have changed. */
final class Relocation {
  private final SchemeFile before;
  private final SchemeFile after;
  private final NavigableMap<Integer, Syntax> oldForms = new TreeMap<>();
  private final Map<String, Syntax> newForms = new HashMap<>();

  Relocation(SchemeFile before, SchemeFile after) {
    this.before = before;
    this.after = after;
    before.forms().forEach(form -> oldForms.put(form.start(), form));
    after
        .forms()
        .forEach(
            form ->
                PackageForm.variableOf(form)
                    .ifPresent(variable -> newForms.putIfAbsent(variable, form)));
  }

  /**
   * Where a node starts now. Empty if the definition that holds it is not the same to the letter.
   */
  OptionalInt start(Syntax node) {
    Syntax old = requireNonNull(oldForms.floorEntry(node.start())).getValue();
    Syntax current = PackageForm.variableOf(old).map(newForms::get).orElse(null);
    return current != null
            && after
                .text()
                .regionMatches(current.start(), before.text(), old.start(), old.end() - old.start())
        ? OptionalInt.of(current.start() + node.start() - old.start())
        : OptionalInt.empty();
  }
}
