package guiximport.importer.npm;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.project.LockOperands;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.license.LicenseEvidence;
import guiximport.model.Digest;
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
import guiximport.source.SourceProject;
import guiximport.text.Credentials;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Imports the prebuilt tarballs of an npm registry. */
final class NpmImporter implements Importer {
  /** A package's files. They have a project unless they are a registry's tarball. */
  private record Unpacked(
      Name name, Manifest manifest, SourceTree tree, Optional<SourceProject> project) {}

  private final Context context;
  private final Registry registry;
  private final OwnSources sources;
  private final LockedPackages locked;

  NpmImporter(Context context) {
    this.context = context;
    this.sources = new OwnSources(context, this::name);
    this.locked = new LockedPackages(context);
    this.registry =
        new Registry(
            context.http(),
            new Configuration(context.host(), context.flags().value(NpmBinary.REGISTRY)));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return new LockOperands(
            context, NpmBinary.REQUIREMENTS, Set.of("package-lock.json", "npm-shrinkwrap.json"))
        .queries(operands, locked::queries, this::query);
  }

  private Query query(String operand) {
    // What follows a name, as in gear@https://example.org/gear, is for the specifier to refuse.
    if (!operand.isBlank() && !operand.endsWith("@") && !operand.matches("@?[^@:]+@.*://.*")) {
      Query query = Query.parse(operand, context, NpmProject.MANIFEST::equals);
      if (query.project() != null) {
        return query;
      }
    }
    Specifier specifier =
        Specifier.parse(operand)
            .orElseThrow(
                () ->
                    new Problem.Usage(
                            "expected NAME, NAME@RANGE, NAME@TAG, a path or an address, found '"
                                + Credentials.removed(operand)
                                + "'",
                            "")
                        .exception());
    return specifier.wanted().isEmpty()
        ? Query.newest(specifier.name().toString())
        : Query.exact(specifier.name().toString(), specifier.wanted());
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
    Optional<LockedPackages.Found> entry = locked.find(query);
    return entry
        .flatMap(LockedPackages.Found::location)
        .map(location -> location.project().get())
        .or(() -> sources.find(query))
        .map(project -> open(NpmProject.of(project), name, entry))
        .or(
            () ->
                entry
                    .filter(found -> isElsewhere(name, found.entry().resolved()))
                    .map(found -> ofOtherRegistry(name, found)))
        .orElseGet(
            () ->
                published(
                    name,
                    entry
                        .map(found -> Query.exact(query.name(), found.entry().version()))
                        .orElse(query),
                    entry));
  }

  @Override
  public Candidate open(SourceProject project) {
    NpmProject read = NpmProject.of(project);
    return open(read, Name.parse(read.manifest().get("name").text()), Optional.empty());
  }

  /** It is installed under the name that its user gives it. */
  private Candidate open(NpmProject read, Name wanted, Optional<LockedPackages.Found> entry) {
    SourceProject project = read.project();
    Manifest manifest = read.manifest();
    Projects.Version version =
        Projects.version(project, manifest.get("version").text(), NpmProject.MANIFEST);
    Source source = project.source(version.number());
    Release.Builder release =
        Projects.enter(project, start(wanted, version.number(), source)).notes(version.notes());
    if (source instanceof Source.Local local && local.inGit()) {
      read.buildScript()
          .ifPresent(
              script ->
                  release.warn(
                      "its '"
                          + script
                          + "' script is not run, and files that Git ignores are not in the source"));
    }
    Unpacked files =
        new Unpacked(
            new Name(wanted.installed(), manifest.get("name").text()),
            manifest,
            read.tree(),
            Optional.of(project));
    return Candidate.of(
        complete(release, files, project.repository().orElse(""), entry, read.members()));
  }

  /** In a lock file, npm's own host stands for whichever registry the user has set. */
  private boolean isElsewhere(Name name, String url) {
    return url.matches("https?://.*")
        && !url.matches("https?://registry\\.(npmjs\\.org|yarnpkg\\.com)/.*")
        && !url.startsWith(registry.addressFor(name.published()));
  }

  private Candidate ofOtherRegistry(Name name, LockedPackages.Found found) {
    String version = found.entry().version();
    return new Candidate(
        name.toString(),
        version,
        () ->
            release(
                name,
                version,
                registry.tarball(name.published(), found.entry().resolved(), found.digests()),
                new Manifest(Data.absent(), Data.absent()),
                "",
                Optional.of(found)));
  }

  private Candidate published(Name name, Query query, Optional<LockedPackages.Found> entry) {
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
        entry.isPresent() ? List.of() : Requirements.certain(listed),
        () ->
            SyntaxException.in(
                url,
                () -> {
                  List<Digest> digests =
                      new ArrayList<>(entry.map(LockedPackages.Found::digests).orElse(List.of()));
                  digests.addAll(listed.digests());
                  return release(
                      name,
                      version,
                      registry.tarball(
                          name.published(),
                          listed.listed().get("dist").required("tarball"),
                          digests),
                      listed,
                      url,
                      entry);
                }));
  }

  private Release release(
      Name name,
      String version,
      Download tarball,
      Manifest listed,
      String listingUrl,
      Optional<LockedPackages.Found> entry) {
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
    return complete(
        start(name, version, Source.archive(tarball.url(), version, tarball.sha256())),
        new Unpacked(name, manifest, tree, Optional.empty()),
        listingUrl,
        entry,
        List.of());
  }

  private static Release.Builder start(Name name, String version, Source source) {
    Release.Builder release =
        Release.builder(name.toString(), version, source, "node-build-system");
    return name.inGuix().guix().equals("node-" + name)
        ? release
        : release.property("upstream-name", Sexp.text(name.toString()));
  }

  /** The page is the home page if the package names none. */
  private Release complete(
      Release.Builder release,
      Unpacked files,
      String page,
      Optional<LockedPackages.Found> entry,
      List<OwnSources.Pin> members) {
    Name name = files.name();
    Manifest manifest = files.manifest();
    SourceTree tree = files.tree();
    String guixName = name.inGuix().guix();
    Requirements requirements = Requirements.of(name.published(), manifest, registry);
    List<OwnSources.Pin> pins = new ArrayList<>(entry.map(locked::pins).orElse(List.of()));
    requirements
        .foreign()
        .forEach(
            (dependency, written) ->
                pins.add(
                    new OwnSources.Pin(
                        dependency,
                        new Locations(context).of(written, files.project(), List.of()),
                        NpmProject.MANIFEST,
                        false)));
    pins.addAll(members);
    warn(release, manifest, tree);
    Phases.of(name, manifest, requirements, files.project().isPresent()).forEach(release::amend);
    release
        .withoutTests("")
        .dependencies(
            requirements.inputs().stream()
                .map(input -> entry.map(user -> locked.pinned(user, input)).orElse(input))
                .toList())
        .homePage(manifest.get("homepage").text(), manifest.repository(), page)
        .texts(
            Prose.about(guixName, name.published(), name.published().replaceFirst(".*/", ""))
                .summary(manifest.get("description").text())
                .keywords(manifest.get("keywords").texts())
                .readme(tree)
                .texts())
        .licensing(
            new LicenseEvidence()
                .statements("package.json", manifest.licenses())
                .files(tree)
                .decide());
    return sources.apply(release.build(), pins);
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
