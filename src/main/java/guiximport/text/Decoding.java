package guiximport.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Turns the bytes of a text file into a string, however an editor saved it. */
public final class Decoding {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  private Decoding() {}

  /** For upstream's files: bytes that are not Unicode are read as Windows-1252. Lines end in LF. */
  public static String lenient(byte[] bytes) {
    try {
      return strict(bytes);
    } catch (SyntaxException notUnicode) {
      return normalize(new String(bytes, Charset.forName("windows-1252")));
    }
  }

  /** Reads UTF-8, UTF-16 or UTF-32, and refuses to guess at anything else. Lines end in LF. */
  public static String strict(byte[] bytes) {
    return normalize(exact(bytes, unicodeForm(bytes)));
  }

  /** Decodes without changing a character, so that encoding the result gives the same bytes. */
  public static String exact(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length + 1);
    if (charset.newDecoder().decode(input, decoded, true).isError()) {
      throw SyntaxException.at(
          text,
          decoded.position(),
          String.format(
              Locale.ROOT,
              "expected %s text, found the byte 0x%02X; save the file as UTF-8",
              charset,
              bytes[input.position()]));
    }
    return text;
  }

  /** A stream of UTF-8, UTF-16 or UTF-32 as UTF-8. */
  public static InputStream asUtf8(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(4);
    Charset charset = unicodeForm(in.readNBytes(4));
    in.reset();
    if (charset.equals(UTF_8)) {
      return in;
    }
    Reader reader = new InputStreamReader(in, charset);
    return new InputStream() {
      private ByteBuffer pending = ByteBuffer.allocate(0);

      @Override
      public int read() throws IOException {
        if (!pending.hasRemaining()) {
          CharBuffer text = CharBuffer.allocate(1 << 13);
          if (reader.read(text) < 0) {
            return -1;
          }
          pending = UTF_8.encode(text.flip());
        }
        return pending.get() & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, length);
      }
    };
  }

  /** Drops a byte-order mark and makes every line end LF. */
  public static String normalize(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    String rest = text.substring(start);
    return rest.indexOf('\r') < 0 ? rest : rest.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    boolean wide = bytes.length >= 4 && bytes.length % 4 == 0;
    if (wide && first == 0) {
      return UTF_32BE;
    }
    // Without a mark, the zero half of an ASCII character gives the byte order away.
    if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      return wide && bytes[2] == 0 && bytes[3] == 0 ? UTF_32LE : StandardCharsets.UTF_16LE;
    }
    return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : UTF_8;
  }
}
