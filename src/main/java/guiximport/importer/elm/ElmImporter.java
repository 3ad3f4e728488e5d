package guiximport.importer.elm;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.Runtimes;
import guiximport.importer.common.Semver;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Phase;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Imports Elm projects from Git. The package site says which tags are releases. */
final class ElmImporter implements Importer {
  private static final String SITE = "https://package.elm-lang.org/packages/";
  private static final String GITHUB = "https://github.com/";
  private static final Selection FILES = Selection.whole("elm\\.json").or(Application.FILES);

  /** The name of a package and of its repository, such as {@code elm/html}. */
  private static final Pattern NAME = Pattern.compile("\\w[\\w-]*/\\w[\\w.-]*");

  /** The version of an application that has no release. */
  private static final String UNRELEASED = "0.0.0";

  private final Context context;

  ElmImporter(Context context) {
    this.context = context;
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return Importer.required(operands).stream()
        .map(operand -> Query.parse(operand, context, "elm.json"::equals))
        .toList();
  }

  @Override
  public PackageName name(String upstream) {
    return ElmNames.of(projectName(upstream));
  }

  /** The {@code AUTHOR/NAME} that a repository's address ends in. */
  private static String projectName(String operand) {
    return operand.replaceFirst("(\\.git)?/?$", "").replaceFirst(".*/([^/]+/[^/]+)$", "$1");
  }

  @Override
  public Candidate find(Query query) {
    String name = projectName(query.name());
    boolean address = query.name().contains("://");
    if (!address && !NAME.matcher(query.name()).matches()) {
      throw new Problem.Refused(
              "expected AUTHOR/NAME, such as elm/html, found '" + query.name() + "'", "")
          .exception();
    }
    String url = address && !query.name().startsWith(GITHUB) ? query.name() : GITHUB + name;
    Optional<Data> releases = url.startsWith(GITHUB) ? releases(name) : Optional.empty();
    if (releases.isEmpty()) {
      return unpublished(query, url);
    }
    String version = choose(query, releases.get().fields().keySet());
    return new Candidate(name, version, () -> published(name, version));
  }

  private Optional<Data> releases(String name) {
    return context.http().json(SITE + Urls.path(name) + "/releases.json");
  }

  private static String choose(Query query, Collection<String> versions) {
    return Semver.newest(
            versions.stream()
                .filter(
                    version ->
                        query.version() == null
                            ? query.constraint().allows(version)
                            : version.equals(query.version()))
                .toList())
        .orElseThrow(() -> query.noSuchVersion(versions));
  }

  private Release published(String name, String version) {
    Checkout checkout = context.git().require(GITHUB + name).require(version);
    SourceTree tree = checkout.tree(Selection.whole("elm\\.json"));
    Outline outline = outline(tree);
    if (outline.application()) {
      throw new Problem.Refused(
              "the tag " + version + " was moved, and now holds an application", "")
          .exception();
    }
    Source source =
        new Source.Other(
            Sexp.call(
                "elm-package-origin",
                Sexp.text(name),
                Sexp.symbol("version"),
                Sexp.call("base32", Sexp.text(checkout.hash().base32()))));
    Release.Builder release =
        read(name, version, source, outline, tree)
            .homePage(SITE + name + "/latest/", GITHUB + name);
    if (!outline.version().equals(version)) {
      release.warn(
          "the tag "
              + version
              + " was moved: its elm.json is that of version "
              + outline.version());
    }
    return release.build();
  }

  /** An application, or a package that the site does not list: its newest tag, or else its head. */
  private Candidate unpublished(Query query, String url) {
    Remote remote =
        context
            .git()
            .open(url)
            .orElseThrow(
                () -> new Problem.NoSuchPackage(query.name(), "Elm's package site").exception());
    Map<String, String> tags = new TreeMap<>();
    remote.tags().stream()
        .filter(tag -> Semver.parse(tag).isPresent())
        .forEach(tag -> tags.putIfAbsent(tag.replaceFirst("^v", ""), tag));
    String version =
        tags.isEmpty() && query.version() == null ? UNRELEASED : choose(query, tags.keySet());
    return open(RepositoryProject.of(remote, tags.getOrDefault(version, "HEAD"), ""));
  }

