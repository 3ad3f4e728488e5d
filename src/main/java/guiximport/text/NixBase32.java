package guiximport.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** How Guix and Nix write a digest: as one little-endian number, in base 32. */
public final class NixBase32 {
  private static final String ALPHABET = "0123456789abcdfghijklmnpqrsvwxyz";

  private NixBase32() {}

  public static String encode(byte[] digest) {
    BitSet bits = BitSet.valueOf(digest);
    StringBuilder text = new StringBuilder();
    for (int place = digits(digest.length) - 1; place >= 0; place--) {
      int digit = 0;
      for (int bit = 0; bit < 5; bit++) {
        digit |= bits.get(place * 5 + bit) ? 1 << bit : 0;
      }
      text.append(ALPHABET.charAt(digit));
    }
    return text.toString();
  }

  /** Empty unless the text is a digest of exactly this many bytes. */
  public static Optional<byte[]> decode(String text, int bytes) {
    if (text.length() != digits(bytes)) {
      return Optional.empty();
    }
    BitSet bits = new BitSet();
    for (int place = 0; place < text.length(); place++) {
      int digit = ALPHABET.indexOf(text.charAt(text.length() - 1 - place));
      if (digit < 0) {
        return Optional.empty();
      }
      for (int bit = 0; bit < 5; bit++) {
        bits.set(place * 5 + bit, ((digit >> bit) & 1) == 1);
      }
    }
    return bits.length() > 8 * bytes
        ? Optional.empty()
        : Optional.of(Arrays.copyOf(bits.toByteArray(), bytes));
  }

  private static int digits(int bytes) {
    return (8 * bytes + 4) / 5;
  }
}
