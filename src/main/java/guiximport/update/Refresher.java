package guiximport.update;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.Index;
import guiximport.catalog.PackageForm;
import guiximport.catalog.Upstream;
import guiximport.closure.Importers;
import guiximport.closure.Policy;
import guiximport.closure.Progress;
import guiximport.importer.Ecosystem;
import guiximport.importer.Importer;
import guiximport.importer.Route;
import guiximport.importer.common.OriginFetcher;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.scheme.Sexp;
import guiximport.text.Memo;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Asks upstream about definitions, in parallel: a registry where one has the project, and else its
 * repository.
 */
public final class Refresher {
  private final Importers registered;
  private final OriginFetcher fetcher;
  private final Policy policy;
  private final Catalog guix;
  private final Catalog withChannel;
  private final Memo<String, Importer> importers = new Memo<>();

  /** {@code withChannel} also has the packages of the files that are updated. */
  public Refresher(
      Importers registered,
      OriginFetcher fetcher,
      Policy policy,
      Catalog guix,
      Catalog withChannel) {
    this.registered = registered;
    this.fetcher = fetcher;
    this.policy = policy;
    this.guix = guix;
    this.withChannel = withChannel;
  }

  public List<Finding> refresh(List<Subject> subjects, Progress progress) {
    Catalog catalog = withChannel.behind(versionless(subjects));
    ExecutorService pool = Executors.newFixedThreadPool(policy.jobs());
    AtomicInteger done = new AtomicInteger();
    try {
      return subjects.stream()
          .map(
              subject ->
                  CompletableFuture.supplyAsync(
                      () -> {
                        progress.update(
                            done.get(), subjects.size() - done.get(), subject.form().variable());
                        Finding finding = refresh(subject, catalog);
                        done.incrementAndGet();
                        return finding;
                      },
                      pool))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      pool.shutdown();
    }
  }

  /** Packages that are updated together must not be held to each other's old versions. */
  private Index versionless(List<Subject> subjects) {
    Index.Builder index = new Index.Builder();
    subjects.stream()
        .filter(subject -> variant(subject).isEmpty())
        .forEach(
            subject ->
                index.add(
                    new Entry(
                        subject.form().variable(),
                        subject.form().text("name").orElse(subject.form().variable()),
                        "",
                        subject.file().module(),
                        Upstream.statedBy(subject.form()).map(Upstream::identity).orElse(""))));
    return index.build();
  }

  private Optional<String> variant(Subject subject) {
    return subject.named() ? Optional.empty() : Variants.reason(subject.form(), withChannel);
  }

  private Finding refresh(Subject subject, Catalog catalog) {
    Optional<String> variant = variant(subject);
    if (variant.isPresent()) {
      return new Finding(
          subject, Finding.Status.VARIANT, "", new Problem.Refused(variant.get(), ""), null, "");
    }
    Inquiry inquiry = new Inquiry(subject, catalog);
    try {
      Finding.Move move = inquiry.run().orElse(null);
      return overtaken(
          new Finding(
              subject,
              move == null ? Finding.Status.CURRENT : Finding.Status.UPDATED,
              inquiry.upstream,
              null,
              move,
              ""));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      Problem problem = Problem.of(e);
      return overtaken(
          new Finding(
              subject,
              problem instanceof Problem.Refused
                  ? Finding.Status.LEFT_ALONE
                  : Finding.Status.FAILED,
              inquiry.upstream,
              problem,
              null,
              ""));
    }
  }

  private Finding overtaken(Finding finding) {
    PackageForm form = finding.subject().form();
    Finding.Move move = finding.move();
    String version = move != null ? move.version() : finding.version();
    String identity = Upstream.statedBy(form).map(Upstream::identity).orElse("");
    // What inherits from Guix's package, or has no source of its own, is there to differ from it.
    if (version.isEmpty()
        || form.origin().isEmpty()
        || form.parent().isPresent()
        || finding.subject().file().module().startsWith("gnu packages")) {
      return finding;
    }
    return form.text("name").stream()
        .flatMap(name -> guix.named(name).stream())
        .filter(
            entry ->
                entry.module().startsWith("gnu packages")
                    && (identity.isEmpty()
                        || entry.identity().isEmpty()
                        || entry.identity().equals(identity)))
        .map(Entry::version)
        .filter(other -> !other.isEmpty() && VersionOrder.compare(other, version) >= 0)
        .max(VersionOrder::compare)
        .map(
            other ->
                new Finding(
                    finding.subject(),
                    finding.status() == Finding.Status.FAILED
                        ? finding.status()
                        : Finding.Status.OVERTAKEN,
                    finding.upstream(),
                    finding.problem(),
                    move,
                    other))
        .orElse(finding);
  }

