package guiximport.model;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A checksum that upstream publishes, by Java's name for its algorithm, such as "SHA-256". */
public record Digest(String algorithm, String hex) {
  private static final Map<String, String> ALGORITHMS =
      Map.of(
          "md5", "MD5", "sha1", "SHA-1", "sha256", "SHA-256", "sha384", "SHA-384", "sha512",
          "SHA-512");

  public Digest {
    hex = hex.strip().toLowerCase(Locale.ROOT);
  }

  /** Java's name for an algorithm that manifests call "sha256", "md5" and so on. */
  public static Optional<String> algorithmNamed(String name) {
    return Optional.ofNullable(ALGORITHMS.get(name));
  }

  /** No digest if upstream left the field empty. */
  public static List<Digest> ifGiven(String algorithm, String hex) {
    return hex.isBlank() ? List.of() : List.of(new Digest(algorithm, hex));
  }

  public static MessageDigest hasher(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalArgumentException(algorithm, e);
    }
  }
}
