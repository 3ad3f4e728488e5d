package guiximport.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.PackageName;
import guiximport.model.Site;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Packages by variable, name and upstream identity. It is a sorted text of {@code KEY<tab>ENTRY}
 * lines, searched in place, so that opening one costs nothing however large it is.
 */
public final class Index {
  static final String VARIABLE = "v ";
  static final String NAME = "n ";
  static final String IDENTITY = "u ";

  /** A name less its punctuation. */
  static final String LOOSE = "l ";

  private static final int CELLS = 7;

  private final ByteBuffer lines;
  private final Map<String, List<Entry>> found = new ConcurrentHashMap<>();

  Index(ByteBuffer lines) {
    this.lines = lines;
  }

  /** Gathers entries. */
  public static final class Builder {
    private final List<byte[]> lines = new ArrayList<>();

    public Builder add(Entry entry) {
      redirect(entry.variable(), entry.name(), entry);
      if (entry.name().indexOf('-') > 0) {
        put(LOOSE + loosely(entry.name()), entry);
      }
      if (!entry.identity().isEmpty()) {
        put(IDENTITY + entry.identity(), entry);
      }
      return this;
    }

    void redirect(String variable, String name, Entry entry) {
      put(VARIABLE + variable, entry);
      put(NAME + name, entry);
    }

    private void put(String key, Entry entry) {
      String line =
          String.join(
              "\t",
              key,
              entry.variable(),
              entry.name(),
              entry.version(),
              entry.module(),
              entry.identity(),
              entry.sites().stream().map(Site::location).collect(joining(" ")));
      if (line.indexOf('\n') < 0 && line.split("\t", -1).length == CELLS) {
        lines.add((line + "\n").getBytes(UTF_8));
      }
    }

    byte[] bytes() {
      lines.sort(Arrays::compareUnsigned);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      lines.forEach(out::writeBytes);
      return out.toByteArray();
    }

    public Index build() {
      return new Index(ByteBuffer.wrap(bytes()));
    }
  }

  static String loosely(String name) {
    return PackageName.hyphenated(name).replace("-", "");
  }

  List<Entry> find(String key) {
    return found.computeIfAbsent(key, this::search);
  }

  private List<Entry> search(String key) {
    byte[] prefix = (key + "\t").getBytes(UTF_8);
    int low = 0;
    int high = lines.limit();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int start = middle;
      while (start > low && lines.get(start - 1) != '\n') {
        start--;
      }
      if (isBefore(start, prefix)) {
        for (low = middle;
            low < high && lines.get(low++) != '\n'; ) { // To the start of the next line.
        }
      } else {
        high = start;
      }
    }
    List<Entry> entries = new ArrayList<>();
    while (low < lines.limit()) {
      byte[] line = lineAt(low);
      String[] cells = new String(line, UTF_8).split("\t", -1);
      if (cells.length != CELLS || !cells[0].equals(key)) {
        break;
      }
      entries.add(
          new Entry(
              cells[1],
              cells[2],
              cells[3],
              cells[4],
              cells[5],
              cells[6].isEmpty()
                  ? List.of()
                  : Stream.of(cells[6].split(" ")).map(Site::new).toList()));
      low += line.length + 1;
    }
    return List.copyOf(entries);
  }

  private boolean isBefore(int start, byte[] prefix) {
    for (int i = 0; i < prefix.length; i++) {
      int order =
          start + i < lines.limit() ? Byte.compareUnsigned(lines.get(start + i), prefix[i]) : -1;
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  private byte[] lineAt(int start) {
    int end = start;
    while (end < lines.limit() && lines.get(end) != '\n') {
      end++;
    }
    byte[] line = new byte[end - start];
    lines.get(start, line);
    return line;
  }
}
