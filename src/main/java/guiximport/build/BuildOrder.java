package guiximport.build;

import guiximport.catalog.PackageForm;
import guiximport.edit.SchemeFile;
import guiximport.print.PackageWriter;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which packages of a file need which, going by the variables that their inputs name. */
public final class BuildOrder {
  private final Map<String, List<String>> inputs = new HashMap<>();

  public BuildOrder(SchemeFile file) {
    Set<String> defined = file.variables();
    for (Syntax node : file.forms()) {
      PackageForm.of(node)
          .ifPresent(
              form ->
                  inputs.put(
                      form.variable(),
                      PackageWriter.INPUT_FIELDS.stream()
                          .flatMap(field -> form.field(field).stream())
                          .flatMap(
                              list ->
                                  list.find(item -> item.value() instanceof Sexp.Symbol).stream())
                          .map(item -> ((Sexp.Symbol) item.value()).name())
                          .filter(defined::contains)
                          .toList()));
    }
  }

  public List<String> dependenciesFirst(List<String> variables) {
    Set<String> wanted = new HashSet<>(variables);
    return postOrder(variables).stream().filter(wanted::contains).toList();
  }

  /** All that a package needs, directly or not. */
  List<String> neededBy(String variable) {
    return postOrder(inputs.getOrDefault(variable, List.of()));
  }

  /** It does not recurse, since graphs can be deep. */
  private List<String> postOrder(List<String> roots) {
    Set<String> entered = new HashSet<>();
    Set<String> order = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      if (entered.add(pending.element())) {
        List<String> needed = inputs.getOrDefault(pending.element(), List.of());
        for (int i = needed.size() - 1; i >= 0; i--) {
          if (!entered.contains(needed.get(i))) {
            pending.push(needed.get(i));
          }
        }
      } else {
        order.add(pending.pop());
      }
    }
    return List.copyOf(order);
  }
}
