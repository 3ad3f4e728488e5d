package guiximport.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.text.Lazy;
import java.io.EOFException;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Replies on disk. A body is named by its hash; an entry points to it, and holds a checksum that is
 * quicker to verify. Both appear by renaming, so no other run and no kill can leave half of one in
 * sight.
 */
public final class Cache implements AutoCloseable {
  private static final String FORMAT = "guix-import downloads 1";
  private static final long MAX_BYTES = 2L << 30;
  private static final long PRUNE_AFTER_BYTES = 64L << 20;
  private static final Duration IN_USE = Duration.ofHours(1);

  /**
   * What a request got.
   *
   * @param body null if the server had nothing there
   * @param route the mirror that answered, or ""
   */
  record Entry(
      @Nullable Sha256 body, String finalUrl, String etag, String route, long fetchedMillis) {}

  private final Path preferred;
  private final long maxBytes;
  private final Consumer<String> warnings;
  private final Lazy<Boolean> writable = new Lazy<>(this::prepare);
  private final Lazy<Path> overflow = new Lazy<>(this::makeOverflow);
  private final AtomicLong written = new AtomicLong();
  private final Map<String, String> checksums = new ConcurrentHashMap<>();
  private final Map<Sha256, Path> bodies = new ConcurrentHashMap<>();
  private volatile @Nullable Path temporary;

  /**
   * Where the directory is read-only or its disk full, it is still read, and a temporary one takes
   * what is new.
   */
  public Cache(Path directory, Consumer<String> warnings) {
    this(directory, MAX_BYTES, warnings);
  }

  Cache(Path directory, long maxBytes, Consumer<String> warnings) {
    this.preferred = directory;
    this.maxBytes = maxBytes;
    this.warnings = warnings;
  }

  private boolean prepare() {
    try {
      return Files.isWritable(Files.createDirectories(preferred));
    } catch (IOException unwritable) {
      return false;
    }
  }

  private Path makeOverflow() {
    try {
      Path directory = Files.createTempDirectory("guix-import-");
      temporary = directory;
      warnings.accept("cannot write to " + preferred + ", so this run's downloads are not kept");
      return directory;
    } catch (IOException e) {
      throw Problem.ofFile(preferred, e).exception();
    }
  }

  /** Where new files go. */
  public Path directory() {
    return temporary == null && writable.get() ? preferred : overflow.get();
  }

  /** The entry, unless it is absent, damaged or of another format. */
  Optional<Entry> find(Request request) {
    try {
      List<String> lines = lines(entryFile(request));
      if (lines.size() != 8
          || !lines.get(0).equals(FORMAT)
          || !lines.get(7).equals(seal(lines.subList(0, 7)))) {
        return Optional.empty();
      }
      Sha256 body = lines.get(1).isEmpty() ? null : new Sha256(lines.get(1));
      return body == null || isIntact(body, lines.get(6))
          ? Optional.of(
              new Entry(
                  body, lines.get(2), lines.get(3), lines.get(4), Long.parseLong(lines.get(5))))
          : Optional.empty();
    } catch (IOException unusable) {
      return Optional.empty();
    }
  }

