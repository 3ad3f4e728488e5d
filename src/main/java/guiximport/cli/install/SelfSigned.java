package guiximport.cli.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;

/** A throw-away TLS identity for a server on the loopback interface. */
public record SelfSigned(PrivateKey key, X509Certificate certificate) {
  public static final String PASSWORD = "unimportant";

  private static final int SEQUENCE = 0x30;

  public static SelfSigned create(String host, Instant expiry) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(256);
    KeyPair keys = generator.generateKeyPair();
    byte[] ecdsaWithSha256 = der(SEQUENCE, hex("06082a8648ce3d040302"));
    byte[] commonName =
        der(SEQUENCE, der(0x31, der(SEQUENCE, hex("0603550403"), der(0x0c, host.getBytes(UTF_8)))));
    byte[] alternativeName =
        der(SEQUENCE, hex("0603551d11"), der(0x04, der(SEQUENCE, der(0x82, host.getBytes(UTF_8)))));
    byte[] versionAndSerial = hex("a003020102020101");
    byte[] validity = der(SEQUENCE, time(expiry.minus(Duration.ofDays(7))), time(expiry));
    byte[] body =
        der(
            SEQUENCE,
            versionAndSerial,
            ecdsaWithSha256,
            commonName,
            validity,
            commonName,
            keys.getPublic().getEncoded(),
            der(0xa3, der(SEQUENCE, alternativeName)));
    Signature signer = Signature.getInstance("SHA256withECDSA");
    signer.initSign(keys.getPrivate());
    signer.update(body);
    byte[] signed = der(SEQUENCE, body, ecdsaWithSha256, der(0x03, new byte[1], signer.sign()));
    return new SelfSigned(
        keys.getPrivate(),
        (X509Certificate)
            CertificateFactory.getInstance("X.509")
                .generateCertificate(new ByteArrayInputStream(signed)));
  }

  public String pem() throws CertificateEncodingException {
    return "-----BEGIN CERTIFICATE-----\n"
        + Base64.getMimeEncoder().encodeToString(certificate.getEncoded())
        + "\n-----END CERTIFICATE-----\n";
  }

  public KeyStore keyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    store.setKeyEntry("server", key, PASSWORD.toCharArray(), new X509Certificate[] {certificate});
    return store;
  }

  public SSLContext serverContext() throws GeneralSecurityException, IOException {
    KeyManagerFactory factory =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    factory.init(keyStore(), PASSWORD.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(factory.getKeyManagers(), new TrustManager[0], null);
    return context;
  }

  private static byte[] time(Instant instant) {
    return der(
        0x18,
        DateTimeFormatter.ofPattern("uuuuMMddHHmmss'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC)
            .format(instant)
            .getBytes(UTF_8));
  }

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] der(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(tag);
    out.writeBytes(
        length < 0x80
            ? new byte[] {(byte) length}
            : length < 0x100
                ? new byte[] {(byte) 0x81, (byte) length}
                : new byte[] {(byte) 0x82, (byte) (length >> 8), (byte) length});
    Stream.of(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }
}
