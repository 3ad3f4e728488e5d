package guiximport.importer.gem;

import static java.util.stream.Collectors.joining;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.Runtimes;
import guiximport.importer.common.project.LockOperands;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Digest;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.prose.markup.Markup;
import guiximport.scheme.Sexp;
import guiximport.source.SourceProject;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Imports Ruby gems. */
final class GemImporter implements Importer {
  /** A name that RubyGems allows, such as {@code http_parser.rb}. */
  private static final Pattern GEM_NAME = Pattern.compile("\\w[\\w.-]*");

  private static final String SITE = "https://rubygems.org/";
  private static final Set<String> WITH_RUBY = Table.words(GemImporter.class, "bundled-gems.txt");

  private final Context context;
  private final OwnSources sources;
  private final LockedGems locked;

  GemImporter(Context context) {
    this.context = context;
    this.sources = new OwnSources(context, this::name);
    this.locked = new LockedGems(context, sources);
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return new LockOperands(context, Gem.REQUIREMENTS, Set.of("Gemfile.lock", "gems.locked"))
        .queries(
            operands,
            file -> locked.queries(file, this::comesWithRuby),
            operand ->
                Query.parse(
                    operand, context, name -> name.endsWith(".gemspec") || name.endsWith(".gem")));
  }

  @Override
  public PackageName name(String upstream) {
    // Dots stay, since gems such as NAME.rb are so named because another gem has NAME.
    String plain =
        Stream.of(upstream.split("\\.")).map(PackageName::hyphenated).collect(joining("."));
    String guix = plain.equals("bundler") || plain.startsWith("ruby-") ? plain : "ruby-" + plain;
    return new PackageName(
        PackageName.identity("gem", upstream),
        guix,
        List.of(guix.replace('.', '-'), "ruby-" + plain));
  }

  @Override
  public List<String> providersOf(String unit) {
    return Features.providersOf(unit);
  }

  @Override
  public Candidate find(Query query) {
    return sources
        .find(
            query,
            source -> open(GemProject.of(GemProject.holding(source, query.name()), query.name())))
        .or(() -> locked.find(query).map(this::ofLock))
        .orElseGet(() -> published(query, List.of()));
  }

  @Override
  public Candidate open(SourceProject project) {
    return open(GemProject.of(project, Projects.baseName(project)));
  }

  private Candidate open(GemProject gem) {
    Release.Builder release =
        describe(
                gem.name(),
                gem.version().number(),
                gem.source(),
                gem.spec(),
                gem.tree(),
                gem.project().repository().orElse(""))
            .notes(gem.version().notes())
            .notes(Runtimes.check("Ruby", ruby(), gem.ruby()));
    gem.doubts().forEach(release::warn);
    Projects.enter(gem.project(), release);
    addBuild(release, gem.name(), gem.spec(), gem.tree(), gem.gemspec());
    return Candidate.of(sources.apply(release.build(), gem.pins(context)));
  }

  private Candidate ofLock(GemfileLock.Locked gem) {
    boolean plain = gem.platform().isEmpty();
    List<Digest> recorded = Digest.ifGiven("SHA-256", plain ? gem.sha256() : "");
    if (!plain) {
      context
          .warnings()
          .accept(
              gem.name()
                  + " is locked as built for "
                  + gem.platform()
                  + "; the plain gem stands in, for which the lock file has no checksum");
    }
    Optional<String> server = LockedGems.server(gem);
    if (server.isEmpty()) {
      return published(Query.exact(gem.name(), gem.version()), recorded);
    }
    return new Candidate(
        gem.name(),
        gem.version(),
        () -> {
          Download download =
              context
                  .http()
                  .download(
                      server.get()
                          + "gems/"
                          + Urls.segment(gem.name() + "-" + gem.version() + ".gem"),
                      recorded);
          GemFile file = GemFile.read(download.file(), download.url(), TagSource.FILES);
          Gemspec spec = SyntaxException.in(download.url(), () -> Gemspec.parse(file.metadata()));
          Release.Builder release =
              describe(
                  gem.name(),
                  gem.version(),
                  Source.archive(download.url(), gem.version(), download.sha256()),
                  spec,
                  file.tree(),
                  "");
          addBuild(release, gem.name(), spec, file.tree(), Optional.empty());
          return release.build();
        });
  }

  /** The gem has to match the digests that a lock file recorded. */
  private Candidate published(Query query, List<Digest> recorded) {
    String name = query.name();
    Optional<Data> reply =
        GEM_NAME.matcher(name).matches()
            ? context.http().json(SITE + "api/v1/versions/" + name + ".json")
            : Optional.empty();
    Listing listing =
        Listing.of(
            reply.orElseThrow(() -> new Problem.NoSuchPackage(name, "RubyGems").exception()));
    Listing.Version version = listing.choose(query, ruby());
    return new Candidate(
        name,
        version.number(),
        () -> {
          Release.Builder release = read(name, version, recorded);
          if (query.version() == null) {
            listing
                .newestUnlessItRuns(query, ruby())
                .filter(newest -> !newest.equals(version))
                .ifPresent(
                    newest ->
                        release.warn(
                            "the newest release, "
                                + newest.number()
                                + ", does not run on Guix's Ruby "
                                + ruby()));
          }
          return release.build();
        });
  }

