package guiximport.importer.gnu;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.GnuRecords;
import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SourceUrls;
import guiximport.importer.common.SystemInputs;
import guiximport.license.LicenseEvidence;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Licensing;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.Lazy;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Imports GNU packages from their signed releases. */
final class GnuImporter implements Importer {

  private static final String SITE = "https://www.gnu.org";
  private static final int MOST_DIRECTORIES = 5;
  private static final Selection FILES =
      Selection.whole("configure\\.(ac|in)")
          .or(Selection.heads("(src/)?[^/]+\\.(c|cc|cpp|scm|el|py|pl|sh)", 2000));

  private final Context context;
  private final GnuRecords records;
  private final Server server;
  private final Lazy<Verifier> verifier;

  GnuImporter(Context context) {
    this.context = context;
    this.records = new GnuRecords(context.http(), context.warnings());
    this.server = new Server(context.warnings());
    this.verifier = new Lazy<>(() -> new Verifier(context, server));
  }

  @Override
  public PackageName name(String upstream) {
    return PackageName.prefixed("gnu", "", upstream);
  }

  @Override
  public Candidate find(Query query) {
    String name = query.name().toLowerCase(Locale.ROOT);
    List<Listing.Item> items = releases(name);
    Listing.Item archive =
        items.stream()
            .filter(
                item ->
                    query.version() == null
                        || item.version().equals(query.version())
                        || (item.isDirectory() && query.version().startsWith(item.version() + ".")))
            .sorted(Comparator.comparing(Listing.Item::isPreRelease))
            .limit(MOST_DIRECTORIES)
            .map(
                item ->
                    (item.isDirectory() ? list(item.url(), name) : List.of(item))
                        .stream()
                            .filter(
                                inner ->
                                    !inner.isDirectory()
                                        && (query.version() == null
                                            || inner.version().equals(query.version())))
                            .min(Comparator.comparing(Listing.Item::isPreRelease)))
            .filter(Optional::isPresent)
            .findFirst()
            .flatMap(found -> found)
            .orElseThrow(
                () -> query.noSuchVersion(items.stream().map(Listing.Item::version).toList()));
    return new Candidate(name, archive.version(), () -> read(name, archive));
  }

  /** Looks where GNU's record says that the package is, and then in the usual place. */
  private List<Listing.Item> releases(String name) {
    String stated =
        records
            .field(name, "download_url")
            .replaceFirst("^(ftp|http)://", "https://")
            .replaceFirst("(?<!/)$", "/");
    String usual = Server.ADDRESS + Urls.segment(name) + "/";
    List<Listing.Item> items = List.of();
    if (stated.startsWith("https://")) {
      try {
        items = list(SourceUrls.expanded(SourceUrls.contracted(stated)).orElse(stated), name);
      } catch (ImportException failure) {
        items = Server.isOutage(failure) ? list(usual, name) : List.of();
        if (items.isEmpty()) {
          throw failure;
        }
        context
            .warnings()
            .accept(stated + " could not be reached, so the releases are those of " + usual);
      }
    }
    items = items.isEmpty() ? list(usual, name) : items;
    if (items.isEmpty()) {
      throw (records.has(name) || !records.isReachable()
              ? new Problem.Refused(
                  "no release is listed at "
                      + (stated.startsWith("https://") ? stated + " or " : "")
                      + usual,
                  "if you know the archive's address, use the json importer")
              : new Problem.NoSuchPackage(name, "GNU"))
          .exception();
    }
    return items;
  }

  private List<Listing.Item> list(String directory, String name) {
    return Listing.parse(server.ask(directory, context.http()::text).orElse(""), directory, name);
  }

  private Release read(String name, Listing.Item archive) {
    Verifier.Verified verified = verifier.get().download(archive.url());
    Release.Builder release =
        Release.builder(
                name,
                archive.version(),
                SourceUrls.archive(archive.url(), archive.version(), verified.file().sha256()),
                "gnu-build-system")
            .notes(verified.notes());
    SourceTree tree = SourceTree.EMPTY;
    if (archive.url().endsWith(".Z") || archive.url().endsWith(".zst")) {
      release.warn(
          "the archive's compression cannot be read, so its licence and inputs are unknown");
    } else {
      tree = Archives.tree(verified.file(), FILES);
    }
    if (archive.url().endsWith(".lz")) {
      release.dependency(Dependency.system("lzip", Role.BUILD, "unpacks the source"));
    }
    if (!records.has(name) && records.isReachable()) {
      release.warn(
          "GNU's list of packages has no record of it, so the texts are not the canonical ones");
    }
    addInputs(release, name, tree);
    return release
        .homePage(homePage(name))
        .texts(
            records.texts(name, Prose.about(name(name).guix(), name, "GNU " + name).readme(tree)))
        .licensing(licensing(tree))
        .build();
  }

  /** The package's own page. {@code doc_url} is often a manual, so only its site is of use. */
  private String homePage(String name) {
    Matcher page =
        Pattern.compile(
                "(?:https?://(?:www\\.)?gnu\\.org)?(/software/[^/\\s#]+)|https?://(?!(?:www\\.)?gnu\\.org)((?:www\\.)?(?:gnu-?)?"
                    + Pattern.quote(name)
                    + "\\.[^/\\s]+)")
            .matcher(records.field(name, "doc_url"));
    return !page.lookingAt()
        ? SITE + "/software/" + Urls.segment(name) + "/"
        : page.group(1) != null ? SITE + page.group(1) + "/" : "https://" + page.group(2) + "/";
  }

  private static Licensing licensing(SourceTree tree) {
    return new LicenseEvidence()
        .files(tree)
        .notices(tree, file -> FILES.bytes(file) > 0, 40)
        .decide();
  }

  private void addInputs(Release.Builder release, String name, SourceTree tree) {
    Set<String> optional = new TreeSet<>();
    Set<String> required = new HashSet<>(List.of(name));
    for (ConfigureScript.Check check :
        ConfigureScript.checks(
            tree.text("configure.ac").or(() -> tree.text("configure.in")).orElse(""))) {
      if (NativeLibraries.isImplicit(check.name())) {
        continue;
      }
      String evidence = check.macro() + " in configure.ac";
      Optional<Dependency> input =
          check.plain()
              ? SystemInputs.find(context.catalog(), check.name(), evidence)
              : NativeLibraries.find(check.name(), evidence);
      if (!check.plain()) {
        input.map(Dependency::name).ifPresent(optional::add);
      } else if (input.isEmpty()) {
        release.notes(SystemInputs.unmapped(check.name() + " (" + evidence + ")"));
      } else {
        required.add(input.get().name());
        release.dependency(input.get());
      }
    }
    optional.removeAll(required);
    if (!optional.isEmpty()) {
      release.comment(
          "inputs", "The configure script can also use " + String.join(", ", optional) + ".");
    }
  }
}