  /** On a warm run, which reads hundreds, {@link Files} takes several times as long. */
  private static List<String> lines(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return Arrays.asList(new String(in.readAllBytes(), UTF_8).split("\n"));
    }
  }

  private boolean isIntact(Sha256 body, String expected) throws IOException {
    File file = file(body).toFile();
    CRC32 crc = new CRC32();
    long size = 0;
    try (InputStream in = new FileInputStream(file)) {
      byte[] buffer = new byte[1 << 13];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        crc.update(buffer, 0, count);
        size += count;
      }
    }
    if (!checksum(size, crc).equals(expected)) {
      return false;
    }
    // The time of use decides what is pruned.
    file.setLastModified(System.currentTimeMillis());
    checksums.put(body.hex(), expected);
    return true;
  }

  private static String checksum(long size, CRC32 crc) {
    return size + " " + crc.getValue();
  }

  void put(Request request, Entry entry) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                FORMAT,
                entry.body() == null ? "" : entry.body().hex(),
                entry.finalUrl(),
                entry.etag(),
                entry.route(),
                Long.toString(entry.fetchedMillis())));
    lines.add(checksums.getOrDefault(lines.get(1), ""));
    lines.add(seal(lines));
    if (!directory().equals(preferred)) {
      return;
    }
    Path draft = draft(preferred);
    try {
      Files.write(draft, lines);
      Files.move(draft, entryFile(request), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      delete(draft);
    }
  }

  void evict(Request request) {
    delete(entryFile(request));
  }

  /** Saves a body. An {@link IOException} is the stream's fault; the disk's is a problem. */
  Sha256 store(InputStream in, Request request, long expectedLength) throws IOException {
    MessageDigest hasher = Sha256.hasher();
    CRC32 crc = new CRC32();
    long size = 0;
    try (DraftFile out = new DraftFile(draft(directory()), () -> draft(overflow.get()));
        Tap.Flow flow = request.tap() == null ? null : request.tap().open()) {
      byte[] buffer = new byte[1 << 14];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > request.maxBytes()) {
          throw Limits.exceeded(request.url(), request.maxBytes());
        }
        hasher.update(buffer, 0, count);
        crc.update(buffer, 0, count);
        out.write(buffer, count);
        if (flow != null) {
          flow.write(buffer, count);
        }
      }
      if (expectedLength >= 0 && size != expectedLength) {
        throw new EOFException(
            "the reply ended after " + size + " of " + expectedLength + " bytes");
      }
      Sha256 sha256 = Sha256.ofDigest(hasher.digest());
      bodies.put(sha256, out.publish(sha256.hex() + ".body"));
      checksums.put(sha256.hex(), checksum(size, crc));
      written.addAndGet(size + 1);
      if (flow != null) {
        flow.finish(sha256);
      }
      return sha256;
    }
  }

  Path file(Sha256 body) {
    return bodies.computeIfAbsent(body, unused -> preferred.resolve(body.hex() + ".body"));
  }

  private Path entryFile(Request request) {
    return preferred.resolve(request.key() + ".entry");
  }

  private static Path draft(Path directory) {
    return directory.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  private static String seal(List<String> lines) {
    return Integer.toHexString(String.join("\n", lines).hashCode());
  }

  /** Brings the cache within its bound. Listing it is slow, so small runs do this once a day. */
  @Override
  public void close() {
    try {
      Path scratch = temporary;
      if (scratch != null) {
        prune(scratch, 0, Instant.MAX);
        delete(scratch);
      } else if (written.get() > 0) {
        Path stamp = preferred.resolve("pruned");
        if (written.get() > Math.min(maxBytes, PRUNE_AFTER_BYTES)
            || stamp.toFile().lastModified()
                < Instant.now().minus(Duration.ofDays(1)).toEpochMilli()) {
          Files.writeString(stamp, FORMAT);
          prune(preferred, maxBytes, Instant.now().minus(IN_USE));
        }
      }
    } catch (IOException e) {
      // The next run tries again.
    }
  }

  /** Deletes abandoned drafts, then the least recently used files, sparing those still in use. */
  private static void prune(Path directory, long bound, Instant unusedSince) throws IOException {
    record Aged(Path path, long bytes, Instant used) {}
    List<Aged> files;
    try (Stream<Path> listing = Files.list(directory)) {
      files =
          listing
              .map(
                  path ->
                      new Aged(
                          path,
                          Math.max(4096, path.toFile().length()),
                          Instant.ofEpochMilli(path.toFile().lastModified())))
              .sorted(Comparator.comparing(Aged::used))
              .toList();
    }
    long total = files.stream().mapToLong(Aged::bytes).sum();
    for (Aged file : files) {
      if (file.used().isBefore(unusedSince)
          && (total > bound || file.path().toString().endsWith(".part"))) {
        delete(file.path());
        total -= file.bytes();
      }
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // Pruning gets it later.
    }
  }
}