  private Release.Builder read(String name, Listing.Version version, List<Digest> recorded) {
    Download download =
        context
            .http()
            .download(
                SITE + "downloads/" + Urls.segment(name + "-" + version.number() + ".gem"),
                Stream.concat(
                        recorded.stream(), Digest.ifGiven("SHA-256", version.sha256()).stream())
                    .toList());
    GemFile gem = GemFile.read(download.file(), download.url(), TagSource.FILES);
    Gemspec spec = specification(name, version.number(), gem);
    List<Note> notes = new ArrayList<>();
    Optional<TagSource.Tagged> tag =
        new TagSource(context, name, version.number(), spec, gem.tree()).choose(notes);
    SourceTree tree = tag.map(TagSource.Tagged::tree).orElse(gem.tree());
    Source source =
        tag.map(TagSource.Tagged::source)
            .orElseGet(
                () ->
                    new Source.Archive(
                        download.url(),
                        Sexp.call("rubygems-uri", Sexp.text(name), Sexp.symbol("version")),
                        download.sha256(),
                        null));
    Release.Builder release =
        describe(name, version.number(), source, spec, gem.tree(), SITE + "gems/" + name)
            .notes(notes)
            .notes(Runtimes.check("Ruby", ruby(), version.ruby()));
    tag.map(TagSource.Tagged::directory)
        .filter(directory -> !directory.isEmpty())
        .map(Amendment::enter)
        .ifPresent(release::amend);
    addBuild(release, name, spec, tree, tag.flatMap(found -> CheckoutGemspec.find(name, tree)));
    return release;
  }

  /** The page is the home page if the gem names none. */
  private Release.Builder describe(
      String name, String version, Source source, Gemspec spec, SourceTree tree, String page) {
    Release.Builder release =
        Release.builder(name, version, source, "ruby-build-system")
            .homePage(
                Stream.concat(spec.homePages().stream(), Stream.of(page)).toArray(String[]::new))
            .texts(
                Prose.about(name(name).guix(), name)
                    .summary(spec.summary())
                    .description(Markup.STRUCTURED, spec.description())
                    .readme(tree)
                    .texts())
            .licensing(
                new LicenseEvidence()
                    .statements("the gem's metadata", spec.licenses())
                    .files(tree)
                    .decide())
            .dependencies(spec.runtime().stream().filter(this::isInput).toList());
    Extensions.configure(release, spec, tree);
    return release;
  }

  /** There is a gemspec if the source is no gem. */
  private void addBuild(
      Release.Builder release,
      String name,
      Gemspec spec,
      SourceTree tree,
      Optional<String> gemspec) {
    if (gemspec.isPresent()) {
      CheckoutGemspec.configure(release, gemspec.get(), tree);
      // Without rubygems-uri, nothing else tells an updater the gem's own spelling.
      if (!name(name).guix().equals("ruby-" + name)) {
        release.property("upstream-name", Sexp.text(name));
      }
    }
    if (GemTests.areIn(tree)) {
      new GemTests(release, spec, tree, new Providers(name, spec, tree, this::isLacked))
          .configure(name, this::isInput);
    } else {
      release.withoutTests("the gem has none");
    }
  }

  /** Early versions of RubyGems wrote YAML that only they could read; the site has read it. */
  private Gemspec specification(String name, String version, GemFile gem) {
    try {
      return Gemspec.parse(gem.metadata());
    } catch (SyntaxException e) {
      return context
          .http()
          .json(
              SITE
                  + "api/v2/rubygems/"
                  + name
                  + "/versions/"
                  + Urls.segment(version)
                  + ".json?platform=ruby")
          .map(Gemspec::ofReply)
          .orElseThrow(() -> e.in("the metadata of " + name + "-" + version + ".gem"));
    }
  }

  /** A gem that comes with Ruby is an input only where Guix packages it on its own as well. */
  private boolean isInput(Dependency dependency) {
    return !comesWithRuby(dependency.name());
  }

  private boolean comesWithRuby(String gem) {
    return WITH_RUBY.contains(gem) && context.catalog().find(name(gem)).isEmpty();
  }

  private boolean isLacked(String gem) {
    return context.catalog().isComplete() && context.catalog().find(name(gem)).isEmpty();
  }

  private String ruby() {
    return Runtimes.version(context.catalog(), "ruby", "3.3.9");
  }
}
