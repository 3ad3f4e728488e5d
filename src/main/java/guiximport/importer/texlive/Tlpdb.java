package guiximport.importer.texlive;

import guiximport.model.PackageName;
import guiximport.text.SyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** TeX Live's package database, texlive.tlpdb. */
record Tlpdb(Map<String, Item> items) {
  private static final Set<String> KEPT =
      Set.of(
          "name", "shortdesc", "longdesc", "catalogue", "catalogue-license", "depend", "execute");

  /** One package: the values of each key, and the paths of each kind of file. */
  record Item(String name, Map<String, List<String>> values) {
    List<String> all(String key) {
      return values.getOrDefault(key, List.of());
    }

    String text(String key) {
      return String.join(" ", all(key));
    }
  }

  static Tlpdb parse(String text) {
    Map<String, Item> items = new HashMap<>();
    Map<String, List<String>> values = null;
    List<String> files = null;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      int space = line.indexOf(' ');
      String key = space < 0 ? line : line.substring(0, space);
      String value = line.substring(key.length()).strip();
      if (line.isBlank()) {
        values = null;
        files = null;
      } else if (key.equals("name") && !value.isEmpty()) {
        values = new HashMap<>();
        files = null;
        items.put(value, new Item(value, values));
      } else if (line.startsWith("#")) {
        files = null;
      } else if (values == null || (space == 0 && files == null)) {
        throw new SyntaxException(
            number,
            1,
            "expected "
                + (values == null ? "a record that starts with 'name'" : "a key")
                + ", found '"
                + line.substring(0, Math.min(line.length(), 40))
                + "'");
      } else if (space == 0 && files != null) {
        // Documents are followed by attributes, and relocatable packages say RELOC for their tree.
        String path =
            value.contains("=\"") ? value.replaceFirst(" (details|language)=\".*", "") : value;
        files.add(
            path.startsWith("RELOC/") ? "texmf-dist" + path.substring("RELOC".length()) : path);
      } else {
        files =
            key.endsWith("files") ? values.computeIfAbsent(key, unused -> new ArrayList<>()) : null;
        if (KEPT.contains(key)) {
          values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
        }
      }
    }
    return new Tlpdb(items);
  }

  /** The package of this name, or else the one that Guix would give the same name. */
  Optional<Item> find(String name) {
    return Optional.ofNullable(items.get(name))
        .or(
            () ->
                items.values().stream()
                    .filter(
                        item ->
                            PackageName.hyphenated(item.name())
                                .equals(PackageName.hyphenated(name)))
                    .min(Comparator.comparing(Item::name)));
  }

  /** The names of the commands that a package installs. */
  List<String> commands(Item item) {
    Item binaries = items.get(item.name() + ".x86_64-linux");
    return binaries == null
        ? List.of()
        : binaries.all("binfiles").stream().map(Tlpdb::fileName).toList();
  }

  /** All that these packages depend on, directly or not, with themselves. */
  Set<String> closure(List<String> roots) {
    Set<String> seen = new HashSet<>(roots);
    for (Deque<String> pending = new ArrayDeque<>(roots); !pending.isEmpty(); ) {
      Item item = items.get(pending.pop());
      for (String name : item == null ? List.<String>of() : item.all("depend")) {
        if (seen.add(name)) {
          pending.add(name);
        }
      }
    }
    return seen;
  }

  static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
