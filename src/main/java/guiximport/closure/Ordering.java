package guiximport.closure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Breaks cycles and puts dependencies first. It does not recurse, since graphs can be deep. */
final class Ordering {
  private final Map<String, Node> byVariable = new HashMap<>();

  /** A node on the current path, and the input to look at next. */
  private static final class Step {
    final Node node;
    int next;

    Step(Node node) {
      this.node = node;
    }
  }

  private Ordering(List<Node> nodes) {
    nodes.forEach(node -> byVariable.put(node.variable, node));
  }

  /** Marks the inputs that had to go. A cycle loses a test edge if it has one, else its last. */
  static List<Node> dependenciesFirst(List<Node> nodes) {
    Ordering graph = new Ordering(nodes);
    graph.postOrder(nodes, (node, input) -> !input.role().isTest());
    Set<Node> tested = new HashSet<>();
    for (Node node : nodes) {
      node.inputs.replaceAll(
          input ->
              input.role().isTest()
                      && graph
                          .target(input)
                          .filter(target -> graph.reaches(target, node, tested))
                          .isPresent()
                  ? input.inCycle()
                  : input);
      tested.add(node);
    }
    return graph.postOrder(nodes, (node, input) -> true);
  }

  private boolean reaches(Node from, Node goal, Set<Node> tested) {
    return postOrder(
            List.of(from), (node, input) -> !input.role().isTest() || tested.contains(node))
        .contains(goal);
  }

  private Optional<Node> target(Input input) {
    return input.isListed() && input.status() == Input.Status.IMPORTED
        ? Optional.ofNullable(byVariable.get(input.variable()))
        : Optional.empty();
  }

  /** Visits depth first along the edges that count, cutting any that closes a cycle. */
  private List<Node> postOrder(List<Node> roots, BiPredicate<Node, Input> counts) {
    List<Node> order = new ArrayList<>();
    Set<Node> seen = new HashSet<>();
    Set<Node> finished = new HashSet<>();
    Deque<Step> path = new ArrayDeque<>();
    for (Node root : roots) {
      if (seen.add(root)) {
        path.push(new Step(root));
      }
      while (!path.isEmpty()) {
        Step step = path.element();
        if (step.next == step.node.inputs.size()) {
          finished.add(step.node);
          order.add(path.pop().node);
          continue;
        }
        Input input = step.node.inputs.get(step.next++);
        Node target = counts.test(step.node, input) ? target(input).orElse(null) : null;
        if (target != null && seen.add(target)) {
          path.push(new Step(target));
        } else if (target != null && !finished.contains(target)) {
          step.node.inputs.set(step.next - 1, input.inCycle());
        }
      }
    }
    return order;
  }
}
