package guiximport.importer;

import guiximport.model.PackageName;
import guiximport.model.Problem;
import guiximport.source.SourceProject;
import guiximport.text.VersionOrder;
import java.util.List;

/**
 * Knows one ecosystem, and nothing of recursion, printing or the terminal. Its methods are called
 * from many threads, and report failure by throwing a {@link Problem} or a {@link SyntaxException}.
 */
public interface Importer {
  /** How an ecosystem's graphs treat versions. */
  enum Versions {
    /** One version of each package, unless versions are pinned. */
    ONE,
    /** The same, but pinning puts a version on every variable. */
    ONE_OR_ALL_NAMED,
    /** Versions live side by side, as if always pinned. */
    MANY
  }

  /** What the operands ask for. Having nothing to do is a {@link Problem.Usage}. */
  default List<Query> queries(List<String> operands) {
    return required(operands).stream().map(Query::parse).toList();
  }

  /** How Guix would know a package. This makes no request. */
  PackageName name(String upstream);

  /** Chooses a version, with as little work as that takes. */
  Candidate find(Query query);

  /** Reads a project from its files. */
  default Candidate open(SourceProject project) {
    throw new Problem.Refused(
            "this importer reads its registry only, and no directory or repository", "")
        .exception();
  }

  /**
   * The upstream packages that may hold something which code failed to load, the likeliest first:
   * Python's {@code yaml} is in PyYAML. This makes no request.
   */
  default List<String> providersOf(String unit) {
    return List.of(unit);
  }

  /**
   * Names under which Guix may have a package that convention does not find. One counts only if
   * {@link #linksOf} bears it out.
   */
  default List<String> namesakes(String upstream) {
    return List.of();
  }

  /** A package's home page and repository. This may make a request. */
  default List<String> linksOf(String upstream) {
    return List.of();
  }

  default Versions versions() {
    return Versions.ONE;
  }

  /** Orders versions as Guix writes them, so that {@code update} knows which is newer. */
  default int compareVersions(String left, String right) {
    return VersionOrder.compare(left, right);
  }

  static List<String> required(List<String> operands) {
    if (operands.isEmpty()) {
      throw new Problem.Usage("expected a package to import, found none", "").exception();
    }
    return operands;
  }
}
