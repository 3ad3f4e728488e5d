package guiximport.importer.gnu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.bcpg.ArmoredInputStream;
import org.bouncycastle.bcpg.PacketTags;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPPublicKeyRing;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.operator.bc.BcKeyFingerprintCalculator;
import org.bouncycastle.openpgp.operator.bc.BcPGPContentVerifierBuilderProvider;

/** OpenPGP certificates. Each is read apart, so that one odd key cannot hide those after it. */
record Keyring(List<PGPPublicKeyRing> certificates) {
  /** A signing key, with the primary key that it belongs to, which may be itself. */
  record Signer(PGPPublicKey key, PGPPublicKey primary, boolean revoked) {
    String fingerprint() {
      return HexFormat.of().withUpperCase().formatHex(primary.getFingerprint());
    }

    /** The fingerprint, and the owner's name where the key has one. */
    String description() {
      Iterator<byte[]> names = primary.getRawUserIDs();
      return fingerprint() + (names.hasNext() ? " (" + new String(names.next(), UTF_8) + ")" : "");
    }
  }

  /** Reads binary or armoured keys, up to anything that is not a packet. */
  static Keyring parse(byte[] content) {
    byte[] packets = unarmoured(content);
    List<Integer> starts = primaryKeyOffsets(packets);
    List<PGPPublicKeyRing> certificates = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      certificate(
              Arrays.copyOfRange(
                  packets,
                  starts.get(i),
                  i + 1 < starts.size() ? starts.get(i + 1) : packets.length))
          .ifPresent(certificates::add);
    }
    return new Keyring(certificates);
  }

  private static Optional<PGPPublicKeyRing> certificate(byte[] packets) {
    try {
      return Optional.of(new PGPPublicKeyRing(packets, new BcKeyFingerprintCalculator()));
    } catch (IOException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  /** The packets of every armoured block, or the content itself if it is binary. */
  static byte[] unarmoured(byte[] content) {
    if (content.length == 0 || content[0] < 0) {
      return content;
    }
    ByteArrayOutputStream packets = new ByteArrayOutputStream();
    for (String block : new String(content, ISO_8859_1).split("(?=-----BEGIN PGP )", -1)) {
      try (InputStream in =
          new ArmoredInputStream(new ByteArrayInputStream(block.getBytes(ISO_8859_1)))) {
        packets.writeBytes(in.readAllBytes());
      } catch (IOException | RuntimeException unreadable) {
        // Text between blocks is usual, and a damaged block shows as a missing key or signature.
      }
    }
    return packets.toByteArray();
  }

  /** Walks the packet headers of RFC 4880, section 4.2. */
  private static List<Integer> primaryKeyOffsets(byte[] packets) {
    List<Integer> offsets = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(packets);
    while (in.remaining() > 6 && in.get(in.position()) < 0) {
      int start = in.position();
      int header = in.get() & 0xff;
      boolean modern = (header & 0x40) != 0;
      if ((modern ? header & 0x3f : (header >> 2) & 0xf) == PacketTags.PUBLIC_KEY) {
        offsets.add(start);
      }
      int length =
          modern
              ? modernLength(in)
              : switch (header & 3) {
                case 0 -> in.get() & 0xff;
                case 1 -> in.getShort() & 0xffff;
                case 2 -> in.getInt();
                default -> -1;
              };
      if (length < 0 || length > in.remaining()) {
        break;
      }
      in.position(in.position() + length);
    }
    return offsets;
  }

  private static int modernLength(ByteBuffer in) {
    int first = in.get() & 0xff;
    return first < 192
        ? first
        : first < 224
            ? ((first - 192) << 8) + (in.get() & 0xff) + 192
            : first == 255 ? in.getInt() : -1;
  }

  /** The key that a signature names. A subkey counts only if its primary key vouches for it. */
  Optional<Signer> signerOf(Signatures.Detached signature) {
    for (PGPPublicKeyRing certificate : certificates) {
      PGPPublicKey primary = certificate.getPublicKey();
      for (PGPPublicKey key : certificate) {
        if (signature.names(key)
            && (key.isMasterKey() || certified(primary, key, PGPSignature.SUBKEY_BINDING))) {
          return Optional.of(
              new Signer(
                  key,
                  primary,
                  certified(primary, primary, PGPSignature.KEY_REVOCATION)
                      || certified(primary, key, PGPSignature.SUBKEY_REVOCATION)));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean certified(PGPPublicKey primary, PGPPublicKey key, int type) {
    for (Iterator<PGPSignature> all = key.getSignaturesOfType(type); all.hasNext(); ) {
      try {
        PGPSignature signature = all.next();
        signature.init(new BcPGPContentVerifierBuilderProvider(), primary);
        if (key.isMasterKey()
            ? signature.verifyCertification(key)
            : signature.verifyCertification(primary, key)) {
          return true;
        }
      } catch (PGPException | RuntimeException anothersSignature) {
        // Anyone can attach a signature to a key; only the primary key's own count.
      }
    }
    return false;
  }
}
