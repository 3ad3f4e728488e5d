package guiximport.update;

import guiximport.catalog.Catalog;
import guiximport.catalog.OriginForm;
import guiximport.catalog.Upstream;
import guiximport.closure.Closure;
import guiximport.closure.Definition;
import guiximport.closure.Failure;
import guiximport.closure.Input;
import guiximport.closure.Policy;
import guiximport.closure.Progress;
import guiximport.closure.Walk;
import guiximport.edit.Update;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.OriginFetcher;
import guiximport.importer.common.SourceUrls;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Sha256;
import guiximport.model.Site;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.scheme.Printer;
import guiximport.scheme.Sexp;
import guiximport.scheme.Syntax;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows a definition's project in its registry, which also knows how the inputs change. */
record RegistryFollower(
    Importer importer,
    String operand,
    Git git,
    OriginFetcher fetcher,
    Policy policy,
    Catalog catalog) {
  /** Go's name for a commit: {@code 0.0.0-20240102030405-0123456789ab}. */
  private static final Pattern PSEUDO_VERSION = Pattern.compile(".*\\d{14}-(\\p{XDigit}{12})");

  /**
   * Whether the registry's project has the definition's home page or repository, or is the page
   * that the definition names.
   */
  boolean isSameProject(Subject subject) {
    Release release = importer.find(Query.newest(operand)).release().get();
    Stream<String> source =
        release.source() instanceof Source.Checkout checkout
            ? Stream.of(checkout.url())
            : release.source() instanceof Source.Snapshot snapshot
                ? Stream.of(snapshot.url())
                : Stream.of();
    List<Site> theirs =
        Stream.concat(release.links().stream(), source)
            .flatMap(url -> Site.of(url).stream())
            .toList();
    Optional<String> homePage = subject.form().text("home-page");
    return Stream.concat(homePage.stream(), subject.origin().url().stream())
            .flatMap(url -> Site.of(url).stream())
            .anyMatch(ours -> theirs.stream().anyMatch(ours::overlaps))
        || homePage
            .flatMap(Upstream::ofPage)
            .filter(
                page ->
                    importer.name(page.name()).identity().equals(importer.name(operand).identity()))
            .isPresent();
  }

  /** Empty if the definition is current. */
  Optional<Finding.Move> follow(Subject subject) {
    Query query =
        subject.target().isEmpty() ? Query.newest(operand) : Query.exact(operand, subject.target());
    if (!subject.form().isSnapshot()
        && !subject.wants(importer.find(query).version(), importer::compareVersions)) {
      return Optional.empty();
    }
    Closure closure = walk(query, policy.recursive());
    Definition latest =
        requested(closure).orElseThrow(() -> closure.failures().get(0).problem().exception());
    Release release = latest.release();
    return (subject.origin().isGit()
            ? fromGit(subject, release)
            : Optional.of(release)
                .filter(known -> subject.wants(known.version(), importer::compareVersions))
                .map(known -> fromFile(subject, known)))
        .map(plan -> move(plan, latest, closure));
  }

  private Finding.Move move(Plan plan, Definition latest, Closure closure) {
    Optional<Definition> former = former(plan.subject.version());
    latest.notes().stream()
        .filter(Note.Warning.class::isInstance)
        .map(Note.Warning.class::cast)
        .filter(warning -> warning.topic() == Note.Topic.PROVISION)
        .forEach(plan::warn);
    if (former.isEmpty()) {
      plan.warn(
          "upstream no longer describes version "
              + plan.subject.version()
              + ", so no input was removed");
    }
    Hazards hazards = new Hazards(plan, fetcher);
    hazards.check();
    hazards.checkLicense(
        latest.release().licensing(), () -> former.map(old -> old.release().licensing()));
    hazards.checkBuildSystem(latest.release(), former.map(Definition::release));
    // The back end that pyproject-build-system needs was never an input before.
    List<Input> before =
        former
            .map(
                old ->
                    old.inputs().stream()
                        .filter(
                            input ->
                                !plan.switchesBuildSystem()
                                    || input.role() != Role.BUILD
                                    || latest.inputs().stream()
                                        .noneMatch(
                                            other -> other.variable().equals(input.variable())))
                        .toList())
            .orElse(null);
    Update update = plan.update(new Update.Inputs(latest, before));
    return plan.move(update, newlyNeeded(closure, update.gained()), closure.failures());
  }

  private Optional<Definition> former(String version) {
    Closure old = walk(Query.exact(operand, version), false);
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
    return requested(old).filter(definition -> definition.release().version().equals(version));
  }

  private Plan fromFile(Subject subject, Release release) {
    OriginForm origin = subject.origin();
    Syntax uri = origin.uri().orElseThrow();
    if (release.source() instanceof Source.Other other) {
      return fromOther(subject, release, other.expression());
    }
    Optional<String> address = origin.withVersion(release.version()).url();
    Source.Archive archive = release.source() instanceof Source.Archive known ? known : null;
    boolean holds =
        archive != null
            && (uri.value().equals(archive.uri())
                || address
                    .map(SourceUrls::contracted)
                    .equals(Optional.of(SourceUrls.contracted(archive.url()))));
    boolean registry = Upstream.isRegistrySource(subject.form());
    Optional<OriginFetcher.Fetched> elsewhere =
        holds || registry || address.equals(origin.url())
            ? Optional.empty()
            : address.flatMap(fetcher::download);
    if (elsewhere.isPresent()) {
      return new Plan(subject, release.version(), elsewhere.get());
    }
    if (Printer.print(uri.value()).contains(".whl\"")) {
      throw Finding.refusal(
          "its source is a wheel, and version "
              + release.version()
              + " would be built from source");
    }
    if (archive == null) {
      throw Finding.refusal("version " + release.version() + " has another kind of source");
    }
    Plan plan =
        new Plan(
            subject,
            release.version(),
            new OriginFetcher.Fetched(
                archive.hash(),
                selection ->
                    fetcher
                        .download(archive.url())
                        .orElseThrow(() -> new Problem.Gone(archive.url()).exception())
                        .files()
                        .apply(selection)));
    if (!holds && !registry) {
      plan.warn(
          "its own address has no version "
              + release.version()
              + ", so the source is now "
              + archive.url());
    }
    return holds ? plan : plan.replace(uri, archive.uri());
  }

  /** An origin of a kind that only the importer knows, such as Subversion's. */
  private static Plan fromOther(Subject subject, Release release, Sexp expression) {
    Syntax uri = subject.origin().uri().orElseThrow();
    Function<String, Optional<Sexp>> field =
        name ->
            expression.rest().stream()
                .filter(item -> item.head().equals(name))
                .flatMap(item -> item.rest().stream())
                .findFirst();
    Optional<Sexp> reference = field.apply("uri").filter(value -> value.head().equals(uri.head()));
    Optional<Sha256> hash =
        field
            .apply("sha256")
            .flatMap(value -> value.rest().stream().findFirst())
            .flatMap(subject.form()::evaluate)
            .flatMap(Sha256::parse);
    if (reference.isEmpty() || hash.isEmpty()) {
      throw Finding.refusal("version " + release.version() + " has another kind of source");
    }
    return new Plan(
            subject,
            release.version(),
            new OriginFetcher.Fetched(hash.get(), selection -> SourceTree.EMPTY))
        .replace(uri, reference.get());
  }

  private Optional<Plan> fromGit(Subject subject, Release release) {
    OriginForm origin = subject.origin();
    boolean snapshot = subject.form().isSnapshot();
    Matcher pseudo = PSEUDO_VERSION.matcher(release.version());
    String commit =
        release.source() instanceof Source.Snapshot known
            ? known.commit()
            : pseudo.matches() ? pseudo.group(1) : "";
    // A pseudo-version names a commit, which a snapshot has a place of its own for.
    String version = snapshot && pseudo.matches() ? subject.version() : release.version();
    if (!subject.wants(version, importer::compareVersions)
        && !(snapshot
            && !commit.isEmpty()
            && importer.compareVersions(version, subject.version()) == 0)) {
      return Optional.empty();
    }
    String url =
        origin.url().orElseThrow(() -> Finding.refusal("its repository is not a plain string"));
    Remote remote = git.require(url);
    Optional<String> own =
        origin
            .revision()
            .flatMap(tag -> TagPattern.of(tag, subject.version()))
            .map(pattern -> pattern.tagOf(version));
    Optional<String> upstreams =
        release.source() instanceof Source.Checkout checkout
            ? subject.form().withVersion(release.version()).evaluate(checkout.ref())
            : Optional.empty();
    String revision =
        !commit.isEmpty()
            ? commit
            : Stream.of(
                    origin
                        .withVersion(version)
                        .revision()
                        .filter(tag -> !origin.revision().equals(Optional.of(tag))),
                    own,
                    upstreams,
                    remote.tagOf(release.name(), version))
                .flatMap(Optional::stream)
                .filter(tag -> remote.tags().contains(tag) || OriginForm.isCommit(tag))
                .findFirst()
                .orElse("");
    Checkout checkout =
        Optional.of(revision)
            .filter(name -> !name.isEmpty())
            .flatMap(remote::checkout)
            .orElseThrow(
                () -> Finding.refusal(url + " has no tag for version " + release.version()));
    Optional<Checkout> present =
        origin
            .revision()
            .filter(OriginForm::isCommit)
            .filter(unused -> subject.target().isEmpty())
            .flatMap(remote::checkout);
    if (present.isPresent()
        && !remote.isLater(checkout, present.get())
        && (snapshot || !present.get().commit().equals(checkout.commit()))) {
      return Optional.empty();
    }
    GoMajors.crossing(subject, checkout)
        .ifPresent(
            module -> {
              throw Finding.refusal("version " + version + " is another module, " + module);
            });
    Plan plan =
        TagFollower.toTag(
            subject,
            version,
            pseudo.matches() || commit.isEmpty() ? revision : checkout.commit(),
            checkout);
    boolean computed =
        origin.commit().filter(written -> written.value() instanceof Sexp.Text).isEmpty();
    if (pseudo.matches() && computed && release.source() instanceof Source.Checkout upstream) {
      plan.replace(
          origin.uri().flatMap(uri -> uri.fieldValue("commit")).orElseThrow(), upstream.ref());
    }
    return Optional.of(plan);
  }

  private Closure walk(Query query, boolean recursive) {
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

  /** The imported packages that the added inputs lead to, dependencies first. */
  private static List<Definition> newlyNeeded(Closure closure, List<Input> added) {
    Set<String> wanted =
        added.stream().map(Input::variable).collect(Collectors.toCollection(HashSet::new));
    List<Definition> needed = new ArrayList<>();
    for (int i = closure.definitions().size() - 1; i >= 0; i--) {
      Definition definition = closure.definitions().get(i);
      if (!definition.requested() && wanted.contains(definition.variable())) {
        needed.add(0, definition);
        definition.inputs().stream()
            .filter(Input::isListed)
            .forEach(input -> wanted.add(input.variable()));
      }
    }
    return needed;
  }
}
