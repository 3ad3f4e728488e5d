package guiximport.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.ImportException;
import guiximport.model.Problem;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks and escapes addresses. */
public final class Urls {

  private Urls() {}

  /** Escapes text that is to be one segment of a path, so that it cannot reach another path. */
  public static String segment(String text) {
    if (text.equals(".") || text.equals("..")) {
      throw new Problem.Refused("'" + text + "' is not a valid name", "").exception();
    }
    return escape(text, "-._~+!");
  }

  /** Escapes each segment of a path. */
  public static String path(String text) {
    return Stream.of(text.split("/", -1)).map(Urls::segment).collect(joining("/"));
  }

  /** Parses an HTTP or HTTPS address, escaping what a browser would and dropping the fragment. */
  static URI parse(String url) {
    try {
      int fragment = url.indexOf('#');
      URI uri =
          new URI(
              escape(
                  fragment < 0 ? url.strip() : url.substring(0, fragment),
                  "-._~:/?[]@!$&'()*+,;=%"));
      if (uri.getHost() != null
          && ("https".equals(uri.getScheme()) || "http".equals(uri.getScheme()))) {
        return uri;
      }
    } catch (URISyntaxException e) {
      throw refusal(url);
    }
    throw refusal(url);
  }

  private static ImportException refusal(String url) {
    return new Problem.Refused(
            "expected an http or https address, found '"
                + url.replaceFirst("(^|://).*@", "$1")
                + "'",
            "")
        .exception();
  }

  static @Nullable String basicAuthorization(URI uri) {
    String user = uri.getUserInfo();
    return user == null
        ? null
        : "Basic "
            + Base64.getEncoder()
                .encodeToString((user.contains(":") ? user : user + ":").getBytes(UTF_8));
  }

  static String origin(URI uri) {
    return uri.getScheme() + "://" + uri.getHost() + (uri.getPort() < 0 ? "" : ":" + uri.getPort());
  }

  private static String escape(String text, String kept) {
    StringBuilder out = new StringBuilder();
    for (byte b : text.getBytes(UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || kept.indexOf(b) >= 0)) {
        out.append((char) b);
      } else {
        out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return out.toString();
  }
}
