package guiximport.importer.composer;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.Runtimes;
import guiximport.license.LicenseEvidence;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Imports PHP packages from Packagist, with their Git repositories as sources. */
final class ComposerImporter implements Importer {
  /** A package's name, such as {@code psr/log}. */
  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*/\\w[\\w.-]*");

  private final Context context;

  ComposerImporter(Context context) {
    this.context = context;
  }

  @Override
  public PackageName name(String upstream) {
    return PackageName.prefixed("composer", "php-", upstream);
  }

  @Override
  public int compareVersions(String left, String right) {
    return ComposerVersion.compare(left, right);
  }

  @Override
  public Candidate find(Query query) {
    String name = query.name().toLowerCase(Locale.ROOT);
    Optional<Data> reply =
        NAME.matcher(name).matches()
            ? context.http().json("https://repo.packagist.org/p2/" + name + ".json")
            : Optional.empty();
    Listing listing =
        Listing.of(
            reply.orElseThrow(() -> new Problem.NoSuchPackage(name, "Packagist").exception()),
            name);
    if (listing.releases().isEmpty()) {
      throw new Problem.Refused("it has branches on Packagist, but no tagged release", "")
          .exception();
    }
    Data chosen = listing.choose(query, need -> need.allows(php()));
    Data newest = listing.choose(query, need -> true);
    return new Candidate(
        name, Listing.version(chosen), () -> read(name, chosen, Listing.version(newest)));
  }

  private Release read(String name, Data manifest, String newest) {
    String version = Listing.version(manifest);
    Data origin = manifest.get("source");
    if (!origin.get("type").text().equals("git")) {
      throw new Problem.Refused("Packagist names no Git repository for version " + version, "")
          .exception();
    }
    String url = origin.required("url").replaceFirst("^(https://github\\.com/.*)\\.git$", "$1");
    Remote remote = context.git().require(url);
    Checkout checkout = remote.require(origin.required("reference"));
    String tag = manifest.required("version");
    boolean tagged = remote.tagsAt(checkout.commit()).contains(tag);
    Source source =
        tagged
            ? Source.tag(url, tag, version, checkout.hash())
            : new Source.Checkout(url, Sexp.text(checkout.commit()), checkout.hash(), false);
    SourceTree tree = checkout.tree(Selection.whole("composer\\.json"));
    String guix = name(name).guix();
    Release.Builder release =
        Release.builder(name, version, source, "composer-build-system")
            .homePage(
                manifest.get("homepage").text(), url, "https://packagist.org/packages/" + name)
            .texts(
                Prose.about(guix, name, name.substring(name.indexOf('/') + 1))
                    .summary(manifest.get("description").text())
                    .keywords(manifest.get("keywords").texts())
                    .readme(tree)
                    .texts())
            .licensing(
                new LicenseEvidence()
                    .statements("composer.json", manifest.get("license").texts())
                    .files(tree)
                    .decide())
            .notes(Runtimes.check("PHP", php(), Listing.php(manifest)));
    if (!guix.substring("php-".length()).replaceFirst("-", "/").equals(name)) {
      release.property("upstream-name", Sexp.text(name));
    }
    if (!tagged) {
      release.warn(
          "the tag "
              + tag
              + " is not at the commit that Packagist has, so the source is that commit");
    }
    if (!newest.equals(version)) {
      release.warn("the newest release, " + newest + ", does not run on Guix's PHP " + php());
    }
    warnOfStanding(release, manifest);
    // The build reads the checkout's own file, of which Packagist serves only a part.
    Requirements requirements = new Requirements(release, withOwnFields(manifest, tree));
    requirements.addInputs();
    requirements.addTests(tree, context.catalog().find(name(Requirements.PHPUNIT)).isPresent());
    return release.build();
  }

  private static Data withOwnFields(Data manifest, SourceTree tree) {
    String text =
        tree.text("composer.json")
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "expected composer.json at the top of its repository, found none", "")
                        .exception());
    Map<String, Data> fields =
        new HashMap<>(SyntaxException.in("composer.json", () -> Json.parse(text)).fields());
    fields.put("version", manifest.get("version"));
    return new Data.Mapping(fields, 0, 0);
  }

  private static void warnOfStanding(Release.Builder release, Data manifest) {
    Data abandoned = manifest.get("abandoned");
    if (abandoned.isTrue() || !abandoned.text().isEmpty()) {
      release.warn(
          "upstream has abandoned it" + (abandoned.isTrue() ? "" : " for " + abandoned.text()));
    }
    if (!Listing.isStable(manifest)) {
      release.warn("version " + Listing.version(manifest) + " is a pre-release");
    }
  }

  private String php() {
    return Runtimes.version(context.catalog(), "php", "8.5.3");
  }
}
