package guiximport.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import guiximport.model.ImportException;
import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Sha256;
import guiximport.text.Credentials;
import guiximport.text.Lazy;
import guiximport.text.Lull;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;

/** One HTTP exchange, through {@link HttpURLConnection}, which starts far sooner than its heir. */
final class Connection {
  /** Java's words for the certificate of another host. */
  private static final Pattern WRONG_HOST =
      Pattern.compile("(?s).*(No name matching|subject alternative|hostname wrong).*");

  /** An address whose content is compressed already, such as {@code a.tar.gz}. */
  private static final Pattern GZIP_FILE = Pattern.compile(".*\\.(gz|tgz|crate)");

  private static final String USER_AGENT =
      "guix-import/"
          + requireNonNullElse(Connection.class.getPackage().getImplementationVersion(), "dev")
          + " (package definitions for GNU Guix)";

  private final Addresses addresses = new Addresses();
  private final Proxies proxies;
  private final Lazy<SSLSocketFactory> tls;
  private final Patience patience;
  private final Cache cache;

  Connection(Map<String, String> environment, Patience patience, Cache cache) {
    this.proxies = new Proxies(environment);
    this.tls = new Lazy<>(() -> addresses.steering(Trust.prepare(environment)));
    this.patience = patience;
    this.cache = cache;
  }

  /** {@code silence} is how long the server may say nothing, or too little to matter. */
  Reply exchange(
      Request request, URI target, @Nullable String authorization, String etag, Duration silence) {
    HttpURLConnection connection = null;
    boolean connected = false;
    try {
      connection = open(target);
      connection.setReadTimeout((int) silence.toMillis());
      // Some forges serve Git only to agents that are called so.
      if (request.url().endsWith("git-upload-pack")) {
        connection.setRequestProperty("User-Agent", "git/2.0 " + USER_AGENT);
      }
      request.headers().forEach(connection::setRequestProperty);
      if (authorization != null) {
        connection.setRequestProperty("Authorization", authorization);
      }
      if (!etag.isEmpty()) {
        connection.setRequestProperty("If-None-Match", etag);
      }
      // Some servers label a .tar.gz as gzip-encoded; its hash must be that of what is sent.
      connection.setRequestProperty("Accept-Encoding", isKeptAsSent(request) ? "identity" : "gzip");
      connection.setDoOutput(request.body() != null);
      connection.connect();
      connected = true;
      Lull.begin();
      if (request.body() != null) {
        try (OutputStream out = connection.getOutputStream()) {
          out.write(request.body().getBytes(UTF_8));
        }
      }
      return read(request, connection, !etag.isEmpty(), silence);
    } catch (IOException e) {
      if (connection != null) {
        connection.disconnect();
      }
      boolean another =
          !connected
              && proxies.route(target).proxy().type() == Proxy.Type.DIRECT
              && addresses.findAnother(target, e, patience.connect());
      return another
          ? exchange(request, target, authorization, etag, silence)
          : failure(request, e);
    }
  }

  /** Leaves an idle connection to a host for the next request. Only a request can do that. */
  void prepare(URI origin) {
    try {
      HttpURLConnection connection = open(origin);
      connection.setRequestMethod("HEAD");
      connection.getResponseCode();
    } catch (IOException | ImportException e) {
      // The request that needs the host reports what is wrong with it.
    }
  }

