package guiximport.source.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Git's pkt-line framing: four hexadecimal digits of length, then the data. */
final class Packets {
  static final String FLUSH = "0000";
  static final String DELIMITER = "0001";

  private final InputStream in;

  Packets(InputStream in) {
    this.in = in;
  }

  static String line(String text) {
    return String.format(Locale.ROOT, "%04x%s\n", text.getBytes(UTF_8).length + 5, text);
  }

  /** Every text line up to the end of the stream. */
  List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    for (byte[] packet = next(); packet != null; packet = next()) {
      if (packet.length > 0) {
        lines.add(new String(packet, UTF_8).stripTrailing());
      }
    }
    return lines;
  }

  /** The pack of a fetch's reply, which comes on band 1 among acknowledgements and messages. */
  InputStream pack() {
    return new InputStream() {
      private ByteArrayInputStream current = new ByteArrayInputStream(new byte[0]);

      @Override
      public int read() throws IOException {
        return fill() ? current.read() : -1;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return fill() ? current.read(buffer, offset, length) : -1;
      }

      private boolean fill() throws IOException {
        while (current.available() == 0) {
          byte[] packet = next();
          if (packet == null) {
            return false;
          }
          if (packet.length > 0 && packet[0] == 1) {
            current = new ByteArrayInputStream(packet, 1, packet.length - 1);
          } else if (packet.length > 0 && (packet[0] == 3 || packet[0] == 'E')) {
            throw new IOException("the server said: " + new String(packet, UTF_8).trim());
          }
        }
        return true;
      }
    };
  }

  /** A packet's data, which is empty for a flush or delimiter; null at the end. */
  private byte @Nullable [] next() throws IOException {
    String header = new String(in.readNBytes(4), ISO_8859_1);
    if (header.isEmpty()) {
      return null;
    }
    if (header.length() < 4 || !header.chars().allMatch(HexFormat::isHexDigit)) {
      throw new ProtocolException("the reply is not in Git's smart protocol");
    }
    int length = Math.max(0, Integer.parseInt(header, 16) - 4);
    byte[] data = in.readNBytes(length);
    if (data.length < length) {
      throw new EOFException("the reply ends early");
    }
    return data;
  }
}
