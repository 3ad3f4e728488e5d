package guiximport.closure;

import guiximport.catalog.Catalog;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Limits;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Imports what was asked for and, as the policy says, what that needs. Each package once. */
public final class Walk {
  private final Needs needs;
  private final Fetcher fetcher;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, List<Node>> byIdentity = new HashMap<>();
  private final Map<String, Node> byVariable = new HashMap<>();
  private final Map<String, Failure> failures = new LinkedHashMap<>();
  private final List<Input> satisfied = new ArrayList<>();

  // Where a query led to another package or to a version that misses it, asking again is no use.
  private final Map<String, Node> answers = new HashMap<>();

  private Walk(Needs needs, Fetcher fetcher) {
    this.needs = needs;
    this.fetcher = fetcher;
  }

  public static Closure run(
      Importer importer, Catalog catalog, Policy policy, List<Query> queries, Progress progress) {
    Needs needs = new Needs(importer, catalog, policy);
    try (Fetcher fetcher = new Fetcher(needs, progress)) {
      return new Walk(needs, fetcher).run(queries);
    }
  }

  private Closure run(List<Query> queries) {
    List<Query> wanted = queries.stream().filter(query -> !isSatisfied(query)).toList();
    List<CompletableFuture<Fetcher.Choice>> started =
        wanted.stream().map(fetcher::requested).toList();
    for (int i = 0; i < wanted.size(); i++) {
      addRequested(wanted.get(i), started.get(i));
    }
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      for (Needs.Need need : node.needs) {
        if (needs.wantsImport(need, node.requested) && imported(need, true).isEmpty()) {
          addDependency(need);
        }
      }
    }
    nodes.forEach(this::settleInputs);
    boolean tests = needs.policy().tests();
    return new Closure(
        Ordering.dependenciesFirst(nodes).stream()
            .map(node -> Remarks.finish(node, tests))
            .toList(),
        satisfied,
        List.copyOf(failures.values()));
  }

  private boolean isSatisfied(Query query) {
    if (!query.onlyIfMissing()) {
      return false;
    }
    Needs.Need need =
        new Needs.Need(
            Dependency.upstream(query.name(), Role.RUN, query.constraint(), ""),
            needs.importer().name(query.name()));
    Optional<Input> fitting =
        needs.packaged(need).filter(input -> input.status() == Input.Status.PACKAGED);
    fitting.ifPresent(satisfied::add);
    return fitting.isPresent();
  }

  private void addRequested(Query query, CompletableFuture<Fetcher.Choice> started) {
    try {
      Fetcher.Choice choice = started.join();
      boolean besideGuix =
          query.onlyIfMissing() || (needs.policy().pinVersions() && query.version() != null);
      add(choice, true, besideGuix);
    } catch (CompletionException | ImportException e) {
      failures.putIfAbsent(
          "requested " + query.name() + "@" + query.version(),
          new Failure(query.name(), Problem.of(e), new ArrayList<>()));
    }
  }

  private void addDependency(Needs.Need need) {
    if (failures.containsKey(failureKey(need))) {
      return;
    }
    if (nodes.size() >= Limits.GRAPH_PACKAGES) {
      throw new Problem.TooLarge("the dependency graph", Limits.GRAPH_PACKAGES + " packages")
          .exception();
    }
    try {
      Fetcher.Choice choice = fetcher.dependency(need).join();
      List<Node> known = byIdentity.getOrDefault(choice.name().identity(), List.of());
      answers.put(
          queryKey(need),
          known.isEmpty() || needs.sideBySide() ? add(choice, false, true) : known.get(0));
    } catch (CompletionException | ImportException e) {
      failures.put(
          failureKey(need),
          new Failure(need.dependency().name(), Problem.of(e), new ArrayList<>()));
    }
  }

  private Node add(Fetcher.Choice choice, boolean requested, boolean besideGuix) {
    Release release = choice.release().join();
    PackageName name = choice.name();
    List<Node> siblings = byIdentity.computeIfAbsent(name.identity(), unused -> new ArrayList<>());
    for (Node sibling : siblings) {
      if (sibling.release.version().equals(release.version())) {
        return sibling;
      }
    }
    List<Needs.Need> needed = needs.of(name, release.dependencies());
    boolean versioned =
        needs.versionsEveryVariable()
            || byVariable.containsKey(name.guix())
            || (besideGuix
                && needs
                    .catalog()
                    .find(name)
                    .filter(entry -> !entry.version().equals(release.version()))
                    .isPresent());
    String variable = versioned ? name.guix() + "-" + release.version() : name.guix();
    for (int rank = 2; byVariable.containsKey(variable); rank++) {
      variable = name.guix() + "-" + release.version() + "-" + rank;
    }
    Node node = new Node(variable, name, release, requested, needed);
    siblings.add(node);
    nodes.add(node);
    byVariable.put(variable, node);
    return node;
  }

  /** The package of this run that meets a need; unless {@code fitting}, in whatever version. */
  private Optional<Node> imported(Needs.Need need, boolean fitting) {
    List<Node> known = byIdentity.getOrDefault(need.name().identity(), List.of());
    return known.stream()
        .filter(node -> need.dependency().constraint().allows(node.release.version()))
        .findFirst()
        .or(() -> Optional.ofNullable(answers.get(queryKey(need))))
        .or(() -> fitting && needs.sideBySide() ? Optional.empty() : known.stream().findFirst());
  }

  private void settleInputs(Node node) {
    Map<String, Input> inputs = new TreeMap<>();
    for (Needs.Need need : node.needs) {
      Input input = input(node, need);
      // A variable in this module hides Guix's of the same name, so that too is a self-reference.
      if (!input.variable().equals(node.variable)) {
        inputs.merge(
            input.variable() + Needs.slot(input.dependency(), node.release.dependencies()),
            input,
            (one, other) -> other.role().compareTo(one.role()) < 0 ? other : one);
      }
    }
    node.inputs.addAll(inputs.values());
  }

  private Input input(Node dependant, Needs.Need need) {
    Dependency dependency = need.dependency();
    Optional<Node> imported = imported(need, true);
    Optional<Input> packaged = needs.packaged(need);
    boolean guixServes =
        packaged
            .filter(
                input ->
                    input.status() == Input.Status.PACKAGED
                        && !byVariable.containsKey(input.variable()))
            .isPresent();
    if (imported.isPresent()
        && (!guixServes
            || (imported.get().requested
                && dependency.constraint().allows(imported.get().release.version())))) {
      return imported.get().asInput(dependency);
    }
    Failure failure = failures.get(failureKey(need));
    if (failure != null && !guixServes && !failure.neededBy().contains(dependant.variable)) {
      failure.neededBy().add(dependant.variable);
    }
    if (packaged.isPresent()) {
      return Optional.ofNullable(byVariable.get(packaged.get().variable()))
          .map(node -> node.asInput(dependency))
          .orElse(packaged.get());
    }
    String pinned = dependency.constraint().pinned();
    String variable =
        need.name().guix()
            + (needs.versionsEveryVariable() && pinned != null && !dependency.system()
                ? "-" + pinned
                : "");
    Input.Status status =
        failure != null
            ? Input.Status.FAILED
            : needs.catalog().isComplete() || (needs.policy().recursive() && !dependency.system())
                ? Input.Status.MISSING
                : Input.Status.UNCHECKED;
    return imported(need, false)
        .filter(node -> node.variable.equals(variable))
        .map(node -> node.asInput(dependency))
        .orElse(Input.absent(dependency, variable, need.name().guix(), status));
  }

  private static String queryKey(Needs.Need need) {
    return need.name().identity() + " " + need.dependency().constraint().text();
  }

  private String failureKey(Needs.Need need) {
    return needs.sideBySide() ? queryKey(need) : need.name().identity();
  }
}
