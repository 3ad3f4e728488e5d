package guiximport.net;

import guiximport.model.Digest;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.text.Decoding;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * A reply's body, on disk and hashed.
 *
 * @param url the address asked for
 * @param finalUrl the address that answered, after redirects
 */
public record Download(String url, String finalUrl, Path file, Sha256 sha256) {
  public InputStream open() throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), 1 << 14);
  }

  public byte[] bytes() {
    try {
      if (Files.size(file) > Limits.TEXT_BYTES) {
        throw Limits.exceeded(url, Limits.TEXT_BYTES);
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
  }

  public String text() {
    return Decoding.lenient(bytes());
  }

  /** The body's digest in hexadecimal. */
  public String digest(String algorithm) {
    try {
      return algorithm.equals("SHA-256") ? sha256.hex() : hash(file, algorithm);
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
  }

  static String hash(Path file, String algorithm) throws IOException {
    MessageDigest hasher = Digest.hasher(algorithm);
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), hasher)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(hasher.digest());
  }
}
