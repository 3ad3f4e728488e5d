package guiximport.importer.cran;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.SourceProject;
import guiximport.source.git.Remote;
import guiximport.text.SyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Imports R packages. */
final class CranImporter implements Importer {

  /** An address and perhaps a revision, as in {@code https://example.org/a@v1}. */
  private static final Pattern REPOSITORY = Pattern.compile("(\\w+://[^/]+/[^@]+)(?:@(.+))?");

  private final Context context;
  private final CranSite cran;
  private final Bioconductor bioconductor;
  private final ReleaseReader reader;

  CranImporter(Context context) {
    this.context = context;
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
    return Importer.required(operands).stream()
        .map(
            operand ->
                operand.contains("://")
                    ? Query.newest(operand)
                    : Query.parse(operand, context, "DESCRIPTION"::equals))
        .toList();
  }

  @Override
  public Candidate find(Query query) {
    if (query.name().contains("://")) {
      return Candidate.of(fromGit(query.name()));
    }

    Optional<Tarball> found = Optional.empty();
    if (Description.isName(query.name())) {
      found =
          archive().equals("bioconductor")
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
        tarball.name(), tarball.version(), tarball.foreseen(), () -> read(tarball));
  }

  @Override
  public Candidate open(SourceProject project) {
    SourceTree tree = project.tree(ReleaseReader.FILES);
    String file = project.manifestName().orElse("DESCRIPTION");
    Description description = describe(tree, file, project.place());
    return Candidate.of(
        reader.read(description, tree, project.source(description.version()), "").build());
  }

  private Release read(Tarball tarball) {
    Download download = tarball.download().get();
    SourceTree tree = Archives.tree(download, ReleaseReader.FILES);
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
    return reader.read(description, tree, source, tarball.page()).notes(tarball.notes()).build();
  }

  private Release fromGit(String operand) {
    Matcher parts = REPOSITORY.matcher(operand);
    String url = parts.matches() ? parts.group(1) : operand;
    String revision = parts.matches() ? requireNonNullElse(parts.group(2), "HEAD") : "HEAD";
    Remote remote = context.git().require(url);
    SourceTree tree = remote.require(revision).tree(ReleaseReader.FILES);
    Description description = describe(tree, "DESCRIPTION", remote.url());
    Source source = remote.source(revision, description.version());
    return reader.read(description, tree, source, remote.url()).build();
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