  private HttpURLConnection open(URI target) throws IOException {
    Proxies.Route route = proxies.route(target);
    // Without a default, opening a connection reads all of Java's own authorities for nothing.
    if (target.getScheme().equals("https")) {
      HttpsURLConnection.setDefaultSSLSocketFactory(tls.get());
    }
    HttpURLConnection connection =
        (HttpURLConnection)
            target
                .toURL()
                .openConnection(
                    route.proxy().type() == Proxy.Type.DIRECT
                        ? addresses.route(target)
                        : route.proxy());
    if (route.authenticator() != null) {
      connection.setAuthenticator(route.authenticator());
    }
    if (connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(tls.get());
    }
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) patience.connect().toMillis());
    connection.setReadTimeout((int) patience.silence().toMillis());
    connection.setRequestProperty("User-Agent", USER_AGENT);
    connection.setRequestProperty("Accept", "*/*");
    return connection;
  }

  private Reply read(
      Request request, HttpURLConnection connection, boolean conditional, Duration silence)
      throws IOException {
    int status = Pace.status(connection, silence);
    if (status == 200
        || (status == 404 && request.readsNotFound() && connection.getErrorStream() != null)) {
      return body(request, connection, status, silence);
    }
    // Reading the body to its end lets the connection be used again.
    try (InputStream rest =
        status >= 400
            ? connection.getErrorStream()
            : status < 0 ? null : connection.getInputStream()) {
      if (rest != null) {
        new Pace(rest, silence).readNBytes(1 << 16);
      }
    }
    String location = connection.getHeaderField("Location");
    boolean exhausted = "0".equals(connection.getHeaderField("X-RateLimit-Remaining"));
    Duration pause = pause(connection, exhausted);
    if (status == 304 && conditional) {
      return new Reply.NotModified();
    }
    if (status / 100 == 3 && location != null) {
      return new Reply.Redirect(location);
    }
    if (status == 404 || status == 410) {
      return new Reply.Absent();
    }
    String reason = status < 0 ? "the reply is not HTTP" : "the server answered " + status;
    boolean rateLimit = status == 429 || (status == 403 && (exhausted || pause != null));
    if (rateLimit || status >= 500 || status == 408 || status < 0) {
      return new Reply.Failure(reason, Problem.Cause.OTHER, rateLimit, pause);
    }
    throw new Problem.Unreachable(
            request.url(),
            reason + (status == 401 || status == 403 || status == 407 ? " (access refused)" : ""),
            status == 401
                ? Problem.Cause.UNAUTHORIZED
                : status == 403 || status == 451 ? Problem.Cause.WITHHELD : Problem.Cause.OTHER)
        .exception();
  }

  private Reply body(Request request, HttpURLConnection connection, int status, Duration silence)
      throws IOException {
    long length =
        connection.getHeaderField("Transfer-Encoding") == null
            ? connection.getContentLengthLong()
            : -1;
    if (length > request.maxBytes()) {
      connection.disconnect();
      throw Limits.exceeded(request.url(), request.maxBytes());
    }
    boolean encoded =
        "gzip".equalsIgnoreCase(connection.getContentEncoding())
            && (request.body() != null || !isKeptAsSent(request));
    try (InputStream raw =
            new Pace(
                status == 200 ? connection.getInputStream() : connection.getErrorStream(),
                silence);
        InputStream in = encoded ? new GZIPInputStream(raw) : raw) {
      Sha256 sha256 = cache.store(in, request, encoded ? -1 : length);
      return new Reply.Body(sha256, requireNonNullElse(connection.getHeaderField("ETag"), ""), "");
    }
  }

  private static boolean isKeptAsSent(Request request) {
    return request.immutable() || GZIP_FILE.matcher(request.url()).matches();
  }

  private static @Nullable Duration pause(HttpURLConnection connection, boolean exhausted) {
    long now = System.currentTimeMillis() / 1000;
    long seconds = connection.getHeaderFieldLong("Retry-After", -1);
    if (seconds < 0 && connection.getHeaderFieldDate("Retry-After", 0) > 0) {
      seconds = Math.max(0, connection.getHeaderFieldDate("Retry-After", 0) / 1000 - now);
    }
    long reset = connection.getHeaderFieldLong("X-RateLimit-Reset", -1);
    if (seconds < 0 && exhausted && reset >= 0) {
      // Services disagree on whether this is a time or a delay.
      seconds = reset > 1_000_000_000 ? Math.max(0, reset - now) : reset;
    }
    return seconds < 0 ? null : Duration.ofSeconds(Math.min(seconds, Integer.MAX_VALUE));
  }

  private static Reply failure(Request request, IOException failure) {
    String message =
        Credentials.removed(requireNonNullElse(failure.getMessage(), "the connection was lost"));
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof CertificateException || message.contains("HTTPS hostname wrong")) {
        boolean wrongHost = WRONG_HOST.matcher(message).matches();
        String why =
            cause instanceof CertificateExpiredException
                ? "has expired"
                : wrongHost
                    ? "is for another host"
                    : "is not trusted (see SSL_CERT_FILE and SSL_CERT_DIR)";
        throw new Problem.Unreachable(
                request.url(),
                "the server's certificate " + why,
                wrongHost ? Problem.Cause.WRONG_HOST : Problem.Cause.OTHER)
            .exception();
      }
    }
    if (failure instanceof UnknownHostException) {
      return new Reply.Failure("unknown host " + message, Problem.Cause.UNKNOWN_HOST, false, null);
    }
    return failure instanceof SocketTimeoutException
        ? new Reply.Failure("timed out", Problem.Cause.SILENT, false, null)
        : new Reply.Failure(message, Problem.Cause.OTHER, false, null);
  }
}
