package guiximport.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/** Keeps one index on disk for each source of packages, until that source or our format changes. */
record IndexCache(Path directory) {
  private static final String FORMAT = "guix-import catalog 2";
  private static final int CHECKSUM_BYTES = 8;

  /** The index that was last made of a source, whatever that has become since. */
  Optional<Index> stale(String source) {
    String start = FORMAT + "\t" + source + "\t";
    try (BufferedReader in = Files.newBufferedReader(file(source))) {
      return Optional.ofNullable(in.readLine())
          .filter(header -> header.startsWith(start))
          .flatMap(header -> open(file(source), (header + "\n").getBytes(UTF_8)));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private Path file(String source) {
    return directory.resolve(checksum(ByteBuffer.wrap(source.getBytes(UTF_8))) + ".index");
  }

  Index get(String source, String fingerprint, Supplier<Index.Builder> build) {
    Path file = file(source);
    byte[] header = (FORMAT + "\t" + source + "\t" + fingerprint + "\n").getBytes(UTF_8);
    return open(file, header)
        .orElseGet(
            () -> {
              byte[] lines = build.get().bytes();
              save(file, header, lines);
              return new Index(ByteBuffer.wrap(lines));
            });
  }

  private static Optional<Index> open(Path file, byte[] header) {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer all = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      int start = header.length + CHECKSUM_BYTES;
      if (all.limit() < start || !all.slice(0, header.length).equals(ByteBuffer.wrap(header))) {
        return Optional.empty();
      }
      ByteBuffer lines = all.slice(start, all.limit() - start);
      boolean intact =
          all.slice(header.length, CHECKSUM_BYTES)
              .equals(ByteBuffer.wrap(checksum(lines.duplicate()).getBytes(UTF_8)));
      return intact ? Optional.of(new Index(lines)) : Optional.empty();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private void save(Path file, byte[] header, byte[] lines) {
    Path draft =
        file.resolveSibling(
            file.getFileName() + "." + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    try {
      Files.createDirectories(directory);
      try (OutputStream out = Files.newOutputStream(draft)) {
        out.write(header);
        out.write(checksum(ByteBuffer.wrap(lines)).getBytes(UTF_8));
        out.write(lines);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      // The index in memory serves this run.
      draft.toFile().delete();
    }
  }

  private static String checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