  /** The questions about one definition. */
  private final class Inquiry {
    private final Subject subject;
    private final Catalog catalog;
    private String upstream = "";

    Inquiry(Subject subject, Catalog catalog) {
      this.subject = subject;
      this.catalog = catalog;
    }

    Optional<Finding.Move> run() {
      PackageForm form = subject.form();
      if (form.field("source")
              .filter(
                  source ->
                      !source.value().equals(Sexp.bool(false))
                          && !source.head().equals("package-source")
                          && !source.head().equals("local-file"))
              .isEmpty()
          || (form.origin().isPresent() && form.uri().isEmpty())) {
        throw Finding.refusal("it has no source of its own");
      }
      subject.requirePlain();

      Optional<String> repository = TagFollower.repository(subject);
      Optional<Upstream> project = Upstream.guessedFrom(form).or(this::parentsProject);
      if (project.isPresent() && registered.ecosystem(project.get().ecosystem()).isPresent()) {
        try {
          return fromRegistry(project.get());
        } catch (ImportException e) {
          Problem problem = e.problem();
          boolean elsewhere =
              problem instanceof Problem.Refused
                  || problem instanceof Problem.NoSuchPackage
                  || problem instanceof Problem.NoSuchVersion;
          if (!elsewhere || repository.isEmpty() || Upstream.isRegistrySource(form)) {
            throw e;
          }
        }
      }
      if (repository.isEmpty()) {
        throw Finding.refusal("neither a registry nor a repository is known for its source");
      }
      upstream = "git " + repository.get();
      return new TagFollower(fetcher.git(), fetcher)
          .follow(subject, repository.get())
          .map(
              plan -> {
                Hazards hazards = new Hazards(plan, fetcher);
                hazards.check();
                hazards.checkLicenseFiles();
                if (form.buildSystem().equals("cargo-build-system")) {
                  plan.warn(
                      "its crates were not looked at; run 'crate --lockfile' on its new Cargo.lock");
                }
                return plan.move(plan.update(null), List.of(), List.of());
              });
    }

    /** What the catalog knows of a parent in another module. */
    private Optional<Upstream> parentsProject() {
      return subject
          .form()
          .parent()
          .filter(unused -> subject.form().field("build-system").isEmpty())
          .flatMap(withChannel::find)
          .map(entry -> entry.identity().split(":", 2))
          .filter(parts -> parts.length == 2 && !parts[0].equals("go"))
          .map(parts -> new Upstream(parts[0], parts[1]));
    }

    private Optional<Finding.Move> fromRegistry(Upstream project) {
      Ecosystem ecosystem = registered.ecosystem(project.ecosystem()).orElseThrow();
      boolean guessed = Upstream.statedBy(subject.form()).isEmpty();
      upstream = project.ecosystem() + " " + project.name();
      ImportException absent = Finding.refusal("no registry is known to have it");
      for (Route route : ecosystem.routesToUpdate(subject.form(), project.name())) {
        Importer importer =
            importers.get(
                project.ecosystem() + route.flags(),
                () -> registered.importer(ecosystem, route.flags(), catalog));
        RegistryFollower follower =
            new RegistryFollower(
                importer, route.operand(), fetcher.git(), fetcher, policy, catalog);
        try {
          if (guessed && !follower.isSameProject(subject)) {
            throw Finding.refusal(
                project.ecosystem()
                    + "'s "
                    + project.name()
                    + " has another home page and repository; if it is the same, set the property upstream-name");
          }
          return follower.follow(subject);
        } catch (ImportException e) {
          if (!(e.problem() instanceof Problem.NoSuchPackage)) {
            throw e;
          }
          absent = e;
        }
      }
      // A name that we only guessed proves nothing by being absent.
      throw guessed ? Finding.refusal("its upstream name is unknown") : absent;
    }
  }
}
