package guiximport.importer.elpa;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.ImportException;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Request;
import guiximport.source.Archives;
import guiximport.source.SourceProject;
import guiximport.text.Memo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Imports Emacs packages. */
final class ElpaImporter implements Importer {
  /** The end of {@code 2.1rc1.tar}, or the full stop after a version. */
  private static final Pattern FILE_ENDING = Pattern.compile("\\.(tar|el)?$");

  /** The {@code 2.1rc1} of {@code <title>gear 2.1rc1</title>}. */
  private static final Pattern VERSION_IN_FEED = Pattern.compile("(?<![\\w.])\\d[\\w.+-]{0,80}+");

  private final Context context;
  private final PackageArchive first;
  private final Memo<PackageArchive, Map<String, Listed>> indexes = new Memo<>();

  ElpaImporter(Context context) {
    this.context = context;
    this.first = PackageArchive.named(context.flags().choice(Elpa.ARCHIVE));
  }

  static PackageName nameOf(String upstream) {
    return PackageName.prefixed("elpa", "emacs-", upstream);
  }

  @Override
  public PackageName name(String upstream) {
    return nameOf(upstream);
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return Importer.required(operands).stream()
        .map(operand -> Query.parse(operand, context, name -> name.endsWith(".el")))
        .toList();
  }

  @Override
  public Candidate open(SourceProject project) {
    return Candidate.of(new ProjectReader(context, project).read());
  }

  @Override
  public Candidate find(Query query) {
    List<String> known = new ArrayList<>();
    for (PackageArchive archive : first.searchOrder()) {
      Listed entry = indexes.get(archive, () -> index(archive)).get(query.name());
      if (entry == null) {
        continue;
      }
      Candidate candidate =
          archive.isMelpa()
              ? Candidate.of(new MelpaSource(context, archive, entry).read(query.version()))
              : fromArchive(archive, entry);
      if (query.version() == null
          ? query.constraint().allows(candidate.version())
          : candidate.version().equals(query.version())) {
        return candidate;
      }
      known.add(candidate.version());
    }
    throw known.isEmpty()
        ? new Problem.NoSuchPackage(query.name(), "GNU ELPA, NonGNU ELPA or MELPA").exception()
        : query.noSuchVersion(known);
  }

  @Override
  public List<String> providersOf(String unit) {
    return Features.providersOf(unit);
  }

  @Override
  public int compareVersions(String left, String right) {
    return ElpaVersion.parse(left).compareTo(ElpaVersion.parse(right));
  }

  private Map<String, Listed> index(PackageArchive archive) {
    return context
        .http()
        .parse(
            Request.metadata(archive.url("archive-contents")),
            reply -> Listed.parseIndex(reply.text()))
        .orElse(Map.of());
  }

  private Candidate fromArchive(PackageArchive archive, Listed entry) {
    String version = spelling(archive, entry);
    return new Candidate(
        entry.name(),
        version,
        ReleaseReader.dependencies(entry, context.catalog()),
        () -> {
          String main = entry.name() + ".el";
          Download file =
              context
                  .http()
                  .download(
                      archive.url(entry.name() + "-" + version + (entry.single() ? ".el" : ".tar")),
                      List.of());
          SourceTree tree =
              entry.single()
                  ? SourceTree.of(Map.of(main, file.text()))
                  : Archives.tree(file, ReleaseReader.FILES);
          Release.Builder release =
              Release.builder(
                  entry.name(),
                  version,
                  Source.archive(file.url(), version, file.sha256()),
                  "emacs-build-system");
          return new ReleaseReader(
                  context,
                  Optional.of(archive),
                  entry,
                  tree,
                  ArchiveFiles.mainFile(entry.name(), tree))
              .complete(release, ArchiveFiles::of, archive.url(entry.name() + ".html"));
        });
  }

  /**
   * Several spellings give one list, such as "rc" and "pre"; the package's feed has the real one.
   */
  private String spelling(PackageArchive archive, Listed entry) {
    Optional<String> feed =
        entry.version().isPrerelease()
            ? feed(archive.url(entry.name() + ".xml"))
            : Optional.empty();
    return feed.stream()
        .flatMap(text -> VERSION_IN_FEED.matcher(text).results())
        .map(match -> FILE_ENDING.matcher(match.group()).replaceFirst(""))
        .filter(text -> ElpaVersion.parse(text).equals(entry.version()))
        .findFirst()
        .orElse(entry.version().text());
  }

  private Optional<String> feed(String url) {
    try {
      return context.http().text(url);
    } catch (ImportException unavailable) {
      context
          .warnings()
          .accept(url + " could not be fetched, so the pre-release is spelt as package.el would");
      return Optional.empty();
    }
  }
}
