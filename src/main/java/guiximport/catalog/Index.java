package guiximport.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Packages by variable, name and upstream identity. It is a sorted text of {@code KEY<tab>ENTRY}
 * lines, searched in place, so that opening one costs nothing however large it is.
 */
public final class Index {
  static final String VARIABLE = "v ";
  static final String NAME = "n ";
  static final String IDENTITY = "u ";

  private final ByteBuffer lines;

  Index(ByteBuffer lines) {
    this.lines = lines;
  }

  /** Gathers entries. */
  public static final class Builder {
    private final List<byte[]> lines = new ArrayList<>();

    public Builder add(Entry entry) {
      redirect(entry.variable(), entry.name(), entry);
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
              entry.identity());
      if (line.indexOf('\n') < 0 && line.split("\t", -1).length == 6) {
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

  List<Entry> find(String key) {
    byte[] prefix = (key + "\t").getBytes(UTF_8);
    int low = 0;
    int high = lines.limit();
    while (low < high) {
      int start = (low + high) >>> 1;
      while (start > low && lines.get(start - 1) != '\n') {
        start--;
      }
      byte[] line = lineAt(start);
      if (Arrays.compareUnsigned(line, prefix) < 0) {
        low = start + line.length + 1;
      } else {
        high = start;
      }
    }
    List<Entry> entries = new ArrayList<>();
    while (low < lines.limit()) {
      byte[] line = lineAt(low);
      String[] cells = new String(line, UTF_8).split("\t", -1);
      if (cells.length != 6 || !cells[0].equals(key)) {
        break;
      }
      entries.add(new Entry(cells[1], cells[2], cells[3], cells[4], cells[5]));
      low += line.length + 1;
    }
    return entries;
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
