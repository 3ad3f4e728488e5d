package guiximport.net;

import guiximport.model.Problem;
import guiximport.text.Memo;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses a proxy from {@code http_proxy}, {@code https_proxy} and {@code no_proxy}. */
final class Proxies {
  /** A proxy, with its credentials if it has any. */
  record Route(Proxy proxy, @Nullable Authenticator authenticator) {}

  private static final Route DIRECT = new Route(Proxy.NO_PROXY, null);

  private final Map<String, String> environment;

  // Connections are only reused under the very same authenticator.
  private final Memo<String, Route> routes = new Memo<>();

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  Route route(URI target) {
    String variable = target.getScheme() + "_proxy";
    String address = setting(variable);
    return address.isEmpty() || bypasses(setting("no_proxy"), target)
        ? DIRECT
        : routes.get(variable, () -> parse(variable, address));
  }

  private String setting(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  static boolean bypasses(String noProxy, URI target) {
    String host = target.getHost().toLowerCase(Locale.ROOT).replace("[", "").replace("]", "");
    int port =
        target.getPort() >= 0 ? target.getPort() : target.getScheme().equals("https") ? 443 : 80;
    for (String entry : noProxy.toLowerCase(Locale.ROOT).split("[,\\s]+")) {
      String domain = entry.replaceAll("^\\*?\\.|[\\[\\]]|:" + port + "$", "");
      if (entry.equals("*")
          || (!domain.isEmpty() && (host.equals(domain) || host.endsWith("." + domain)))) {
        return true;
      }
    }
    return false;
  }

  private static Route parse(String variable, String address) {
    if (address.contains("://") && !address.startsWith("http://")) {
      throw new Problem.Refused(variable + " must name an http:// proxy", "").exception();
    }
    URI uri = Urls.parse(address.contains("://") ? address : "http://" + address);
    Proxy proxy =
        new Proxy(
            Proxy.Type.HTTP,
            InetSocketAddress.createUnresolved(
                uri.getHost(), uri.getPort() < 0 ? 80 : uri.getPort()));
    if (uri.getUserInfo() == null) {
      return new Route(proxy, null);
    }
    String[] parts = uri.getUserInfo().split(":", 2);
    PasswordAuthentication credentials =
        new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
    return new Route(
        proxy,
        new Authenticator() {
          @Override
          protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY ? credentials : null;
          }
        });
  }
}
