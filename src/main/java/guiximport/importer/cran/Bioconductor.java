package guiximport.importer.cran;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Query;
import guiximport.model.Source;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.scheme.Sexp;
import guiximport.text.Lazy;
import guiximport.text.Memo;
import guiximport.text.SyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the current release of Bioconductor. */
final class Bioconductor {
  private static final String BASE = "https://bioconductor.org/";

  /** What {@code bioconductor-uri} falls back on unless it is told another release. */
  private static final String RELEASE_IN_GUIX = "3.22";

  /** The line {@code release_version: "3.22"}. */
  private static final Pattern RELEASE = Pattern.compile("(?m)^release_version: *\"?(\\d+\\.\\d+)");

  private static final List<String> REPOSITORIES =
      List.of("bioc", "data/annotation", "data/experiment");

  private final Http http;
  private final Lazy<Optional<String>> release;
  private final Memo<String, Map<String, Dcf.Stanza>> indexes = new Memo<>();

  Bioconductor(Http http) {
    this.http = http;
    this.release =
        new Lazy<>(
            () ->
                http.text(BASE + "config.yaml")
                    .map(RELEASE::matcher)
                    .filter(Matcher::find)
                    .map(match -> match.group(1)));
  }

  Optional<Tarball> find(Query query) {
    for (String repository : REPOSITORIES) {
      Dcf.Stanza entry =
          indexes
              .get(repository, () -> index(repository))
              .get(query.name().toLowerCase(Locale.ROOT));
      if (entry != null) {
        return Optional.of(
            choose(
                query,
                repository,
                SyntaxException.in(
                    directory(repository) + "PACKAGES", () -> Description.of(entry))));
      }
    }
    return Optional.empty();
  }

  private Tarball choose(Query query, String repository, Description current) {
    String name = current.name();
    String page = BASE + "packages/" + name;
    String version = requireNonNullElse(query.version(), current.version());
    if (!query.constraint().allows(version)) {
      throw query.noSuchVersion(List.of(current.version()));
    }
    if (version.equals(current.version())) {
      String url = directory(repository) + Tarball.fileName(name, version);
      return new Tarball(
          name,
          version,
          uri(name, repository),
          page,
          () -> http.download(url, List.of()),
          current.dependencies(),
          List.of());
    }
    // Versions that were replaced within a release are kept where bioconductor-uri does not look.
    String url = directory(repository) + "Archive/" + name + "/" + Tarball.fileName(name, version);
    Download file =
        http.get(Request.file(url))
            .orElseThrow(() -> query.noSuchVersion(List.of(current.version())));
    return new Tarball(
        name, version, Source.withVersion(url, version), page, () -> file, List.of(), List.of());
  }

  private Sexp uri(String name, String repository) {
    List<Sexp> arguments = new ArrayList<>(List.of(Sexp.text(name), Sexp.symbol("version")));
    Optional<String> other = release.get().filter(number -> !number.equals(RELEASE_IN_GUIX));
    if (other.isPresent() || !repository.equals("bioc")) {
      arguments.add(Sexp.quote(Sexp.symbol(repository.replace("data/", ""))));
    }
    other.ifPresent(number -> arguments.add(Sexp.text(number)));
    return Sexp.call("bioconductor-uri", arguments);
  }

  private Map<String, Dcf.Stanza> index(String repository) {
    Map<String, Dcf.Stanza> index = new HashMap<>();
    http.parse(
            Request.metadata(directory(repository) + "PACKAGES"), reply -> Dcf.parse(reply.text()))
        .orElse(List.of())
        .forEach(entry -> index.put(entry.get("Package").toLowerCase(Locale.ROOT), entry));
    return index;
  }

  private String directory(String repository) {
    return BASE
        + "packages/"
        + release.get().orElse("release")
        + "/"
        + repository
        + "/src/contrib/";
  }
}
