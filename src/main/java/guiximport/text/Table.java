package guiximport.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tab-separated resources that hold our knowledge. Lines that start with # are comments. */
public final class Table {
  private Table() {}

  /** One line of a table. */
  public record Row(List<String> cells) {
    /** The cell, or "" if the line is shorter. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The cell's space-separated words. */
    public List<String> words(int column) {
      return cell(column).isEmpty() ? List.of() : List.of(cell(column).split(" "));
    }
  }

  /** Reads the resource that lies in the package of {@code owner}. */
  public static List<Row> rows(Class<?> owner, String name) {
    List<Row> rows = new ArrayList<>();
    for (String line : text(owner, name).split("\n")) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        rows.add(new Row(List.of(line.split("\t"))));
      }
    }
    return List.copyOf(rows);
  }

  /** Every word of a resource that is a plain list. */
  public static Set<String> words(Class<?> owner, String name) {
    Set<String> words = new HashSet<>();
    for (Row row : rows(owner, name)) {
      words.addAll(row.words(0));
    }
    return Collections.unmodifiableSet(words);
  }

  /** The first column mapped to the second, in the order of the file. */
  public static Map<String, String> pairs(Class<?> owner, String name) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (Row row : rows(owner, name)) {
      pairs.put(row.cell(0), row.cell(1));
    }
    return Collections.unmodifiableMap(pairs);
  }

  private static String text(Class<?> owner, String name) {
    // Asking the module skips the search through the JDK's own resources, which is slow.
    String path = owner.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream in = owner.getModule().getResourceAsStream(path)) {
      return new String(requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
