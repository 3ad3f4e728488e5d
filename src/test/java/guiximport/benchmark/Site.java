package guiximport.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the proxy serves: a directory with a file for each {@code HOST/PATH}. */
record Site(Path root) {
  Path file(String location) throws IOException {
    Path file = root.resolve(location);
    Files.createDirectories(file.getParent());
    return file;
  }

  void put(String location, byte[] content) throws IOException {
    Files.write(file(location), content);
  }
}
