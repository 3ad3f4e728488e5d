package guiximport.importer.pypi;

import guiximport.source.Selection;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses the text to keep of a project. Code has quotas, so that no project is too large. */
final class KeptFiles {
  /** A test or its set-up, such as {@code tests/test_gear.py} or {@code conftest.py}. */
  static final String TESTS =
      "(?!docs?/|examples?/|bench(marks?)?/)(.*/)?(test[^/]*\\.py|[^/]*_tests?\\.py|conftest\\.py)";

  /** Where a project states its version and licence, such as {@code src/gear/__init__.py}. */
  static final String FRONT =
      "(src/)?[^/]+/(__init__|_*version_*|__about__)\\.py|(src/)?[^/]+\\.py";

  /** A manifest or a list of requirements, such as {@code requirements/tests.txt}. */
  private static final String MANIFESTS =
      "PKG-INFO|pyproject\\.toml|setup\\.(cfg|py)|meson\\.build|(tox|\\.?pytest)\\.ini|([^/]+/){0,2}Cargo\\.lock|([^/]+/)?[^/]+\\.egg-info/requires\\.txt|([^/]+/)?[^/]*requirements[^/]*(/[^/]+)?\\.(txt|in|pip)";

  /** The source of an extension module, such as {@code src/gear.c}. */
  static final String NATIVE = ".*\\.(c|cc|cpp|cxx|h|hpp|pyx|pxd)";

  private static final int HEAD_BYTES = 8000;

  private static final Pattern WHOLE = Pattern.compile(MANIFESTS);
  private static final Pattern FRONT_MODULE = Pattern.compile(FRONT);

  private static final Selection ALWAYS =
      Selection.whole(MANIFESTS)
          .or(Selection.heads(TESTS, 3000))
          .or(Selection.heads(FRONT, HEAD_BYTES));
  private static final Selection TESTS_AND_BUILDERS =
      Selection.heads(TESTS + "|(.*/)?[^/]*(build[^/]*ffi|ffi[^/]*build|_build)[^/]*\\.py", 32_000);
  private static final Selection MODULES =
      Selection.heads("(?!docs?/|examples?/).*\\.py", HEAD_BYTES);
  private static final Selection NATIVE_CODE = Selection.heads(NATIVE, HEAD_BYTES);

  private KeptFiles() {}

  static boolean isKeptWhole(String path) {
    return WHOLE.matcher(path).matches();
  }

  static boolean isFrontModule(String path) {
    return FRONT_MODULE.matcher(path).matches();
  }

  /** A selection serves for one tree. */
  static Selection selection() {
    return ALWAYS
        .or(first(1000, TESTS_AND_BUILDERS))
        .or(first(1500, MODULES))
        .or(first(500, NATIVE_CODE));
  }

  private static Selection first(int count, Selection selection) {
    Set<String> granted = new HashSet<>();
    return path -> {
      int bytes = selection.bytes(path);
      if (bytes > 0 && granted.size() < count) {
        granted.add(path);
      }
      return granted.contains(path) ? bytes : 0;
    };
  }
}
