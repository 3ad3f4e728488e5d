package guiximport.model;

import guiximport.scheme.Sexp;
import java.util.Collection;
import java.util.List;

/**
 * One change to a definition, with its reason. Importers derive amendments from source, and the
 * build loop from logs.
 *
 * @param reason the evidence, which {@code -v} shows; "" for what follows from the metadata
 * @param comment a sentence that stands beside the change in the definition, or ""
 * @param testsOnly whether it is dropped when the tests are off
 * @param variables the packages that its code refers to, whose modules must be imported
 * @param wanting the dependency that it makes up for, so that it is dropped if {@code -r} imports
 *     that; or ""
 */
public record Amendment(
    Change change,
    String reason,
    String comment,
    boolean testsOnly,
    List<String> variables,
    String wanting) {
  public static Amendment of(Change change, String reason) {
    return new Amendment(
        change,
        reason,
        "",
        change instanceof Change.TestFlags || change instanceof Change.SkippedTests,
        List.of(),
        "");
  }

  public static Amendment input(Dependency dependency) {
    return of(new Change.Input(dependency), dependency.evidence());
  }

  public static Amendment argument(String keyword, Sexp value, String reason) {
    return of(new Change.Argument(keyword, value), reason);
  }

  /** Adds strings to an argument that is a list. */
  public static Amendment items(String keyword, Collection<String> items, String reason) {
    return of(new Change.Items(keyword, items.stream().map(Sexp::text).toList()), reason);
  }

  public static Amendment testFlags(List<String> flags, String reason) {
    return of(new Change.TestFlags(flags), reason);
  }

  public static Amendment skipTests(Change.Runner runner, Collection<String> names, String reason) {
    return of(new Change.SkippedTests(runner, List.copyOf(names)), reason);
  }

  /** Gives every phase a home directory that can be written to. */
  public static Amendment setHome(String reason) {
    return of(Phase.after("unpack", "set-HOME", setenv("HOME", Sexp.text("/tmp"))), reason);
  }

  /** The same for the tests alone. */
  public static Amendment setHomeForTests(String reason) {
    return of(Phase.before("check", "set-HOME", setenv("HOME", Sexp.text("/tmp"))), reason)
        .forTests();
  }

  /** For a project that lies below the top of its source. */
  public static Amendment enter(String directory) {
    return of(
        Phase.after("unpack", "chdir", Sexp.call("chdir", Sexp.text(directory))),
        "the project is in " + directory);
  }

  public static Sexp setenv(String variable, Sexp value) {
    return Sexp.call("setenv", Sexp.text(variable), value);
  }

  public Amendment commented(String sentence) {
    return new Amendment(change, reason, sentence, testsOnly, variables, wanting);
  }

  public Amendment forTests() {
    return new Amendment(change, reason, comment, true, variables, wanting);
  }

  public Amendment mentioning(String... packages) {
    return new Amendment(change, reason, comment, testsOnly, List.of(packages), wanting);
  }

  public Amendment forWantOf(String dependency) {
    return new Amendment(change, reason, comment, testsOnly, variables, dependency);
  }
}
