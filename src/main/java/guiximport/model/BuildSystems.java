package guiximport.model;

import guiximport.text.Table;
import java.util.Set;
import java.util.regex.Pattern;

/** Guix's build systems. */
public final class BuildSystems {
  /** What {@code luanti-mod-build-system} has beyond the name of its module. */
  private static final Pattern SUFFIX = Pattern.compile("(-mod)?-build-system.*");

  /** Where {@code asdf/sbcl} takes the suffix that makes it {@code asdf-build-system/sbcl}. */
  private static final Pattern BEFORE_VARIANT = Pattern.compile("/|$");

  private BuildSystems() {}

  /** Their short names, such as "gnu" and "asdf/sbcl". */
  public static Set<String> names() {
    return Table.words(BuildSystems.class, "build-systems.txt");
  }

  public static String variable(String shortName) {
    return BEFORE_VARIANT.matcher(shortName).replaceFirst("-build-system$0");
  }

  /** The module that exports a build system's variable, without its parentheses. */
  public static String module(String variable) {
    return "guix build-system " + SUFFIX.matcher(variable).replaceFirst("");
  }
}
