package guiximport.importer.npm;

import guiximport.model.Digest;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Urls;
import guiximport.text.Credentials;
import java.util.List;
import java.util.Optional;

/** The user's npm registries. */
final class Registry {
  // The abbreviated listing is a fraction of the size; the rest is read from the tarball.
  private static final String ACCEPT =
      "application/vnd.npm.install-v1+json; q=1.0, application/json; q=0.8, */*";

  private final Http http;
  private final Configuration configuration;

  Registry(Http http, Configuration configuration) {
    this.http = http;
    this.configuration = configuration;
  }

  String addressFor(String name) {
    return Credentials.removed(configuration.registry(name));
  }

  Optional<Listing> listing(String name) {
    Request request =
        authorized(
                name,
                Request.metadata(
                    configuration.registry(name)
                        + "/"
                        + Urls.segment(name).replaceFirst("^%40", "@")))
            .header("Accept", ACCEPT);
    // No package's name starts with an underscore, so this skips no dependency.
    return http.json(request, key -> key.startsWith("_") || key.equals("devDependencies"))
        .map(reply -> Listing.of(request.url(), reply))
        .filter(listing -> !listing.versions().isEmpty());
  }

  /** The version that npm would install for a dependency, if there is one. */
  Optional<Manifest> resolve(Specifier specifier) {
    return listing(specifier.name().published())
        .flatMap(listing -> listing.choose(specifier.wanted()).map(listing::manifest));
  }

  Download tarball(String name, String url, List<Digest> digests) {
    Request request = authorized(name, Request.file(url));
    return http.download(request, digests)
        .orElseThrow(() -> new Problem.Gone(request.url()).exception());
  }

  /**
   * A password in the registry's address is for all below that address. Nothing goes from HTTPS to
   * HTTP.
   */
  private Request authorized(String name, Request request) {
    Request base = Request.metadata(configuration.registry(name) + "/");
    if (base.url().startsWith("https:") && !request.url().startsWith("https:")) {
      return request;
    }
    return configuration.authorize(
        base.authorization() != null && request.url().startsWith(base.url())
            ? request.authorized(base.authorization())
            : request);
  }
}
