package guiximport.update;

import guiximport.catalog.PackageForm;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A Go module's next major version has another import path, and so is another package. */
final class GoMajors {
  private static final Pattern MODULE_LINE = Pattern.compile("(?m)^\\s*module\\s+\"?([^\\s\"]+)");

  /** The end of {@code example.org/gear/v2} or {@code gopkg.in/gear.v2}. */
  private static final Pattern MAJOR = Pattern.compile("[/.]v\\d+$");

  private GoMajors() {}

  /**
   * The module path in a checkout, if that is another major version than the one the definition
   * imports.
   */
  static Optional<String> crossing(Subject subject, Checkout checkout) {
    PackageForm form = subject.form();
    Optional<String> importPath =
        form.argument("import-path").flatMap(value -> form.evaluate(value.value()));
    if (importPath.isEmpty() || !form.buildSystem().equals("go-build-system")) {
      return Optional.empty();
    }
    String path = importPath.get() + "/";
    List<String> modules =
        checkout.tree(Selection.heads("(?:[^/]+/){0,4}go\\.mod", 4096)).texts().entrySet().stream()
            .filter(file -> file.getKey().endsWith("go.mod"))
            .flatMap(file -> MODULE_LINE.matcher(file.getValue()).results().limit(1))
            .map(line -> line.group(1))
            .toList();
    return modules.stream()
            .anyMatch(
                module ->
                    path.startsWith(module + "/")
                        && !path.substring(module.length()).matches("/v\\d+/.*"))
        ? Optional.empty()
        : modules.stream()
            .filter(
                module -> {
                  String stem = MAJOR.matcher(module).replaceFirst("");
                  return path.startsWith(stem + "/") || path.startsWith(stem + ".v");
                })
            .findFirst();
  }
}
