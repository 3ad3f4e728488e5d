package guiximport.importer.pypi;

import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;

/** Parses an egg's requires.txt, with its {@code [extra]}, {@code [:marker]} and mixed sections. */
final class RequiresTxt {
  private RequiresTxt() {}

  static List<Requirement> parse(String text) {
    List<Requirement> requirements = new ArrayList<>();
    Marker condition = Marker.always();
    for (String line : text.lines().map(String::strip).toList()) {
      if (line.startsWith("[") && line.endsWith("]")) {
        condition = condition(line.substring(1, line.length() - 1));
      } else {
        for (Requirement requirement : Pep508.parseAll(List.of(line))) {
          requirements.add(requirement.when(condition));
        }
      }
    }
    return requirements;
  }

  /**
   * The marker for a name such as {@code socks:sys_platform=="win32"}, which setuptools uses too.
   */
  static Marker condition(String section) {
    String[] parts = section.split(":", 2);
    Marker extra = parts[0].isBlank() ? Marker.always() : Marker.forExtra(parts[0]);
    try {
      return parts.length == 2 ? extra.and(Pep508.parseMarker(parts[1])) : extra;
    } catch (SyntaxException unreadable) {
      return extra;
    }
  }
}
