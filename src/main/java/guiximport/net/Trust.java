package guiximport.net;

import guiximport.text.Background;
import guiximport.text.Lazy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/**
 * Verifies servers against {@code SSL_CERT_FILE} and {@code SSL_CERT_DIR}, or else the system's and
 * Java's authorities. A store is only read if those before it did not vouch for the server.
 */
final class Trust implements X509TrustManager {
  private final List<Lazy<Optional<X509TrustManager>>> stores = new ArrayList<>();

  private Trust(Map<String, String> environment) {
    for (String variable :
        List.of("SSL_CERT_FILE", "SSL_CERT_DIR", "GUIX_TLS_CERTIFICATE_DIRECTORY")) {
      for (String location : environment.getOrDefault(variable, "").split(":")) {
        if (!location.isEmpty()) {
          stores.add(new Lazy<>(() -> load(Path.of(location))));
        }
      }
    }
    if (stores.isEmpty()) {
      stores.add(new Lazy<>(() -> load(Path.of("/etc/ssl/certs/ca-certificates.crt"))));
      stores.add(new Lazy<>(() -> manager(null)));
    }
  }

  /** Sets TLS up on another thread, since that takes about as long as connecting. */
  static Supplier<SSLSocketFactory> prepare(Map<String, String> environment) {
    Lazy<SSLSocketFactory> factory = new Lazy<>(() -> socketFactory(environment));
    Background.start("tls", factory::get);
    return factory;
  }

  /** Java checks the host name itself, around any plain trust manager. */
  private static SSLSocketFactory socketFactory(Map<String, String> environment) {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      Trust trust = new Trust(environment);

      Background.start("trust", trust.stores.get(0)::get);
      context.init(new KeyManager[0], new TrustManager[] {trust}, null);
      Background.start("handshake", () -> rehearse(context));
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Loads what a handshake needs while the first connection is made. Nothing is sent. */
  private static void rehearse(SSLContext context) {
    try {
      SSLEngine engine = context.createSSLEngine();
      engine.setUseClientMode(true);
      engine.wrap(
          ByteBuffer.allocate(0), ByteBuffer.allocate(engine.getSession().getPacketBufferSize()));
      Cipher.getInstance("AES/GCM/NoPadding");
    } catch (GeneralSecurityException | SSLException e) {
      // A real connection meets the same failure, and reports it.
    }
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    // Java does not look at the dates of a certificate that is itself trusted.
    chain[0].checkValidity();
    CertificateException refusal = new CertificateException("no trusted certificates were found");
    for (Lazy<Optional<X509TrustManager>> store : stores) {
      try {
        if (store.get().isPresent()) {
          store.get().get().checkServerTrusted(chain, authType);
          return;
        }
      } catch (CertificateException e) {
        refusal = e;
      }
    }
    throw refusal;
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String authType)
      throws CertificateException {
    throw new CertificateException("we are never a server");
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }

  private static Optional<X509TrustManager> load(Path location) {
    try (Stream<Path> files =
        Files.isDirectory(location) ? Files.list(location) : Stream.of(location)) {
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, null);
      for (Path file : files.toList()) {
        for (Certificate certificate : certificates(file)) {
          store.setCertificateEntry("authority-" + store.size(), certificate);
        }
      }
      return store.size() == 0 ? Optional.empty() : manager(store);
    } catch (IOException | GeneralSecurityException unusable) {
      return Optional.empty();
    }
  }

  private static Collection<? extends Certificate> certificates(Path file) {
    try (InputStream in = new ByteArrayInputStream(Files.readAllBytes(file))) {
      return CertificateFactory.getInstance("X.509").generateCertificates(in);
    } catch (IOException | CertificateException notCertificates) {
      return List.of();
    }
  }

  private static Optional<X509TrustManager> manager(@Nullable KeyStore store) {
    try {
      TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
      factory.init(store);
      return Optional.of((X509TrustManager) factory.getTrustManagers()[0])
          .filter(manager -> manager.getAcceptedIssuers().length > 0);
    } catch (GeneralSecurityException unusable) {
      return Optional.empty();
    }
  }
}
