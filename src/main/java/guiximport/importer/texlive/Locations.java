package guiximport.importer.texlive;

import guiximport.model.Problem;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Chooses the parts of texmf-dist that hold a package's files. */
final class Locations {
  private static final String TREE = "texmf-dist/";
  private static final Set<String> SHARED = Table.words(Locations.class, "shared-directories.txt");

  private Locations() {}

  /** Directories, which end in a slash, and single files from those that packages share. */
  static List<String> of(Tlpdb.Item item) {
    SortedSet<String> candidates = new TreeSet<>();
    Stream.of("docfiles", "runfiles", "srcfiles")
        .flatMap(kind -> item.all(kind).stream())
        .filter(path -> path.startsWith(TREE))
        .forEach(
            path -> {
              if (Stream.of(path.split("/", -1)).anyMatch(part -> part.matches("\\.{0,2}"))) {
                throw new Problem.Malformed(
                        "texlive.tlpdb",
                        "expected a plain path in " + item.name() + ", found '" + path + "'")
                    .exception();
              }
              String file = path.substring(TREE.length());
              String directory = file.substring(0, file.lastIndexOf('/') + 1);
              candidates.add(directory.isEmpty() || SHARED.contains(directory) ? file : directory);
            });
    List<String> locations = new ArrayList<>();
    for (String candidate : candidates) {
      String last = locations.isEmpty() ? "" : locations.get(locations.size() - 1);
      if (!(last.endsWith("/") && candidate.startsWith(last))) {
        locations.add(candidate);
      }
    }
    return locations;
  }
}
