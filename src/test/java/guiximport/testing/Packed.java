package guiximport.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Makes archives whose bytes, and so whose hashes, are the same on every machine. */
public final class Packed {
  private Packed() {}

  /** A .tar.gz of the files under a top directory, which may be "". */
  public static byte[] tarGz(String top, Map<String, String> files) {
    return gzip(tar(top, files));
  }

  public static byte[] tar(String top, Map<String, String> files) {
    Map<String, byte[]> members = new TreeMap<>();
    files.forEach(
        (path, text) -> members.put(top.isEmpty() ? path : top + "/" + path, text.getBytes(UTF_8)));
    return tar(members);
  }

  public static byte[] tar(Map<String, byte[]> members) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
        entry.setSize(member.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(member.getValue());
        tar.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Stored, not deflated, since builds of zlib compress differently. */
  public static byte[] gzip(byte[] content) {
    ByteBuffer out =
        ByteBuffer.allocate(content.length + content.length / 1000 + 32)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, 3});
    int offset = 0;
    do {
      int length = Math.min(0xffff, content.length - offset);
      out.put((byte) (offset + length == content.length ? 1 : 0))
          .putShort((short) length)
          .putShort((short) ~length)
          .put(content, offset, length);
      offset += length;
    } while (offset < content.length);
    out.putInt((int) crc(content)).putInt(content.length);
    return Arrays.copyOf(out.array(), out.position());
  }

  public static byte[] zip(String top, Map<String, String> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        byte[] content = file.getValue().getBytes(UTF_8);
        ZipEntry entry = new ZipEntry(top.isEmpty() ? file.getKey() : top + "/" + file.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(crc(content));
        zip.putNextEntry(entry);
        zip.write(content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static long crc(byte[] content) {
    CRC32 crc = new CRC32();
    crc.update(content);
    return crc.getValue();
  }
}
