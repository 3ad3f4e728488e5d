package guiximport.importer.json;

import guiximport.importer.Candidate;
import guiximport.importer.Context;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.source.UserFiles;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Imports the packages that JSON files describe. A mistake anywhere stops it before any download.
 */
final class JsonImporter implements Importer {
  private final Context context;
  private final List<Candidate> candidates = new CopyOnWriteArrayList<>();

  JsonImporter(Context context) {
    this.context = context;
  }

  @Override
  public List<Query> queries(List<String> operands) {
    if (operands.isEmpty()) {
      throw new Problem.Usage("expected a JSON file, or - for standard input, found none", "")
          .exception();
    }
    List<Member> members =
        operands.stream().distinct().flatMap(operand -> read(operand).stream()).toList();
    Set<String> seen = new HashSet<>();
    for (Member member : members) {
      if (!seen.add(member.name() + "@" + member.version())) {
        throw member
            .object()
            .get("name")
            .error(
                "expected each package once, found "
                    + member.name()
                    + " "
                    + member.version()
                    + " again");
      }
    }
    candidates.addAll(members.stream().map(member -> member.read(context, members)).toList());
    return members.stream().map(member -> Query.exact(member.name(), member.version())).toList();
  }

  private List<Member> read(String operand) {
    String file = operand.equals("-") ? "standard input" : operand;
    return Member.parse(
        operand.equals("-")
            ? UserFiles.read(context.host().input(), file)
            : UserFiles.read(context.host().path(operand)),
        file);
  }

  @Override
  public PackageName name(String upstream) {
    return new PackageName("json:" + upstream, upstream, List.of());
  }

  @Override
  public Candidate find(Query query) {
    return candidates.stream()
        .filter(
            candidate ->
                candidate.name().equals(query.name())
                    && query.constraint().allows(candidate.version())
                    && (query.version() == null || candidate.version().equals(query.version())))
        .findFirst()
        .orElseThrow(() -> new Problem.NoSuchPackage(query.name(), "the file").exception());
  }
}
