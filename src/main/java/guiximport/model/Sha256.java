package guiximport.model;

import java.security.MessageDigest;
import java.util.Base64;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/** A SHA-256 hash, which Guix writes in nix-base32. */
public record Sha256(String hex) {
  private static final String ALPHABET = "0123456789abcdfghijklmnpqrsvwxyz";
  private static final int DIGITS = 52;

  public static MessageDigest hasher() {
    return Digest.hasher("SHA-256");
  }

  public static Sha256 of(byte[] content) {
    return ofDigest(hasher().digest(content));
  }

  public static Sha256 ofDigest(byte[] digest) {
    return new Sha256(HexFormat.of().formatHex(digest));
  }

  /** Reads hexadecimal, nix-base32, base64 or SRI, with or without {@code sha256:} in front. */
  public static Optional<Sha256> parse(String text) {
    String bare = text.strip().replaceFirst("^sha256[-:=]", "");
    if (bare.matches("\\p{XDigit}{64}")) {
      return Optional.of(new Sha256(bare.toLowerCase(Locale.ROOT)));
    }
    if (bare.matches("[A-Za-z0-9+/]{43}=?")) {
      return Optional.of(ofDigest(Base64.getDecoder().decode(bare)));
    }
    if (!bare.matches("[01][" + ALPHABET + "]{51}")) {
      return Optional.empty();
    }
    byte[] digest = new byte[32];
    for (int bit = 0; bit < 256; bit++) {
      int digit = ALPHABET.indexOf(bare.charAt(DIGITS - 1 - bit / 5));
      digest[bit / 8] |= (byte) (((digit >> (bit % 5)) & 1) << (bit % 8));
    }
    return Optional.of(ofDigest(digest));
  }

  /** The digest read as one little-endian number, in base 32. */
  public String base32() {
    BitSet bits = BitSet.valueOf(HexFormat.of().parseHex(hex));
    StringBuilder text = new StringBuilder();
    for (int place = DIGITS - 1; place >= 0; place--) {
      int digit = 0;
      for (int bit = 0; bit < 5; bit++) {
        digit |= bits.get(place * 5 + bit) ? 1 << bit : 0;
      }
      text.append(ALPHABET.charAt(digit));
    }
    return text.toString();
  }
}
