package guiximport.importer.stackage;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.importer.hackage.HackageImporter;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.source.SourceProject;
import guiximport.text.Lazy;
import java.util.List;

/** Imports from Hackage, at the versions and with the compiler of a snapshot. */
final class StackageImporter implements Importer {
  private final Context context;
  private final Lazy<Snapshot> snapshot;
  private final HackageImporter hackage;

  StackageImporter(Context context) {
    String name =
        Snapshot.nameOf(context.flags().value(Stackage.SNAPSHOT).orElse(Stackage.USUAL_SNAPSHOT));
    this.context = context;
    this.snapshot = new Lazy<>(() -> warnOfCompiler(Snapshot.fetch(context.http(), name)));
    this.hackage = new HackageImporter(context, () -> snapshot.get().ghc(), this::pinned);
  }

  private Snapshot warnOfCompiler(Snapshot fetched) {
    String inGuix = HackageImporter.guixCompiler(context.catalog());
    if (!fetched.ghc().startsWith(inGuix.substring(0, inGuix.lastIndexOf('.') + 1))) {
      context
          .warnings()
          .accept(
              fetched.name() + " is for GHC " + fetched.ghc() + ", but Guix builds with " + inGuix);
    }
    return fetched;
  }

  private Dependency pinned(Dependency dependency) {
    return snapshot
        .get()
        .member(dependency.name())
        .filter(member -> context.pinVersions() && !dependency.system())
        .map(member -> dependency.withConstraint(Constraint.exactly(member.version())))
        .orElse(dependency);
  }

  @Override
  public List<Query> queries(List<String> operands) {
    return hackage.queries(operands);
  }

  @Override
  public PackageName name(String upstream) {
    return hackage.name(upstream);
  }

  @Override
  public Candidate find(Query query) {
    return hackage.findElsewhere(query).orElseGet(() -> findInSnapshot(query));
  }

  private Candidate findInSnapshot(Query query) {
    String where = "Stackage " + snapshot.get().name();
    Snapshot.Member member =
        snapshot
            .get()
            .member(query.name())
            .orElseThrow(() -> new Problem.NoSuchPackage(query.name(), where).exception());
    if (query.version() != null && !member.version().equals(query.version())) {
      throw new Problem.Refused(
              where + " has " + member.name() + " " + member.version() + ", not " + query.version(),
              "the hackage importer takes any version")
          .exception();
    }
    return hackage.find(Query.exact(member.name(), member.version()));
  }

  @Override
  public Candidate open(SourceProject project) {
    return hackage.open(project);
  }
}