  @Override
  public Candidate open(SourceProject project) {
    SourceTree tree = project.tree(FILES);
    Outline outline = outline(tree);
    boolean application = outline.application();
    String name =
        application ? projectName(project.repository().orElse(project.place())) : outline.name();
    String version = application ? project.taggedVersion().orElse(UNRELEASED) : outline.version();
    Source source = project.source(version);
    boolean atHome =
        source instanceof Source.Checkout tag
            && project.directory().isEmpty()
            && tag.url().replaceFirst("\\.git$", "").equals(GITHUB + name);
    if (!application
        && atHome
        && releases(name).filter(known -> known.get(version).isPresent()).isPresent()) {
      return Candidate.of(published(name, version));
    }
    Release.Builder release =
        read(name, version, source, outline, tree).homePage(project.repository().orElse(""));
    if (!project.directory().isEmpty()) {
      release.amend(
          Amendment.of(
              Phase.after("unpack", "chdir", Sexp.call("chdir", Sexp.text(project.directory()))),
              "elm.json is in " + project.directory()));
    }
    if (!application && project.repository().isPresent()) {
      release.warn(
          "it was read from " + project.place() + ", which is no release on Elm's package site");
    }
    return Candidate.of(release.build()).called(guixName(name, outline));
  }

  /** No one depends on an application, so its name can do without the author. */
  private static PackageName guixName(String name, Outline outline) {
    return ElmNames.of(outline.application() ? name.substring(name.indexOf('/') + 1) : name);
  }

  private static Outline outline(SourceTree tree) {
    String text =
        tree.text("elm.json")
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            tree.has("elm-package.json")
                                ? "it is for Elm 0.18 or older, which Guix does not have"
                                : "expected elm.json at the top of its source, found none",
                            "")
                        .exception());
    return SyntaxException.in("elm.json", () -> Outline.parse(text));
  }

  private Release.Builder read(
      String name, String version, Source source, Outline outline, SourceTree tree) {
    String guix = guixName(name, outline).guix();
    Release.Builder release =
        Release.builder(name, version, source, "elm-build-system")
            .texts(
                Prose.about(guix, name, name.substring(name.indexOf('/') + 1))
                    .summary(outline.summary())
                    .readme(tree)
                    .texts())
            .licensing(
                new LicenseEvidence().statement("elm.json", outline.license()).files(tree).decide())
            .notes(
                Runtimes.check(
                    "Elm",
                    Runtimes.version(context.catalog(), "elm", "0.19.1"),
                    outline.compiler()));
    Role role = outline.application() ? Role.LINK : Role.RUN;
    outline
        .dependencies()
        .forEach(
            (needed, range) -> release.dependency(Dependency.upstream(needed, role, range, "")));
    outline
        .testDependencies()
        .forEach((needed, range) -> testDependency(release, outline, needed, range));
    if (outline.application()) {
      Application.configure(release, guix, outline, tree);
      release.warn("an application states no summary, so check the synopsis and description");
    } else if (!ElmNames.readBack(guix).equals(name)) {
      release.property("upstream-name", Sexp.text(name));
    }
    if (name.equals("elm/core") || name.equals("elm/json")) {
      release.warn(
          "elm-build-system itself needs it, so it must be bootstrapped as in Guix's own definition");
    }
    return release;
  }

  /** The build runs no tests, but it does look up all that an application's elm.json names. */
  private void testDependency(
      Release.Builder release, Outline outline, String name, Constraint range) {
    boolean packaged =
        context.catalog().versions(name(name)).stream()
            .anyMatch(entry -> range.allows(entry.version()));
    if (outline.application() || (context.tests() && packaged)) {
      release.dependency(
          Dependency.upstream(name, Role.LINK, range, "a test dependency in elm.json"));
    } else if (context.tests()) {
      release.evidence(
          name(name).guix(),
          "left out: Guix lacks " + range.text() + ", and the build runs no tests");
    }
  }
}
