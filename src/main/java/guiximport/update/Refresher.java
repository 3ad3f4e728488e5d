package guiximport.update;

import guiximport.catalog.Catalog;
import guiximport.catalog.PackageForm;
import guiximport.catalog.Upstream;
import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Failure;
import guiximport.closure.Importers;
import guiximport.closure.Input;
import guiximport.closure.Policy;
import guiximport.closure.Progress;
import guiximport.closure.Walk;
import guiximport.edit.Update;
import guiximport.edit.UpdateEditor;
import guiximport.importer.Candidate;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.Route;
import guiximport.model.ImportException;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.text.Memo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** Asks upstream about definitions, in parallel, each through the importer of its ecosystem. */
public final class Refresher {
  /** What became of one definition. */
  public sealed interface Outcome {}

  public record Current() implements Outcome {}

  /** {@code additions} and {@code failures} concern the newly needed packages. */
  public record Changed(
      String from,
      Update update,
      List<Definition> additions,
      List<Note.Warning> warnings,
      List<Failure> failures)
      implements Outcome {}

  public record Failed(Failure failure) implements Outcome {}

  private final Importers registered;
  private final UpdatePlanner planner;
  private final Policy policy;
  private final Catalog catalog;
  private final Progress progress;
  private final Memo<String, Importer> importers = new Memo<>();

  public Refresher(
      Importers registered,
      UpdatePlanner planner,
      Policy policy,
      Catalog catalog,
      Progress progress) {
    this.registered = registered;
    this.planner = planner;
    this.policy = policy;
    this.catalog = catalog;
    this.progress = progress;
  }

  public List<Outcome> refresh(List<PackageForm> forms) {
    ExecutorService pool = Executors.newFixedThreadPool(policy.jobs());
    AtomicInteger done = new AtomicInteger();
    try {
      return forms.stream()
          .map(
              form ->
                  CompletableFuture.supplyAsync(
                          () -> {
                            progress.update(done.get(), forms.size() - done.get(), form.variable());
                            return refresh(form);
                          },
                          pool)
                      .handle(
                          (outcome, failure) -> {
                            done.incrementAndGet();
                            return failure == null
                                ? outcome
                                : new Failed(
                                    new Failure(form.variable(), Problem.of(failure), List.of()));
                          }))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      pool.shutdown();
    }
  }

  private Outcome refresh(PackageForm form) {
    String version = UpdatePlanner.currentVersion(form);
    Optional<Upstream> upstream = Upstream.guessedFrom(form);
    Ecosystem ecosystem =
        upstream
            .flatMap(origin -> registered.ecosystem(origin.ecosystem()))
            .orElseThrow(
                () ->
                    new Problem.Refused("left alone, as its ecosystem is unknown", "").exception());

    ImportException absent =
        new Problem.Refused("left alone, as no registry is known to have it", "").exception();
    for (Route route : ecosystem.routesToUpdate(form, upstream.orElseThrow().name())) {
      try {
        return refresh(
            form,
            version,
            importers.get(
                upstream.orElseThrow().ecosystem() + route.flags(),
                () -> registered.importer(ecosystem, route.flags(), catalog)),
            route.operand());
      } catch (ImportException e) {
        if (!(e.problem() instanceof Problem.NoSuchPackage)) {
          throw e;
        }
        absent = e;
      }
    }
    // A name that we only guessed proves nothing by being absent.
    throw Upstream.statedBy(form).isPresent()
        ? absent
        : new Problem.Refused("left alone, as its upstream name is unknown", "").exception();
  }

  private Outcome refresh(PackageForm form, String version, Importer importer, String name) {
    Candidate candidate = importer.find(Query.newest(name));
    if (!form.isSnapshot() && importer.compareVersions(candidate.version(), version) <= 0) {
      return new Current();
    }
    Closure closure = walk(importer, Query.newest(name), policy.recursive());
    Definition latest =
        requested(closure).orElseThrow(() -> closure.failures().get(0).problem().exception());
    if (!UpdatePlanner.isBehind(form, latest.release(), importer::compareVersions)) {
      return new Current();
    }
    Closure old = walk(importer, Query.exact(name, version), false);
    // Guessing at the old inputs for want of a network would lose the chance to drop any.
    old.failures().stream()
        .map(Failure::problem)
        .filter(
            problem ->
                problem instanceof Problem.Unreachable || problem instanceof Problem.RateLimited)
        .findFirst()
        .ifPresent(
            problem -> {
              throw problem.exception();
            });
    List<Input> former =
        requested(old)
            .filter(definition -> definition.release().version().equals(version))
            .map(Definition::inputs)
            .orElse(null);
    List<Note.Warning> warnings =
        new ArrayList<>(
            latest.notes().stream()
                .filter(Note.Warning.class::isInstance)
                .map(Note.Warning.class::cast)
                .filter(warning -> warning.topic() == Note.Topic.PROVISION)
                .toList());
    if (former == null) {
      warnings.add(
          new Note.Warning(
              "upstream no longer describes version " + version + ", so no input was removed", ""));
    }
    Update update = planner.plan(form, latest, former);
    return new Changed(
        version,
        update,
        newlyNeeded(closure, UpdateEditor.addedInputs(form, update)),
        warnings,
        closure.failures());
  }

  private Closure walk(Importer importer, Query query, boolean recursive) {

    return Walk.run(
        importer,
        catalog,
        new Policy(recursive, policy.tests(), policy.pinVersions(), recursive ? policy.jobs() : 1),
        List.of(query),
        Progress.SILENT);
  }

  private static Optional<Definition> requested(Closure closure) {
    return closure.definitions().stream().filter(Definition::requested).findFirst();
  }

  /** The imported packages that the added inputs lead to. */
  private static List<Definition> newlyNeeded(Closure closure, List<Input> added) {
    Set<String> wanted =
        added.stream().map(Input::variable).collect(Collectors.toCollection(HashSet::new));
    List<Definition> needed = new ArrayList<>();
    for (int i = closure.definitions().size() - 1; i >= 0; i--) {
      Definition definition = closure.definitions().get(i);
      if (!definition.requested() && wanted.contains(definition.variable())) {
        needed.add(definition);
        definition.inputs().stream()
            .filter(Input::isListed)
            .forEach(input -> wanted.add(input.variable()));
      }
    }
    return needed;
  }
}
