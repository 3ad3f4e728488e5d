package guiximport.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Problem;
import guiximport.model.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Hashes a tree as a normalized archive, which is what Guix checks of any checkout. */
public final class Nar {
  /** Writes exactly the bytes that were announced. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes one node. */
  public interface Node {
    void write() throws IOException;
  }

  private final MessageDigest hasher = Sha256.hasher();

  public Nar() {
    tokens("nix-archive-1");
  }

  /** The hash of a file or directory on disk. */
  public static Sha256 of(Path path) {
    try {
      Nar nar = new Nar();
      nar.fromDisk(path);
      return nar.hash();
    } catch (IOException e) {
      throw Problem.ofFile(path, e).exception();
    }
  }

  private void fromDisk(Path path) throws IOException {
    if (Files.isSymbolicLink(path)) {
      symlink(Files.readSymbolicLink(path).toString().getBytes(UTF_8));
    } else if (Files.isDirectory(path)) {
      SortedMap<byte[], Node> entries = entries();
      try (Stream<Path> children = Files.list(path)) {
        children.forEach(
            child ->
                entries.put(child.getFileName().toString().getBytes(UTF_8), () -> fromDisk(child)));
      }
      directory(entries);
    } else {
      file(
          Files.getPosixFilePermissions(path).contains(PosixFilePermission.OWNER_EXECUTE),
          Files.size(path),
          out -> Files.copy(path, out));
    }
  }

  /** An empty map of names in the archive's order, which is that of their bytes. */
  public static SortedMap<byte[], Node> entries() {
    return new TreeMap<>(Arrays::compareUnsigned);
  }

  public void directory(SortedMap<byte[], Node> entries) throws IOException {
    tokens("(", "type", "directory");
    for (Map.Entry<byte[], Node> entry : entries.entrySet()) {
      tokens("entry", "(", "name");
      token(entry.getKey());
      tokens("node");
      entry.getValue().write();
      tokens(")");
    }
    tokens(")");
  }

  public void file(boolean executable, long size, Content content) throws IOException {
    tokens("(", "type", "regular");
    if (executable) {
      tokens("executable", "");
    }
    tokens("contents");
    length(size);
    content.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), hasher));
    pad(size);
    tokens(")");
  }

  public void symlink(byte[] target) {
    tokens("(", "type", "symlink", "target");
    token(target);
    tokens(")");
  }

  public Sha256 hash() {
    return Sha256.ofDigest(hasher.digest());
  }

  private void tokens(String... words) {
    for (String word : words) {
      token(word.getBytes(UTF_8));
    }
  }

  private void token(byte[] bytes) {
    length(bytes.length);
    hasher.update(bytes);
    pad(bytes.length);
  }

  private void length(long size) {
    hasher.update(ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(size).array());
  }

  private void pad(long size) {
    hasher.update(new byte[(int) (-size & 7)]);
  }
}
