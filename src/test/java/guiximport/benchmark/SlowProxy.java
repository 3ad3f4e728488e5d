package guiximport.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.cli.install.SelfSigned;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;

/**
 * An HTTPS proxy on loopback that answers from a directory, one round trip late; two for a tunnel.
 */
final class SlowProxy implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 256, InetAddress.getLoopbackAddress());
  private final Map<String, SSLContext> contexts = new HashMap<>();
  private final StringBuilder certificates = new StringBuilder();
  private final Site site;
  private final int roundTripMillis;

  SlowProxy(Site site, int roundTripMillis) throws IOException, GeneralSecurityException {
    this.site = site;
    this.roundTripMillis = roundTripMillis;
    for (String host : List.of("pypi.org", "files.pythonhosted.org", "git.example.org")) {
      SelfSigned identity = SelfSigned.create(host, Instant.now().plus(Duration.ofDays(1)));
      contexts.put(host, identity.serverContext());
      certificates.append(identity.pem());
    }
    background(
        () -> {
          while (true) {
            Socket client = listener.accept();
            background(() -> tunnel(client));
          }
        });
  }

  String url() {
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  String certificates() {
    return certificates.toString();
  }

  private interface Work {
    void run() throws IOException, InterruptedException;
  }

  private static void background(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException | InterruptedException closed) {
                // Clients hang up when they are done, and so do we.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private void tunnel(Socket client) throws IOException, InterruptedException {
    client.setTcpNoDelay(true);
    String host = target(client.getInputStream()).split(":")[0];
    Thread.sleep(2L * roundTripMillis);
    client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
    try (Socket secure = contexts.get(host).getSocketFactory().createSocket(client, null, true)) {
      InputStream in = new BufferedInputStream(secure.getInputStream());
      while (true) {
        Path body = site.root().resolve(host + target(in));
        boolean found = Files.isRegularFile(body);
        Thread.sleep(roundTripMillis);
        OutputStream out = secure.getOutputStream();
        out.write(
            "HTTP/1.1 %d X\r\nContent-Length: %d\r\n\r\n"
                .formatted(found ? 200 : 404, found ? Files.size(body) : 0)
                .getBytes(UTF_8));
        try (InputStream content =
            found ? Files.newInputStream(body) : InputStream.nullInputStream()) {
          for (byte[] part = content.readNBytes(1 << 16);
              part.length > 0;
              part = content.readNBytes(1 << 16)) {
            out.write(part);
          }
        }
      }
    }
  }

  /** Reads a request, and returns the second word of it. */
  private static String target(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      head.append((char) next);
    }
    Matcher length = Pattern.compile("(?i)content-length: (\\d+)").matcher(head);
    in.skipNBytes(length.find() ? Long.parseLong(length.group(1)) : 0);
    return head.toString().split(" ")[1];
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
