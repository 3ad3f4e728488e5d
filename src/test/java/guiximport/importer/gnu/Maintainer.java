package guiximport.importer.gnu;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Sha256;
import guiximport.testing.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import org.bouncycastle.bcpg.HashAlgorithmTags;
import org.bouncycastle.bcpg.PublicKeyAlgorithmTags;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.openpgp.PGPException;
import org.bouncycastle.openpgp.PGPKeyPair;
import org.bouncycastle.openpgp.PGPPublicKey;
import org.bouncycastle.openpgp.PGPSignature;
import org.bouncycastle.openpgp.PGPSignatureGenerator;
import org.bouncycastle.openpgp.operator.bc.BcKeyFingerprintCalculator;
import org.bouncycastle.openpgp.operator.bc.BcPGPContentSignerBuilder;
import org.bouncycastle.openpgp.operator.bc.BcPGPKeyPair;

/** An OpenPGP key that is made from a seed, and so is the same in every run. */
record Maintainer(String seed) {
  private interface Work<T> {
    T run() throws PGPException, IOException;
  }

  private static <T> T attempt(Work<T> work) {
    try {
      return work.run();
    } catch (PGPException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private PGPKeyPair pair() {
    Ed25519PrivateKeyParameters secret =
        new Ed25519PrivateKeyParameters(Sha256.hasher().digest(seed.getBytes(UTF_8)));
    return attempt(
        () ->
            new BcPGPKeyPair(
                4,
                PublicKeyAlgorithmTags.EDDSA_LEGACY,
                new AsymmetricCipherKeyPair(secret.generatePublicKey(), secret),
                Date.from(Instant.EPOCH)));
  }

  private PGPSignatureGenerator signer(int type) throws PGPException {
    PGPKeyPair pair = pair();
    PGPSignatureGenerator signer =
        new PGPSignatureGenerator(
            new BcPGPContentSignerBuilder(
                PublicKeyAlgorithmTags.EDDSA_LEGACY, HashAlgorithmTags.SHA256),
            pair.getPublicKey());
    signer.init(type, pair.getPrivateKey());
    return signer;
  }

  String fingerprint() {
    return HexFormat.of().withUpperCase().formatHex(pair().getPublicKey().getFingerprint());
  }

  String keyId() {
    return fingerprint().substring(24);
  }

  byte[] certificate() {
    return attempt(() -> pair().getPublicKey().getEncoded());
  }

  byte[] revokedCertificate() {
    PGPPublicKey key = pair().getPublicKey();
    return attempt(
        () ->
            PGPPublicKey.addCertification(
                    key, signer(PGPSignature.KEY_REVOCATION).generateCertification(key))
                .getEncoded());
  }

  /** This key with another as its subkey, on the word of {@code voucher}. */
  byte[] certificateWith(Maintainer subkey, Maintainer voucher) {
    return attempt(
        () -> {
          PGPPublicKey key =
              subkey.pair().asSubkey(new BcKeyFingerprintCalculator()).getPublicKey();
          ByteArrayOutputStream packets = new ByteArrayOutputStream();
          packets.writeBytes(certificate());
          packets.writeBytes(key.getEncoded());
          packets.writeBytes(
              voucher
                  .signer(PGPSignature.SUBKEY_BINDING)
                  .generateCertification(pair().getPublicKey(), key)
                  .getEncoded());
          return packets.toByteArray();
        });
  }

  /** Serves a file and its signature. */
  void release(Sandbox sandbox, String url, byte[] content) {
    sandbox
        .serve(url, content)
        .serve(
            url + ".sig",
            attempt(
                () -> {
                  PGPSignatureGenerator signer = signer(PGPSignature.BINARY_DOCUMENT);
                  signer.update(content);
                  return signer.generate().getEncoded();
                }));
  }
}
