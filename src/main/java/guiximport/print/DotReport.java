package guiximport.print;

import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import java.util.Map;
import java.util.TreeMap;

/** The graph for Graphviz. Test edges are dashed, and those left out are dotted. */
public final class DotReport {
  private DotReport() {}

  public static String text(Closure closure) {
    Map<String, String> nodes = new TreeMap<>();
    StringBuilder edges = new StringBuilder();
    closure
        .satisfied()
        .forEach(
            input ->
                nodes.put(
                    input.variable(),
                    node(
                        input.variable(),
                        input.version(),
                        Standing.IN_GUIX,
                        Standing.IN_GUIX.label)));
    closure.failures().stream()
        .filter(failure -> failure.neededBy().isEmpty())
        .forEach(
            failure ->
                nodes.put(
                    failure.name(),
                    node(failure.name(), "", Standing.FAILED, Standing.FAILED.label)));
    for (Definition definition : closure.definitions()) {
      nodes.put(
          definition.variable(),
          node(
              definition.variable(),
              definition.release().version(),
              Standing.NEW,
              Standing.NEW.label));
      for (Input input : definition.inputs()) {
        if (input.status() == Input.Status.MISFIT || !nodes.containsKey(input.variable())) {
          nodes.put(
              input.variable(),
              node(
                  input.variable(), input.version(), Standing.of(input), Standing.describe(input)));
        }
        edges.append(
            "  \""
                + escape(definition.variable())
                + "\" -> \""
                + escape(input.variable())
                + "\""
                + (!input.isListed()
                    ? " [style=dotted]"
                    : input.role().isTest() ? " [style=dashed]" : "")
                + ";\n");
      }
    }
    return "digraph packages {\n  node [shape=box, style=filled];\n"
        + String.join("", nodes.values())
        + edges
        + "}\n";
  }

  private static String node(String variable, String version, Standing standing, String label) {
    return "  \""
        + escape(variable)
        + "\" [label=\""
        + escape(Standing.title(variable, version))
        + "\\n"
        + escape(label)
        + "\", fillcolor="
        + standing.dotColor
        + "];\n";
  }

  private static String escape(String text) {
    return Standing.visible(text).replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
