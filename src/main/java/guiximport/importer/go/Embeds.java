package guiximport.importer.go;

import guiximport.model.SourceTree;
import guiximport.scheme.PosixPattern;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the files that {@code //go:embed} lines name. */
final class Embeds {

  /** With more files of one extension than this, a pattern stands for all that have it. */
  private static final int MOST_NAMED = 3;

  private Embeds() {}

  /** The files that a pattern in a directory matches, with all below a directory that it does. */
  static List<String> files(SourceTree tree, String directory, String pattern) {
    List<String> globs = List.of(pattern.replaceFirst("^all:", "").split("/"));
    String prefix = directory.isEmpty() ? "" : directory + "/";
    return tree.paths().tailSet(prefix, true).stream()
        .takeWhile(path -> path.startsWith(prefix))
        .filter(
            path -> {
              List<String> names = List.of(path.substring(prefix.length()).split("/"));
              return names.size() >= globs.size()
                  && IntStream.range(0, globs.size())
                      .allMatch(index -> matches(globs.get(index), names.get(index)));
            })
        .toList();
  }

  /** A class of characters is taken for any character. */
  private static boolean matches(String glob, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int index = 0; index < name.length(); ) {
      char wanted = at < glob.length() ? glob.charAt(at) : '/';
      if (wanted == '*') {
        star = ++at;
        resume = index;
      } else if (wanted == '?' || wanted == '[' || wanted == name.charAt(index)) {
        at = Math.max(at, wanted == '[' ? glob.indexOf(']', at) : at) + 1;
        index++;
      } else if (star >= 0) {
        at = star;
        index = ++resume;
      } else {
        return false;
      }
    }
    return glob.substring(at).chars().allMatch(c -> c == '*');
  }

  /** The value of {@code #:embed-files} for some files: patterns of their base names. */
  static List<String> patterns(Collection<String> files) {
    Map<String, Set<String>> byExtension = new TreeMap<>();
    for (String file : files) {
      String name = file.substring(file.lastIndexOf('/') + 1);
      byExtension
          .computeIfAbsent(
              name.contains(".") ? name.substring(name.lastIndexOf('.')) : "",
              unused -> new TreeSet<>())
          .add(name);
    }
    return byExtension.entrySet().stream()
        .flatMap(
            group ->
                group.getKey().isEmpty() || group.getValue().size() <= MOST_NAMED
                    ? group.getValue().stream().map(PosixPattern::quote)
                    : Stream.of(".*" + PosixPattern.quote(group.getKey())))
        .toList();
  }
}
