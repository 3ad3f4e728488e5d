package guiximport.net;

import guiximport.model.Problem;
import guiximport.text.Credentials;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stand-in for every upstream host: {@code https://HOST/PATH} is {@code MIRROR/HOST/PATH}. */
public sealed interface Mirror {
  static Mirror of(String location, Path workingDirectory) {
    if (location.matches("https?://.*")) {
      URI uri = Urls.parse(location);
      return new Server(
          Credentials.removed(uri.toString()).replaceFirst("/+$", ""),
          Urls.basicAuthorization(uri));
    }
    Path root = workingDirectory.resolve(location.replaceFirst("^file://", "")).normalize();
    if (!Files.isDirectory(root)) {
      throw new Problem.Usage(
              "expected a directory or an http(s) URL as the mirror, found '"
                  + Credentials.removed(location)
                  + "'",
              "")
          .exception();
    }
    return new Directory(root);
  }

  /** A mirror behind HTTP. The base has no credentials and no final slash. */
  record Server(String base, @Nullable String authorization) implements Mirror {
    URI locate(URI upstream) {
      return URI.create(
          base + "/" + upstream.toString().substring(upstream.getScheme().length() + 3));
    }

    /** The upstream address that a redirect from the mirror means. */
    URI redirected(URI from, URI location) {
      String target = locate(from).resolve(location).toString();
      return target.startsWith(base + "/")
          ? Urls.parse(from.getScheme() + "://" + target.substring(base.length() + 1))
          : from.resolve(location);
    }

    @Override
    public String toString() {
      return base;
    }
  }

  record Directory(Path root) implements Mirror {
    /** Where {@code HOST/PATH} would be, unless that is outside the mirror. */
    public Optional<Path> resolve(String location) {
      try {
        return Optional.of(root.resolve(location).normalize())
            .filter(path -> path.startsWith(root));
      } catch (InvalidPathException e) {
        return Optional.empty();
      }
    }

    Optional<Path> file(URI upstream) {
      String path = (upstream.getAuthority() + upstream.getPath()).replaceFirst("/+$", "");
      String query = upstream.getQuery() == null ? "" : "?" + upstream.getQuery();
      return Stream.of(path + query, path + "/" + query, path + "/index.html" + query)
          .flatMap(name -> resolve(name).stream())
          .filter(Files::isRegularFile)
          .findFirst();
    }
  }
}
