package guiximport.closure;

import guiximport.importer.Candidate;
import guiximport.importer.Query;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Limits;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.source.SourceProject;
import guiximport.text.SyntaxException;
import guiximport.text.Workers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Imports ahead of the walk, in parallel. It only ever warms up answers: the walk alone decides
 * which of them count, in a fixed order, so that timing cannot change the result.
 */
final class Fetcher implements AutoCloseable {
  /** A chosen version, whose release is on its way. */
  record Choice(PackageName name, String version, CompletableFuture<Release> release) {}

  private final Needs needs;
  private final Progress progress;
  private final ExecutorService pool;
  private final Map<String, CompletableFuture<Choice>> choices = new ConcurrentHashMap<>();
  private final Map<String, CompletableFuture<Release>> releases = new ConcurrentHashMap<>();
  private final AtomicInteger pending = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();

  Fetcher(Needs needs, Progress progress) {
    this.needs = needs;
    this.progress = progress;
    this.pool = Workers.pool(needs.policy().jobs());
  }

  CompletableFuture<Choice> requested(Query query) {
    return start(query.name(), () -> choose(query, true));
  }

  CompletableFuture<Choice> dependency(Needs.Need need) {
    Dependency dependency = need.dependency();
    return choices.computeIfAbsent(
        dependency.name() + "\n" + dependency.constraint().text(),
        unused -> start(dependency.name(), () -> closest(dependency)));
  }

  /** Where no version fits, the newest is of more use than none; the walk warns of it. */
  private Choice closest(Dependency dependency) {
    try {
      return choose(Query.within(dependency.name(), dependency.constraint()), false);
    } catch (ImportException e) {
      if (!(e.problem() instanceof Problem.NoSuchVersion)
          || dependency.constraint().text().isEmpty()) {
        throw e;
      }
      return choose(Query.newest(dependency.name()), false);
    }
  }

  private Choice choose(Query query, boolean requested) {
    SourceProject project = query.project() == null ? null : query.project().get();
    Candidate candidate =
        project == null ? needs.importer().find(query) : needs.importer().open(project);
    PackageName name =
        candidate.guixName() != null
            ? candidate.guixName()
            : needs.importer().name(candidate.name());
    lookAhead(name, candidate.foreseen(), requested);
    CompletableFuture<Release> release =
        releases.computeIfAbsent(
            name.identity()
                + "\n"
                + name.guix()
                + "\n"
                + candidate.version()
                + "\n"
                + (project == null ? "" : project.place()),
            unused ->
                start(
                    candidate.name(),
                    () -> {
                      Release loaded = candidate.release().get();
                      done.incrementAndGet();
                      lookAhead(name, loaded.dependencies(), requested);
                      return loaded;
                    }));
    return new Choice(name, candidate.version(), release);
  }

  private void lookAhead(PackageName name, List<Dependency> dependencies, boolean requested) {
    try {
      for (Needs.Need need : needs.of(name, dependencies)) {
        if (releases.size() < Limits.GRAPH_PACKAGES && needs.wantsImport(need, requested)) {
          var unused = dependency(need);
        }
      }
    } catch (ImportException | SyntaxException e) {
      // The walk meets the same failure, and reports it in its turn.
    }
  }

  private <T> CompletableFuture<T> start(String label, Supplier<T> work) {
    pending.incrementAndGet();
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            progress.update(done.get(), pending.get(), label);
            return work.get();
          } finally {
            pending.decrementAndGet();
          }
        },
        pool);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
