package guiximport.build.mend;

import guiximport.build.log.Reading;
import guiximport.catalog.PackageForm;
import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.model.SourceTree;
import guiximport.print.PackageWriter;
import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The definition that failed, with what its log says. */
record Patient(PackageForm form, Reading log, Upstreams upstreams) {
  /**
   * Where the ecosystems keep their tests, such as {@code tests/a.rb}, {@code a_test.go} or {@code
   * t/a.t}.
   */
  private static final Pattern TEST_FILE =
      Pattern.compile(
          "(?:.*/)?(?:(?:test[_-][^/]*|[^/]*[_-](?:tests?|spec)|tests?)\\.(?:py|go|rb|el|[Rr]|c|sh|js)|t/.*\\.t)|(?:tests?|spec)/(?!(?:.*/)?(?:__init__|conftest)\\.py).*\\.(?:py|rb|el|[Rr]|c|sh|js|rs)");

  /** The short name, such as "pyproject". */
  String buildSystem() {
    return form.buildSystem().replace("-build-system", "");
  }

  boolean uses(String... buildSystems) {
    return List.of(buildSystems).contains(buildSystem());
  }

  boolean isChecking() {
    return log.phase().contains("check") && !log.phase().equals("sanity-check");
  }

  /** Who needs what the log misses, to start a comment. */
  String whoNeeds() {
    return isChecking() ? "The tests need " : "The build needs ";
  }

  boolean hasInput(String variable) {
    return PackageWriter.INPUT_FIELDS.stream()
        .flatMap(field -> form.field(field).stream())
        .anyMatch(
            list ->
                !list.find(
                        item ->
                            item.value().equals(Sexp.symbol(variable))
                                || item.value().equals(Sexp.text(variable)))
                    .isEmpty());
  }

  String textArgument(String keyword) {
    return form.argument(keyword).flatMap(value -> form.evaluate(value.value())).orElse("");
  }

  boolean hasTestsOff() {
    return form.argument("tests?")
        .filter(value -> value.value().equals(Sexp.bool(false)))
        .isPresent();
  }

  Optional<SourceTree> source() {
    return upstreams.source(form);
  }

  /** Empty if the source cannot be had. */
  Optional<Boolean> hasTests() {
    return source()
        .map(
            tree ->
                tree.paths().stream()
                    .anyMatch(
                        path ->
                            TEST_FILE.matcher(path).matches()
                                && !path.contains("testdata/")
                                && !path.startsWith("vendor/")));
  }

  /**
   * A phase just before the one that failed, if that is the tests', and else as early as can be.
   */
  Amendment phase(String name, Sexp... statements) {
    return isChecking()
        ? Amendment.of(Phase.before("check", name, statements), "").forTests()
        : Amendment.of(Phase.after("unpack", name, statements), "");
  }
}
