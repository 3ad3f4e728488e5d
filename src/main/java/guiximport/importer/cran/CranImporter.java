package guiximport.importer.cran;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.common.project.LockOperands;
import guiximport.importer.common.project.OwnSources;
import guiximport.importer.common.project.Projects;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.SourceProject;
import guiximport.source.Unpacking;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Imports R packages. */
final class CranImporter implements Importer {

  private final Context context;
  private final OwnSources sources;
  private final LockedPackages locked;
  private final CranSite cran;
  private final Bioconductor bioconductor;
  private final ReleaseReader reader;

  CranImporter(Context context) {
    this.context = context;
    this.sources = new OwnSources(context, CranImporter::nameOf);
    this.locked = new LockedPackages(context, sources);
    this.cran = new CranSite(context.http());
    this.bioconductor = new Bioconductor(context);
    this.reader = new ReleaseReader(context);
  }

  static PackageName nameOf(String upstream) {
    // The prefix is added even to R.utils, which would otherwise be taken for R's own utils.
    return new PackageName(
        PackageName.identity("cran", upstream), "r-" + PackageName.hyphenated(upstream), List.of());
  }

  @Override
  public PackageName name(String upstream) {
    return nameOf(upstream);
  }

  @Override
  public List<Query> queries(List<String> operands) {
    if (archive().equals("hg")) {
      throw new Problem.Refused(
              "Mercurial repositories are not supported",
              "clone it with hg and import the directory, or use '-a git' with a Git mirror")
          .exception();
    }
    return new LockOperands(context, Cran.REQUIREMENTS, Set.of("renv.lock"))
        .queries(
            operands,
            locked::queries,
            operand ->
                operand.contains("://")
                    ? Query.ofProject(Credentials.removed(operand), () -> repository(operand))
                    : Query.parse(operand, context, "DESCRIPTION"::equals));
  }

  /**
   * R's own tools take the default branch unless a revision is given, and so does an update of a
   * snapshot.
   */
  private SourceProject repository(String address) {
    Matcher parts = Remotes.REPOSITORY.matcher(address);
    if (parts.matches()
        && parts.group(2) != null
        && context.git().open(parts.group(1)).isPresent()) {
      return RepositoryProject.of(context.git().require(parts.group(1)), parts.group(2), "");
    }
    RepositoryProject page = RepositoryProject.at(context.git(), address);
    boolean bare =
        Credentials.removed(address)
            .replaceFirst("^git:", "https:")
            .replaceFirst("/*([?#].*)?$", "")
            .equals(page.remote().url());
    return bare ? RepositoryProject.of(page.remote(), "HEAD", "") : page;
  }

  @Override
  public Candidate find(Query query) {
    if (query.name().contains("://")) {
      return open(repository(query.name()));
    }
    Optional<RenvLock.Locked> entry = locked.find(query);
    return sources
        .find(query, this::open)
        .orElseGet(
            () ->
                published(
                    entry.map(found -> Query.exact(found.name(), found.version())).orElse(query),
                    entry));
  }

  private Candidate published(Query query, Optional<RenvLock.Locked> entry) {
    Optional<Tarball> found = Optional.empty();
    if (Description.isName(query.name())) {
      found =
          entry.map(RenvLock.Locked::isOnBioconductor).orElse(archive().equals("bioconductor"))
              ? bioconductor
                  .find(query)
                  .or(() -> cran.find(query))
                  .or(() -> bioconductor.findRemoved(query))
              : cran.find(query).or(() -> bioconductor.find(query));
      found = found.or(() -> cran.findRemoved(query));
    }
    Tarball tarball =
        found.orElseThrow(
            () -> new Problem.NoSuchPackage(query.name(), "CRAN or Bioconductor").exception());
    return new Candidate(
        tarball.name(), tarball.version(), tarball.foreseen(), () -> read(tarball, entry));
  }

  @Override
  public Candidate open(SourceProject project) {
    SourceTree tree = Projects.tree(project, ReleaseReader.FILES);
    String file = project.manifestName().orElse("DESCRIPTION");
    Description description = describe(tree, file, project.place());
    Release.Builder release =
        reader.read(
            description,
            tree,
            project.source(description.version()),
            project.repository().orElse(""));
    return Candidate.of(
        sources.apply(
            Projects.enter(project, release).build(),
            new Remotes(context, project).of(description)));
  }

  private Release read(Tarball tarball, Optional<RenvLock.Locked> entry) {
    Unpacking unpacking = new Unpacking(() -> ReleaseReader.FILES);
    Download download = tarball.download().apply(unpacking);
    SourceTree tree = unpacking.tree(download);
    Description description = describe(tree, "DESCRIPTION", download.url());
    if (!description.version().equals(tarball.version())) {
      throw new Problem.Malformed(
              download.url(),
              "expected version "
                  + tarball.version()
                  + " in DESCRIPTION, found "
                  + description.version())
          .exception();
    }
    Source source = new Source.Archive(download.url(), tarball.uri(), download.sha256(), null);
    Release.Builder release =
        reader.read(description, tree, source, tarball.page()).notes(tarball.notes());
    // The hash is of the package as it was installed, so a difference proves nothing wrong.
    entry
        .map(found -> found.field("Hash"))
        .filter(hash -> !hash.isEmpty() && !RenvLock.hasHash(description, hash))
        .ifPresent(
            hash ->
                release.warn(
                    "its DESCRIPTION does not give the lock file's hash "
                        + hash
                        + ", so it may not be the package that was locked"));
    return release.build();
  }

  private static Description describe(SourceTree tree, String file, String place) {
    String text =
        tree.text(file)
            .orElseThrow(
                () ->
                    new Problem.Malformed(
                            place, "expected a DESCRIPTION file at the top, found none")
                        .exception());
    return SyntaxException.in(place + "/" + file, () -> Description.parse(text));
  }

  private String archive() {
    return context.flags().choice(Cran.ARCHIVE);
  }
}
