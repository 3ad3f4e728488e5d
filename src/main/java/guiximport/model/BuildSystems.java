package guiximport.model;

import guiximport.text.Table;
import java.util.Set;

/** Guix's build systems. */
public final class BuildSystems {
  private BuildSystems() {}

  /** Their short names, such as "gnu" and "asdf/sbcl". */
  public static Set<String> names() {
    return Table.words(BuildSystems.class, "build-systems.txt");
  }

  public static String variable(String shortName) {
    return shortName.replaceFirst("/|$", "-build-system$0");
  }

  /** The module that exports a build system's variable, without its parentheses. */
  public static String module(String variable) {
    return "guix build-system " + variable.replaceFirst("(-mod)?-build-system.*", "");
  }
}
