package guiximport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Sha256;
import guiximport.text.Data;
import guiximport.text.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** The baseline: the same two requests a project, one after another, and nothing else. */
public final class SequentialClient {
  private SequentialClient() {}

  public static void main(String[] arguments) throws IOException, GeneralSecurityException {
    trust(Path.of(System.getenv("SSL_CERT_FILE")));
    URI address = URI.create(System.getenv("https_proxy"));
    Proxy proxy =
        new Proxy(Proxy.Type.HTTP, new InetSocketAddress(address.getHost(), address.getPort()));
    Set<String> seen = new HashSet<>(List.of(arguments));
    for (Deque<String> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      Data project =
          Json.parse(
              new String(get("https://pypi.org/pypi/" + pending.remove() + "/json", proxy), UTF_8));
      System.out.println(
          Sha256.of(get(project.get("urls").items().get(0).get("url").text(), proxy)).base32());
      project.get("info", "requires_dist").texts().stream()
          .map(need -> need.split(">")[0])
          .filter(seen::add)
          .forEach(pending::add);
    }
  }

  private static byte[] get(String url, Proxy proxy) throws IOException {
    try (InputStream in = URI.create(url).toURL().openConnection(proxy).getInputStream()) {
      return in.readAllBytes();
    }
  }

  private static void trust(Path file) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("JKS");
    store.load(null, null);
    for (var certificate :
        CertificateFactory.getInstance("X.509")
            .generateCertificates(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      store.setCertificateEntry("entry-" + store.size(), certificate);
    }
    TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
    factory.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, factory.getTrustManagers(), null);
    HttpsURLConnection.setDefaultSSLSocketFactory(context.getSocketFactory());
  }
}
