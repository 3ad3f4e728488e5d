package guiximport.importer.pypi;

import guiximport.model.PackageName;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows which projects have a module. */
final class Modules {
  /** A module's full name, such as {@code google.protobuf}. */
  private static final Pattern DOTTED_NAME = Pattern.compile("[A-Za-z_][\\w.]{0,200}");

  private static final Set<String> STANDARD = Table.words(Modules.class, "standard-library.tsv");
  private static final Set<String> NAMESPACES = Table.words(Modules.class, "namespaces.tsv");
  private static final Map<String, String> IRREGULAR = Table.pairs(Modules.class, "modules.tsv");

  private Modules() {}

  /** Normalised names, the likeliest first; none for the standard library and private modules. */
  static List<String> providersOf(String module) {
    if (!DOTTED_NAME.matcher(module).matches() || isStandard(module)) {
      return List.of();
    }
    List<String> parts = List.of(module.split("\\."));
    for (int length = parts.size(); length > 0; length--) {
      String known = IRREGULAR.get(String.join(".", parts.subList(0, length)));
      if (known != null) {
        return List.of(known.split(" "));
      }
    }
    if (isNamespace(parts.get(0))) {
      return parts.size() == 1
          ? List.of()
          : List.of(PackageName.hyphenated(parts.get(0) + "." + parts.get(1)));
    }
    if (module.startsWith("_")) {
      return List.of();
    }
    String name = PackageName.hyphenated(parts.get(0));
    return name.startsWith("py") ? List.of(name) : List.of(name, "python-" + name, "py" + name);
  }

  static boolean isStandard(String module) {
    return STANDARD.contains(topOf(module));
  }

  static boolean isNamespace(String name) {
    return NAMESPACES.contains(name);
  }

  static String topOf(String module) {
    return module.split("\\.", 2)[0];
  }
}
