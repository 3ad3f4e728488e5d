package guiximport.model;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;

/** A checksum that upstream publishes, by Java's name for its algorithm, such as "SHA-256". */
public record Digest(String algorithm, String hex) {
  public Digest {
    hex = hex.strip().toLowerCase(Locale.ROOT);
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
