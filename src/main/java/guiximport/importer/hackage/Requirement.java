package guiximport.importer.hackage;

import guiximport.model.Constraint;
import guiximport.text.Cursor;
import java.util.ArrayList;
import java.util.List;

/**
 * An entry of {@code build-depends} or of a field like it.
 *
 * @param bounds the range as it was written, on one line
 */
record Requirement(String name, VersionRange range, String bounds) {
  /**
   * Reads a list. Of {@code p:lib}, {@code p:{a, b}} and {@code p:tool}, only the package counts.
   */
  static List<Requirement> parseList(String text) {
    Cursor in = new Cursor(text);
    List<Requirement> requirements = new ArrayList<>();
    for (CabalSyntax.skipBlanks(in); !in.atEnd(); CabalSyntax.skipBlanks(in)) {
      if (!in.eat(",")) {
        requirements.add(read(in));
      }
    }
    return requirements;
  }

  private static Requirement read(Cursor in) {
    String name = name(in);
    CabalSyntax.skipBlanks(in);
    if (in.eat(":")) {
      CabalSyntax.skipBlanks(in);
      var unused = in.eat("{") ? in.takeUntil("}") : name(in);
    }
    int start = in.position();
    VersionRange range = VersionRange.read(in);
    return new Requirement(
        name, range, in.since(start).replaceAll("--.*", "").replaceAll("\\s+", " ").strip());
  }

  private static String name(Cursor in) {
    if (in.eat("\"")) {
      return in.takeUntil("\"");
    }
    if (!Character.isLetterOrDigit(in.peek())) {
      throw in.expected("a package name");
    }
    return in.takeWhile(c -> Character.isLetterOrDigit(c) || "-_.+".indexOf(c) >= 0);
  }

  Constraint constraint() {
    return Constraint.of(bounds, version -> !version.matches("[\\d.]+") || range.allows(version));
  }
}
