package guiximport.net;

import guiximport.text.Memo;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;

/**
 * Java connects to a host's first address only. When that fails, this finds one that answers, and
 * steers connections to it.
 */
final class Addresses {
  private final Memo<String, Optional<InetSocketAddress>> searches = new Memo<>();
  private final Map<String, InetSocketAddress> working = new ConcurrentHashMap<>();

  /**
   * Whether a connection that failed is worth making again, because another address of the host
   * answers.
   */
  boolean findAnother(URI target, IOException failure, Duration patience) {
    int port = port(target);
    String key = target.getHost() + ":" + port;
    return (failure instanceof SocketException || failure instanceof SocketTimeoutException)
        && searches
            .get(key, () -> search(target.getHost(), port, patience))
            .filter(address -> working.putIfAbsent(key, address) == null)
            .isPresent();
  }

  private static Optional<InetSocketAddress> search(String host, int port, Duration patience) {
    try {
      // Where one family has no route, none of its addresses has; so the other goes first.
      InetAddress[] all = InetAddress.getAllByName(host);
      return Stream.of(all)
          .skip(1)
          .sorted(Comparator.comparing(address -> address.getClass() == all[0].getClass()))
          .map(address -> new InetSocketAddress(address, port))
          .filter(address -> answers(address, patience))
          .findFirst();
    } catch (UnknownHostException e) {
      return Optional.empty();
    }
  }

  private static boolean answers(InetSocketAddress address, Duration patience) {
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(address, (int) patience.toMillis());
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  /**
   * Plain HTTP has no socket factory, but every server takes a request that is written for a proxy.
   */
  Proxy route(URI target) {
    InetSocketAddress address =
        target.getScheme().equals("http")
            ? working.get(target.getHost() + ":" + port(target))
            : null;
    return address == null
        ? Proxy.NO_PROXY
        : new Proxy(
            Proxy.Type.HTTP,
            new InetSocketAddress(address.getAddress().getHostAddress(), address.getPort()));
  }

  private static int port(URI target) {
    return target.getPort() >= 0 ? target.getPort() : target.getScheme().equals("https") ? 443 : 80;
  }

  /**
   * Java asks a factory for a socket, connects that, and has the factory put TLS on top if it is a
   * plain one. So {@code tls} need not be ready until the host or proxy has answered.
   */
  SSLSocketFactory steering(Supplier<SSLSocketFactory> tls) {
    return new SSLSocketFactory() {
      @Override
      public Socket createSocket() {
        return new Socket(Proxy.NO_PROXY) {
          @Override
          public void connect(SocketAddress endpoint, int timeout) throws IOException {
            super.connect(
                endpoint instanceof InetSocketAddress named
                    ? working.getOrDefault(named.getHostString() + ":" + named.getPort(), named)
                    : endpoint,
                timeout);
          }
        };
      }

      @Override
      public Socket createSocket(Socket socket, String host, int port, boolean autoClose)
          throws IOException {
        return tls.get().createSocket(socket, host, port, autoClose);
      }

      @Override
      public Socket createSocket(String host, int port) throws IOException {
        return tls.get().createSocket(host, port);
      }

      @Override
      public Socket createSocket(String host, int port, InetAddress local, int localPort)
          throws IOException {
        return tls.get().createSocket(host, port, local, localPort);
      }

      @Override
      public Socket createSocket(InetAddress host, int port) throws IOException {
        return tls.get().createSocket(host, port);
      }

      @Override
      public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
          throws IOException {
        return tls.get().createSocket(host, port, local, localPort);
      }

      @Override
      public String[] getDefaultCipherSuites() {
        return tls.get().getDefaultCipherSuites();
      }

      @Override
      public String[] getSupportedCipherSuites() {
        return tls.get().getSupportedCipherSuites();
      }
    };
  }
}
