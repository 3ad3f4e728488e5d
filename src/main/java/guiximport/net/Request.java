package guiximport.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Limits;
import guiximport.model.Sha256;
import guiximport.text.Credentials;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What to ask of an upstream address.
 *
 * @param url never holds credentials, so it is safe to print and to store
 * @param authorization sent to this URL's own origin and nowhere else
 * @param body makes the request a POST
 * @param immutable whether the reply can be kept for good
 * @param readsNotFound whether the page that comes with a 404 counts as the reply
 */
public record Request(
    String url,
    Map<String, String> headers,
    @Nullable String authorization,
    @Nullable String body,
    boolean immutable,
    boolean readsNotFound,
    long maxBytes,
    @Nullable Tap tap) {
  /** A reply that may change, such as an index. */
  public static Request metadata(String url) {
    return of(url, false, Limits.METADATA_BYTES);
  }

  /** A released file, which never changes. */
  public static Request file(String url) {
    return of(url, true, Limits.DOWNLOAD_BYTES);
  }

  private static Request of(String url, boolean immutable, long maxBytes) {
    URI uri = Urls.parse(url);
    return new Request(
        Credentials.removed(uri.toString()),
        Map.of(),
        Urls.basicAuthorization(uri),
        null,
        immutable,
        false,
        maxBytes,
        null);
  }

  public Request header(String name, String value) {
    Map<String, String> more = new TreeMap<>(headers);
    more.put(name, value);
    return new Request(url, more, authorization, body, immutable, readsNotFound, maxBytes, tap);
  }

  public Request authorized(String value) {
    return new Request(url, headers, value, body, immutable, readsNotFound, maxBytes, tap);
  }

  public Request post(String content) {
    return new Request(
        url, headers, authorization, content, immutable, readsNotFound, maxBytes, tap);
  }

  public Request evenIfNotFound() {
    return new Request(url, headers, authorization, body, immutable, true, maxBytes, tap);
  }

  public Request tapped(@Nullable Tap listener) {
    return new Request(
        url, headers, authorization, body, immutable, readsNotFound, maxBytes, listener);
  }

  /** The same for requests that get the same reply. */
  String identity() {
    return url + "\n" + headers + "\n" + body;
  }

  /** The identity as a file's name. */
  String key() {
    return Sha256.of(identity().getBytes(UTF_8)).hex();
  }

  @Override
  public String toString() {
    return url;
  }
}
