package guiximport.model;

import guiximport.text.NixBase32;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A SHA-256 hash, which Guix writes in nix-base32. */
public record Sha256(String hex) {
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]{43}=?");

  private static final Pattern HEXADECIMAL = Pattern.compile("\\p{XDigit}{64}");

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
    if (HEXADECIMAL.matcher(bare).matches()) {
      return Optional.of(new Sha256(bare.toLowerCase(Locale.ROOT)));
    }
    if (BASE64.matcher(bare).matches()) {
      return Optional.of(ofDigest(Base64.getDecoder().decode(bare)));
    }
    return NixBase32.decode(bare, 32).map(Sha256::ofDigest);
  }

  public String base32() {
    return NixBase32.encode(HexFormat.of().parseHex(hex));
  }
}
