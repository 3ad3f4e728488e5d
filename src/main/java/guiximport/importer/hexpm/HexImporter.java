package guiximport.importer.hexpm;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.OptionalRequests;
import guiximport.importer.common.Runtimes;
import guiximport.importer.common.Semver;
import guiximport.license.LicenseEvidence;
import guiximport.model.Dependency;
import guiximport.model.Digest;
import guiximport.model.Note;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.text.Data;
import guiximport.text.SyntaxException;
import guiximport.text.VersionOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Imports Erlang and Elixir packages from Hex. */
final class HexImporter implements Importer {
  /** The labels of links that lead to the project itself, such as {@code GitHub}. */
  private static final Pattern PROJECT_LINK =
      Pattern.compile("(?i)home ?(page)?|website|git(hub|lab)?|codeberg|bitbucket|source.*|repo.*");

  private final Context context;
  private final HexApi api;
  private final Names names;

  HexImporter(Context context) {
    this.context = context;
    this.api = new HexApi(context.http());
    this.names = new Names(api, context.catalog(), new OptionalRequests(context.warnings()));
  }

  @Override
  public PackageName name(String upstream) {
    return names.of(upstream);
  }

  @Override
  public int compareVersions(String left, String right) {
    return Semver.parse(left)
        .flatMap(one -> Semver.parse(right).map(one::compareTo))
        .orElseGet(() -> VersionOrder.compare(left, right));
  }

  @Override
  public Candidate find(Query query) {
    String name = query.name();
    HexApi.Listing listing =
        api.listing(name).orElseThrow(() -> new Problem.NoSuchPackage(name, "Hex").exception());
    String version =
        listing.choose(query).orElseThrow(() -> query.noSuchVersion(listing.versions()));
    Data reply = api.release(name, version);
    Data meta = reply.get("meta");
    Tool tool =
        Tool.of(meta)
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "it is built with "
                                + String.join(" or ", meta.get("build_tools").texts())
                                + ", for which Guix has no build system",
                            "")
                        .exception());
    return new Candidate(name, version, () -> read(listing, version, reply, tool))
        .called(Names.of(name, tool, meta));
  }

  private Release read(HexApi.Listing listing, String version, Data reply, Tool tool) {
    String name = listing.name();
    Download download =
        context
            .http()
            .download(
                "https://repo.hex.pm/tarballs/" + Urls.segment(name + "-" + version + ".tar"),
                Digest.ifGiven("SHA-256", reply.get("checksum").text()));
    Tarball tarball = Tarball.read(download, Build.FILES);
    SourceTree tree = tarball.tree();
    Source source =
        new Source.Archive(
            download.url(),
            Sexp.call("hexpm-uri", Sexp.text(name), Sexp.symbol("version")),
            download.sha256(),
            null);
    Release.Builder release =
        Release.builder(name, version, source, tool.buildSystem()).homePage(links(listing, tool));
    describe(release, listing, Names.of(name, tool, reply.get("meta")).guix(), tarball);
    warnOfStanding(release, listing, version, tool);
    reply.get("requirements").fields().forEach((needed, entry) -> require(release, needed, entry));
    Build build = new Build(release, tree, names, context.tests());
    if (tool == Tool.MIX) {
      release.notes(
          Runtimes.check(
              "Elixir",
              Runtimes.version(context.catalog(), "elixir", "1.19.5"),
              Requirement.parse(reply.get("meta", "elixir").text())));
      build.withMix();
    } else {
      if (tree.matching("src/[^/]+\\.app\\.src(\\.script)?|ebin/[^/]+\\.app").isEmpty()) {
        release.warn("has no application file, without which rebar3 builds nothing");
      }
      build.withRebar(terms(release, "rebar.config", tree.text("rebar.config").orElse("")));
    }
    return release.build();
  }

  /**
   * The API has the texts and licences of the newest release, and the tarball those of this one.
   */
  private static void describe(
      Release.Builder release, HexApi.Listing listing, String guixName, Tarball tarball) {
    Data metadata = terms(release, "metadata.config", tarball.metadata());
    Function<String, Data> field =
        key ->
            Optional.of(ErlangTerms.value(metadata, key))
                .filter(Data::isPresent)
                .orElse(listing.reply().get("meta", key));
    release
        .texts(
            Prose.about(guixName, listing.name())
                .summary(field.apply("description").text())
                .readme(tarball.tree())
                .texts())
        .licensing(
            new LicenseEvidence()
                .statements("Hex's metadata", field.apply("licenses").texts())
                .files(tarball.tree())
                .decide());
  }

  private static Data terms(Release.Builder release, String file, String text) {
    try {
      return ErlangTerms.parse(text);
    } catch (SyntaxException e) {
      release.warn("going on without " + e.in(file).getMessage());
      return Data.absent();
    }
  }

  /** As in Guix, an Elixir package's home is its manual. */
  private static String[] links(HexApi.Listing listing, Tool tool) {
    List<String> links = new ArrayList<>();
    if (tool == Tool.MIX) {
      links.add(listing.reply().get("docs_html_url").text());
    }
    listing
        .reply()
        .get("meta", "links")
        .fields()
        .forEach(
            (label, url) -> {
              if (PROJECT_LINK.matcher(label).matches()) {
                links.add(url.text());
              }
            });
    links.add("https://hex.pm/packages/" + listing.name());
    return links.toArray(String[]::new);
  }

  private static void warnOfStanding(
      Release.Builder release, HexApi.Listing listing, String version, Tool tool) {
    String retirement = listing.retirements().get(version);
    if (retirement != null) {
      release.notes(
          List.of(
              new Note.Warning(
                  "version " + version + " is retired (" + retirement + ")",
                  "",
                  Note.Topic.PROVISION)));
    }
    if (Semver.parse(version).filter(Semver::isPrerelease).isPresent()) {
      release.warn(
          "version "
              + version
              + " is a pre-release"
              + (tool == Tool.MIX
                  ? ", whose hyphen can make mix-build-system install the wrong folder"
                  : ""));
    }
  }

  /** An optional dependency switches code on at compile time, so it is taken where Guix has it. */
  private void require(Release.Builder release, String name, Data entry) {
    boolean optional = entry.get("optional").isTrue();
    if (optional && names.packaged(name).isEmpty()) {
      release.comment("propagated-inputs", "It can also use " + name + ", which Guix lacks.");
      return;
    }
    if (!names.learn(name)) {
      release.warn(
          "the language of "
              + name
              + " is unknown, so the name "
              + names.of(name).guix()
              + " is a guess");
    }
    release.dependency(
        Dependency.upstream(
            name,
            Role.RUN,
            Requirement.parse(entry.get("requirement").text()),
            optional ? "an optional requirement that Guix has" : ""));
  }
}
