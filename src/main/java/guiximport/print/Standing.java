package guiximport.print;

import guiximport.closure.Input;
import guiximport.text.Credentials;
import java.util.regex.Pattern;

/** How the graph reports label a package, and the colours that go with each label. */
enum Standing {
  NEW("new", "36", "lightblue"),
  IN_GUIX("in Guix", "32", "palegreen"),
  MISFIT("in Guix, but", "33", "khaki"),
  MISSING("missing", "35", "plum"),
  FAILED("failed", "31", "salmon"),
  UNCHECKED("not checked", "2", "white");

  /** Escapes and marks of direction. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  final String label;
  final String terminalColor;
  final String dotColor;

  Standing(String label, String terminalColor, String dotColor) {
    this.label = label;
    this.terminalColor = terminalColor;
    this.dotColor = dotColor;
  }

  static Standing of(Input input) {
    return switch (input.status()) {
      case IMPORTED -> NEW;
      case PACKAGED -> IN_GUIX;
      case MISFIT -> MISFIT;
      case MISSING -> MISSING;
      case FAILED -> FAILED;
      case UNCHECKED -> UNCHECKED;
    };
  }

  static String describe(Input input) {
    return of(input).label
        + (of(input) == MISFIT ? " " + input.dependency().constraint().text() + " is wanted" : "");
  }

  /** The variable and version, safe to show. */
  static String title(String variable, String version) {
    return visible((variable + " " + version).strip());
  }

  static String visible(String text) {
    return UNPRINTABLE.matcher(Credentials.removed(text)).replaceAll("?");
  }
}
