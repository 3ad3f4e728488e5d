package guiximport.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary directory, which is deleted with all in it when it is closed. */
public record Scratch(Path directory) implements AutoCloseable {
  public static Scratch in(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(parent, "guix-import-"));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.exists(directory) ? Files.walk(directory) : Stream.of()) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
