package guiximport.importer.npm;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.license.LicenseEvidence;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.Credentials;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.stream.Stream;

/** Imports the prebuilt tarballs of an npm registry. */
final class NpmImporter implements Importer {
  private final Context context;
  private final Registry registry;

  NpmImporter(Context context) {
    this.context = context;
    this.registry =
        new Registry(
            context.http(),
            new Configuration(context.host(), context.flags().value(NpmBinary.REGISTRY)));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return Importer.required(operands).stream()
        .map(
            operand ->
                Specifier.parse(operand)
                    .orElseThrow(
                        () ->
                            new Problem.Usage(
                                    "expected NAME, NAME@RANGE or NAME@TAG, found '"
                                        + Credentials.removed(operand)
                                        + "'",
                                    "")
                                .exception()))
        .map(
            specifier ->
                specifier.wanted().isEmpty()
                    ? Query.newest(specifier.name().toString())
                    : Query.exact(specifier.name().toString(), specifier.wanted()))
        .toList();
  }

  @Override
  public PackageName name(String upstream) {
    return Name.parse(upstream).inGuix();
  }

  @Override
  public Versions versions() {
    return Versions.MANY;
  }

  @Override
  public Candidate find(Query query) {
    Name name = Name.parse(query.name());
    Listing listing =
        registry
            .listing(name.published())
            .orElseThrow(
                () ->
                    new Problem.NoSuchPackage(
                            name.published(), registry.addressFor(name.published()))
                        .exception());
    String version =
        listing
            .choose(requireNonNullElse(query.version(), query.constraint().text()))
            .orElseThrow(() -> query.noSuchVersion(listing.versions().keySet()));
    Manifest listed = listing.manifest(version);
    String url = listing.url();
    return new Candidate(
        name.toString(),
        version,
        Requirements.certain(listed),
        () -> SyntaxException.in(url, () -> release(name, version, listed, url)));
  }

  private Release release(Name name, String version, Manifest listed, String listingUrl) {
    Download tarball = registry.tarball(name.published(), listed);
    SourceTree tree = Archives.tree(tarball, Selection.whole("package\\.json"));
    Manifest manifest =
        new Manifest(
            tree.text("package.json")
                .map(
                    text ->
                        SyntaxException.in(
                            tarball.url() + ": package.json", () -> Json.parse(text)))
                .orElse(Data.absent()),
            listed.listed());
    Requirements requirements = Requirements.of(name.published(), manifest, registry);
    String guixName = name.inGuix().guix();
    Release.Builder release =
        Release.builder(
            name.toString(),
            version,
            Source.archive(tarball.url(), version, tarball.sha256()),
            "node-build-system");
    if (!guixName.equals("node-" + name)) {
      release.property("upstream-name", Sexp.text(name.toString()));
    }
    for (String dependency : requirements.foreign()) {
      release
          .comment("inputs", "Also needs " + dependency + ".")
          .warn("needs " + dependency + ", which is in no registry; please package it by hand");
    }
    warn(release, manifest, tree);
    Phases.of(name, manifest, requirements).forEach(release::amend);
    return release
        .withoutTests("")
        .dependencies(requirements.inputs())
        .homePage(manifest.get("homepage").text(), manifest.repository(), listingUrl)
        .texts(
            Prose.about(guixName, name.published(), name.published().replaceFirst(".*/", ""))
                .summary(manifest.get("description").text())
                .readme(tree)
                .texts())
        .licensing(
            new LicenseEvidence()
                .statements("package.json", manifest.licenses())
                .files(tree)
                .decide())
        .build();
  }

  private void warn(Release.Builder release, Manifest manifest, SourceTree tree) {
    if (manifest.isDeprecated()) {
      release.warn(
          ("this version is deprecated: " + manifest.listed().get("deprecated").text())
              .replaceFirst(": $", ""));
    }
    if (!manifest.suitsPlatform()) {
      release.warn("is not made for x86_64 GNU/Linux");
    } else if (!manifest.get("cpu").texts().isEmpty()) {
      release.warn("holds machine code, which may need patching to run on Guix");
    }
    if (tree.has("binding.gyp")
        || Stream.of("preinstall", "install", "postinstall")
            .anyMatch(script -> manifest.get("scripts", script).isPresent())) {
      release.warn("runs a script when it is installed, which may need more inputs or the network");
    }
    String engine = manifest.get("engines", "node").text();
    Specifier.range(engine)
        .filter(range -> !engine.isBlank())
        .ifPresent(
            range ->
                context
                    .catalog()
                    .find("node")
                    .filter(node -> !range.constraint().allows(node.version()))
                    .ifPresent(
                        node ->
                            release.warn(
                                "needs Node.js " + engine + ", but Guix has " + node.version())));
  }
}
