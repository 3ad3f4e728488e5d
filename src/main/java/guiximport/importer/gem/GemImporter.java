package guiximport.importer.gem;

import static java.util.stream.Collectors.joining;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.ReleaseTag;
import guiximport.importer.common.Runtimes;
import guiximport.license.LicenseEvidence;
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
import guiximport.prose.Markup;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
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

  GemImporter(Context context) {
    this.context = context;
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
          Release.Builder release = read(name, version);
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

  private Release.Builder read(String name, Listing.Version version) {
    Download download =
        context
            .http()
            .download(
                SITE + "downloads/" + Urls.segment(name + "-" + version.number() + ".gem"),
                Digest.ifGiven("SHA-256", version.sha256()));
    GemFile gem = GemFile.read(download, TagSource.FILES);
    Gemspec spec = specification(name, version.number(), gem);
    List<Note> notes = new ArrayList<>();
    Optional<ReleaseTag.Found> tag =
        new TagSource(context, name, version.number(), spec, gem.tree()).choose(notes);
    SourceTree tree = tag.map(ReleaseTag.Found::tree).orElse(gem.tree());
    Source source =
        tag.map(ReleaseTag.Found::source)
            .orElseGet(
                () ->
                    new Source.Archive(
                        download.url(),
                        Sexp.call("rubygems-uri", Sexp.text(name), Sexp.symbol("version")),
                        download.sha256(),
                        null));
    Release.Builder release =
        Release.builder(name, version.number(), source, "ruby-build-system")
            .homePage(
                Stream.concat(spec.homePages().stream(), Stream.of(SITE + "gems/" + name))
                    .toArray(String[]::new))
            .texts(
                Prose.about(name(name).guix(), name)
                    .summary(spec.summary())
                    .description(Markup.STRUCTURED, spec.description())
                    .readme(gem.tree())
                    .texts())
            .licensing(
                new LicenseEvidence()
                    .statements("the gem's metadata", spec.licenses())
                    .files(gem.tree())
                    .decide())
            .notes(notes)
            .notes(Runtimes.check("Ruby", ruby(), version.ruby()))
            .dependencies(spec.runtime().stream().filter(this::isInput).toList());
    Extensions.configure(release, spec, gem.tree());
    if (tag.isPresent()) {
      CheckoutGemspec.configure(release, CheckoutGemspec.find(name, tree).orElseThrow(), tree);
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
    return release;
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
    return !WITH_RUBY.contains(dependency.name())
        || context.catalog().find(name(dependency.name())).isPresent();
  }

  private boolean isLacked(String gem) {
    return context.catalog().isComplete() && context.catalog().find(name(gem)).isEmpty();
  }

  private String ruby() {
    return Runtimes.version(context.catalog(), "ruby", "3.3.9");
  }
}
