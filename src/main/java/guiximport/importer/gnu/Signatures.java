package guiximport.importer.gnu;

import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.bcpg.sig.IssuerFingerprint;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.PGPSignatureList;
import org.bouncycastle.openpgp.PGPSignatureSubpacketVector;
import org.bouncycastle.openpgp.bc.BcPGPObjectFactory;
import org.bouncycastle.openpgp.operator.bc.BcPGPContentVerifierBuilderProvider;

/** Reads detached OpenPGP signatures. */
final class Signatures {
  private Signatures() {}

  /** A signature of a file. */
  record Detached(PGPSignature signature) {
    /** The key's fingerprint; an old signature only holds its last 16 digits. */
    String issuer() {
      PGPSignatureSubpacketVector hashed = signature.getHashedSubPackets();
      IssuerFingerprint fingerprint = hashed == null ? null : hashed.getIssuerFingerprint();
      HexFormat hex = HexFormat.of().withUpperCase();
      return fingerprint == null
          ? hex.toHexDigits(signature.getKeyID())
          : hex.formatHex(fingerprint.getFingerprint());
    }

    boolean names(PGPPublicKey key) {
      HexFormat hex = HexFormat.of().withUpperCase();
      return List.of(hex.toHexDigits(key.getKeyID()), hex.formatHex(key.getFingerprint()))
          .contains(issuer());
    }

    /** An MD5 signature proves nothing, and so is never good. */
    boolean isGood(PGPPublicKey key, Download file) {
      try (InputStream in = file.open()) {
        signature.init(new BcPGPContentVerifierBuilderProvider(), key);
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          signature.update(buffer, 0, count);
        }
        return signature.getHashAlgorithm() != HashAlgorithmTags.MD5 && signature.verify();
      } catch (IOException e) {
        throw Problem.ofFile(file.file(), e).exception();
      } catch (PGPException | RuntimeException malformed) {
        return false;
      }
    }
  }

  /** At least one signature, from a binary or armoured file. */
  static List<Detached> parse(byte[] content) {
    List<Detached> signatures = new ArrayList<>();
    try {
      if (new BcPGPObjectFactory(Keyring.unarmoured(content)).nextObject()
          instanceof PGPSignatureList list) {
        for (PGPSignature signature : list) {
          if (signature.getSignatureType() == PGPSignature.BINARY_DOCUMENT
              || signature.getSignatureType() == PGPSignature.CANONICAL_TEXT_DOCUMENT) {
            signatures.add(new Detached(signature));
          }
        }
      }
    } catch (IOException | RuntimeException unreadable) {
      signatures.clear();
    }
    if (signatures.isEmpty()) {
      throw new SyntaxException(
          0, 0, "expected a detached OpenPGP signature, found something else");
    }
    return signatures;
  }
}
