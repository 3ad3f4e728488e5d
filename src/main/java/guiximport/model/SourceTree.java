package guiximport.model;

import guiximport.text.Patterns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;

/**
 * A view of an archive, checkout or directory: every file's path, and the text of those that were
 * selected. Paths are relative, with slashes.
 */
public record SourceTree(NavigableSet<String> paths, NavigableMap<String, String> texts) {
  public static final SourceTree EMPTY = of(Map.of());

  public static SourceTree of(Map<String, String> texts) {
    return new SourceTree(new TreeSet<>(texts.keySet()), new TreeMap<>(texts));
  }

  public boolean has(String path) {
    return paths.contains(path);
  }

  public Optional<String> text(String path) {
    return Optional.ofNullable(texts.get(path));
  }

  /** The paths that match a regular expression whole, in order. */
  public List<String> matching(String regex) {
    Matcher matcher = Patterns.of(regex).matcher("");
    List<String> found = new ArrayList<>();
    for (String path : paths) {
      if (matcher.reset(path).matches()) {
        found.add(path);
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** The part below a directory, which becomes the root. "" means the whole. */
  public SourceTree under(String directory) {
    if (directory.isEmpty()) {
      return this;
    }
    String prefix = directory + "/";
    SourceTree part = new SourceTree(new TreeSet<>(), new TreeMap<>());
    for (String path : paths.subSet(prefix, directory + (char) ('/' + 1))) {
      String inner = path.substring(prefix.length());
      part.paths.add(inner);
      text(path).ifPresent(text -> part.texts.put(inner, text));
    }
    return part;
  }
}
