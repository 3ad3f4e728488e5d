package guiximport.importer.texlive;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.text.VersionOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Imports TeX Live packages. A version is a tag of the whole of TeX Live. */
final class TexliveImporter implements Importer {
  private final Context context;
  private final Repository repository;

  /** The tag that the operands name, which holds for their dependencies too. */
  private volatile @Nullable String chosen;

  TexliveImporter(Context context) {
    this.context = context;
    this.repository =
        new Repository(context.http(), new Subversion(context.host(), context.http()));
  }

  @Override
  public List<Query> queries(List<String> operands) {
    List<Query> queries = Importer.super.queries(operands);
    List<String> tags =
        queries.stream().map(Query::version).filter(Objects::nonNull).distinct().toList();
    if (tags.size() > 1) {
      throw new Problem.Usage(
              "expected one TeX Live version for all packages, found " + String.join(" and ", tags),
              "")
          .exception();
    }
    chosen = tags.isEmpty() ? null : tags.get(0);
    return queries;
  }

  @Override
  public PackageName name(String upstream) {
    return PackageName.prefixed("texlive", "texlive-", upstream);
  }

  @Override
  public Candidate find(Query query) {
    String wanted = query.version() == null ? chosen : query.version();
    List<String> versions = repository.versions();
    String version =
        versions.stream()
            .filter(
                tag ->
                    wanted == null
                        || (versions.contains(wanted)
                            ? tag.equals(wanted)
                            : tag.startsWith(wanted + ".")))
            .max(VersionOrder::compare)
            .orElseThrow(
                () ->
                    new Problem.NoSuchVersion(
                            query.name(), requireNonNullElse(wanted, "any"), versions)
                        .exception());
    Repository.Edition edition = repository.edition(version);
    Tlpdb.Item item =
        edition
            .database()
            .find(query.name())
            .orElseThrow(
                () -> new Problem.NoSuchPackage(query.name(), "TeX Live " + version).exception());
    ReleaseReader reader = new ReleaseReader(context.catalog(), repository, edition, item);
    return new Candidate(
        item.name(), version, reader.dependencies(), () -> reader.read(name(item.name()).guix()));
  }
}
