package guiximport.net;

import guiximport.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Supplier;

/**
 * A file being downloaded. Its failures are the disk's, and must not be retried as the server's.
 */
final class DraftFile implements AutoCloseable {
  private final Supplier<Path> elsewhere;
  private Path path;
  private OutputStream out = OutputStream.nullOutputStream();
  private long size;
  private boolean moved;

  /** If the disk fails, the draft goes on {@code elsewhere}, once. */
  DraftFile(Path path, Supplier<Path> elsewhere) {
    this.path = path;
    this.elsewhere = elsewhere;
    try {
      this.out = Files.newOutputStream(path);
    } catch (IOException e) {
      move(e);
    }
  }

  void write(byte[] buffer, int count) {
    try {
      out.write(buffer, 0, count);
      size += count;
    } catch (IOException e) {
      move(e);
      write(buffer, count);
    }
  }

  private void move(IOException failure) {
    if (moved) {
      throw Problem.ofFile(path, failure).exception();
    }
    moved = true;
    Path full = path;
    path = elsewhere.get();
    try {
      out.close();
      out = Files.newOutputStream(path);
      // The write that failed may have left a part of itself.
      try (FileChannel kept = size == 0 ? null : FileChannel.open(full)) {
        for (long done = 0; kept != null && done < size; ) {
          done += kept.transferTo(done, size - done, Channels.newChannel(out));
        }
      }
    } catch (IOException e) {
      throw Problem.ofFile(path, e).exception();
    } finally {
      Cache.delete(full);
    }
  }

  /** Gives the file its name, in the directory where it came to lie. */
  Path publish(String name) {
    Path target = path.resolveSibling(name);
    try {
      out.close();
      return Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Problem.ofFile(target, e).exception();
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
    Cache.delete(path);
  }
}
