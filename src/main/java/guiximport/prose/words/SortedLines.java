package guiximport.prose.words;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A large table that is searched as it stands, since parsing it would slow the start. */
public record SortedLines(String text) {

  public static SortedLines of(String resource) {
    try (InputStream lines = SortedLines.class.getModule().getResourceAsStream(resource)) {
      return new SortedLines(new String(lines.readAllBytes(), ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rest of each line that starts with a key. */
  public List<String> after(String key) {
    List<String> rests = new ArrayList<>();
    for (int at = firstFrom(key); text.startsWith(key, at); at = text.indexOf('\n', at) + 1) {
      rests.add(text.substring(at + key.length(), text.indexOf('\n', at)));
    }
    return rests;
  }

  /** Where the first line starts that does not sort before a key. */
  private int firstFrom(String key) {
    int low = 0;
    int high = text.length();
    while (low < high) {
      int start = text.lastIndexOf('\n', ((low + high) >>> 1) - 1) + 1;
      int end = text.indexOf('\n', start) + 1;
      if (text.substring(start, end).compareTo(key) < 0) {
        low = end;
      } else {
        high = start;
      }
    }
    return low;
  }
}
