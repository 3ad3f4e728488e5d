package guiximport.build.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Cuts a stream into lines as a terminal would show them, in constant memory. */
public final class Lines {
  /** A longer line loses its middle. Perl, for one, says what matters at both ends. */
  private static final int HEAD_BYTES = 3 << 10;

  private static final int TAIL_BYTES = 1 << 10;

  /** An escape sequence for colour or the cursor, such as ESC {@code [1;31m}. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\u001B(?:\\[[\\d;?]*[ -/]*[@-~]|[()][A-Z0-9]|\\]8;[^\u001B\u0007]*(?:\u0007|\u001B\\\\))");

  private Lines() {}

  /**
   * A carriage return ends a line too, since what it overwrites may be the only word of a fault.
   */
  public static void forEach(InputStream in, Consumer<String> reader) throws IOException {
    byte[] buffer = new byte[1 << 16];
    byte[] line = new byte[HEAD_BYTES + 2 * TAIL_BYTES];
    int length = 0;
    byte previous = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        byte next = buffer[i];
        if (next != '\n' && next != '\r') {
          if (length == line.length) {
            length -= TAIL_BYTES;
            System.arraycopy(line, length, line, HEAD_BYTES, TAIL_BYTES);
          }
          line[length++] = next;
        } else if (previous != '\r') {
          reader.accept(text(line, length));
          length = 0;
        }
        previous = next;
      }
    }
    if (length > 0) {
      reader.accept(text(line, length));
    }
  }

  private static String text(byte[] bytes, int length) {
    // A log that was copied from a web page has spaces that do not break.
    String text = new String(bytes, 0, length, UTF_8).replace('\u00A0', ' ');
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return text.indexOf('\u001B') < 0 ? text : ESCAPE.matcher(text).replaceAll("");
  }
}
