package guiximport.importer.luanti;

import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mods in a source tree: one at its root, or those of a modpack. */
record Mods(List<Mod> all) {
  static final Selection FILES = Selection.heads("(.*/)?(mod\\.conf|depends\\.txt)", 64 << 10);

  /**
   * A line of mod.conf, such as {@code depends = default, dye}; three quotes hold several lines.
   */
  private static final Pattern SETTING =
      Pattern.compile(
          "(?m)^[ \\t]*+(\\w++)[ \\t]*+=[ \\t]*+(?:\"\"\"((?s:.{0,8000}?))\"\"\"|(.*))");

  /** A mod's technical name, such as {@code basic_materials}. */
  private static final Pattern NAME = Pattern.compile("\\w+");

  /**
   * One mod.
   *
   * @param folder "" or a path that ends in a slash
   * @param statesName whether it has a mod.conf with its name
   * @param needs the mods that it cannot do without
   */
  record Mod(String folder, String name, boolean statesName, List<String> needs) {}

  static Mods in(SourceTree tree, String packageName) {
    return new Mods(
        tree.matching("(.*/)?init\\.lua|mod\\.conf").stream()
            .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
            .distinct()
            .filter(folder -> isLoaded(tree, folder))
            .map(folder -> read(tree, folder, packageName))
            .toList());
  }

  /** Luanti looks only into modpacks for mods. */
  private static boolean isLoaded(SourceTree tree, String folder) {
    for (int end = 0; end < folder.length(); end = folder.indexOf('/', end) + 1) {
      if (!isModpack(tree, folder.substring(0, end)) || folder.charAt(end) == '.') {
        return false;
      }
    }
    return !isModpack(tree, folder);
  }

  private static boolean isModpack(SourceTree tree, String folder) {
    return tree.has(folder + "modpack.conf") || tree.has(folder + "modpack.txt");
  }

  private static Mod read(SourceTree tree, String folder, String packageName) {
    Map<String, String> settings = settings(tree.text(folder + "mod.conf").orElse(""));
    String listed =
        settings.containsKey("depends") || settings.containsKey("optional_depends")
            ? settings.getOrDefault("depends", "")
            : tree.text(folder + "depends.txt").orElse("");
    String stated = settings.getOrDefault("name", "");
    String implied =
        folder.isEmpty()
            ? packageName
            : folder.substring(
                folder.lastIndexOf('/', folder.length() - 2) + 1, folder.length() - 1);
    // In depends.txt a question mark follows what is optional, which is then no name.
    List<String> needs =
        Stream.of(listed.split("[,\\n]"))
            .map(String::strip)
            .filter(NAME.asMatchPredicate())
            .toList();
    return new Mod(folder, stated.isEmpty() ? implied : stated, !stated.isEmpty(), needs);
  }

  static Map<String, String> settings(String text) {
    Map<String, String> settings = new HashMap<>();
    SETTING
        .matcher(text)
        .results()
        .forEach(
            line ->
                settings.put(
                    line.group(1),
                    (line.group(2) == null ? line.group(3) : line.group(2)).strip()));
    return settings;
  }

  /** What they need that is not among them, in order. */
  List<String> needs() {
    Set<String> own = all.stream().map(Mod::name).collect(Collectors.toSet());
    return all.stream()
        .flatMap(mod -> mod.needs().stream())
        .filter(name -> !own.contains(name))
        .distinct()
        .sorted()
        .toList();
  }
}
