package guiximport.importer.nix;

import guiximport.model.Digest;
import guiximport.text.NixBase32;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;

/** Reads the hashes of fixed-output derivations. */
final class Hashes {

  private Hashes() {}

  /** Hexadecimal, base32 or base64, told apart by length. A prefix overrides the algorithm. */
  static Optional<Digest> parse(String hash, String algorithm) {
    String[] parts = hash.split("[-:]", 2);
    String name =
        Digest.algorithmNamed(
                parts.length == 2 ? parts[0] : algorithm.isEmpty() ? "sha256" : algorithm)
            .orElse(null);
    if (name == null) {
      return Optional.empty();
    }
    String digits = parts[parts.length - 1];
    int bytes = Digest.hasher(name).getDigestLength();
    if (digits.matches("\\p{XDigit}{" + 2 * bytes + "}")) {
      return Optional.of(new Digest(name, digits));
    }
    Optional<byte[]> digest =
        digits.matches("[A-Za-z0-9+/]{" + (4 * bytes + 2) / 3 + "}={0,2}")
            ? Optional.of(Base64.getDecoder().decode(digits.replace("=", "")))
            : NixBase32.decode(digits, bytes);
    return digest.map(raw -> new Digest(name, HexFormat.of().formatHex(raw)));
  }
}
