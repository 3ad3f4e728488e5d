package guiximport.print;

import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Input;
import guiximport.model.Role;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The graph as an indented tree. A package's own inputs are shown once. */
public final class TreeReport {
  private record Line(Input input, String prefix, boolean last) {}

  private final StringBuilder out = new StringBuilder();
  private final Map<String, Definition> unexpanded = new HashMap<>();
  private final boolean color;

  private TreeReport(boolean color) {
    this.color = color;
  }

  public static String text(Closure closure, boolean color) {
    TreeReport tree = new TreeReport(color);
    closure.definitions().stream()
        .filter(definition -> !definition.requested())
        .forEach(definition -> tree.unexpanded.put(definition.variable(), definition));
    closure.definitions().stream().filter(Definition::requested).forEach(tree::root);
    closure
        .satisfied()
        .forEach(
            input ->
                tree.line(
                    Standing.title(input.variable(), input.version()),
                    Standing.IN_GUIX,
                    Standing.IN_GUIX.label,
                    ""));
    closure.failures().stream()
        .filter(failure -> failure.neededBy().isEmpty())
        .forEach(
            failure ->
                tree.line(
                    Standing.visible(failure.name()), Standing.FAILED, Standing.FAILED.label, ""));
    return tree.out.toString();
  }

  private void root(Definition root) {
    line(
        Standing.title(root.variable(), root.release().version()),
        Standing.NEW,
        Standing.NEW.label,
        "");
    Deque<Line> pending = new ArrayDeque<>();
    push(root, "", pending);
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      Input input = line.input();
      boolean imported = input.status() == Input.Status.IMPORTED && input.isListed();
      Definition child = imported ? unexpanded.remove(input.variable()) : null;
      String remarks =
          (input.role().isTest() ? ", test" : input.role() == Role.BUILD ? ", build" : "")
              + (input.omission() == Input.Omission.CYCLE
                  ? ", left out: cycle"
                  : input.isListed() ? "" : ", left out")
              + (imported && child == null ? ", shown elsewhere" : "");
      line(
          line.prefix()
              + (line.last() ? "└── " : "├── ")
              + Standing.title(input.variable(), input.version()),
          Standing.of(input),
          Standing.describe(input),
          remarks);
      if (child != null) {
        push(child, line.prefix() + (line.last() ? "    " : "│   "), pending);
      }
    }
  }

  private static void push(Definition parent, String prefix, Deque<Line> pending) {
    for (int i = parent.inputs().size() - 1; i >= 0; i--) {
      pending.push(new Line(parent.inputs().get(i), prefix, i == parent.inputs().size() - 1));
    }
  }

  private void line(String title, Standing standing, String label, String remarks) {
    String shown = Standing.visible(label);
    out.append(title)
        .append(" [")
        .append(color ? "\033[" + standing.terminalColor + "m" + shown + "\033[0m" : shown)
        .append(remarks)
        .append("]\n");
  }
}
