package guiximport.net;

import guiximport.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A file being downloaded. Its failures are the disk's, and must not be retried as the server's.
 */
final class DraftFile implements AutoCloseable {
  private final Path path;
  private final OutputStream out;

  DraftFile(Path path) {
    this.path = path;
    try {
      this.out = Files.newOutputStream(path);
    } catch (IOException e) {
      throw Problem.ofFile(path, e).exception();
    }
  }

  void write(byte[] buffer, int count) {
    try {
      out.write(buffer, 0, count);
    } catch (IOException e) {
      throw Problem.ofFile(path, e).exception();
    }
  }

  void publish(Path target) {
    try {
      out.close();
      Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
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
