package guiximport.importer.pypi;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.text.SyntaxException;
import guiximport.text.Table;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guix's CPython on GNU/Linux, as environment markers see it. */
record Python(String version) {
  /** A version such as {@code 3.11.14}. */
  private static final Pattern FULL_VERSION = Pattern.compile("3\\.\\d+\\.\\d+");

  static final Python DEFAULT = new Python("3.11.14");

  private static final Map<String, String> CONSTANTS = Table.pairs(Python.class, "environment.tsv");

  static Python of(Catalog catalog) {
    return catalog
        .find("python")
        .map(Entry::version)
        .filter(version -> FULL_VERSION.matcher(version).matches())
        .map(Python::new)
        .orElse(DEFAULT);
  }

  /** Whether a {@code Requires-Python} field admits this Python. One that is malformed does. */
  boolean meets(String specifiers) {
    try {
      return Specifier.constraint(Specifier.parseAll(specifiers)).allows(version);
    } catch (SyntaxException malformed) {
      return true;
    }
  }

  /**
   * The value of a marker variable other than {@code extra}; empty if there is no such variable.
   */
  Optional<String> value(String variable) {
    return switch (variable) {
      case "python_version" -> Optional.of(version.substring(0, version.lastIndexOf('.')));
      case "python_full_version", "implementation_version" -> Optional.of(version);
      default -> Optional.ofNullable(CONSTANTS.get(variable));
    };
  }
}
