package guiximport.importer.cran;

import guiximport.importer.Context;
import guiximport.importer.Query;
import guiximport.model.ImportException;
import guiximport.model.Note;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks Bioconductor: first the release that Guix is on, whose packages are made for each other. */
final class Bioconductor {
  private static final String BASE = "https://bioconductor.org/";

  /** The release that we last knew Guix to be on. */
  private static final String USUAL_RELEASE = "3.22";

  /** The site's name for the current release, whatever its number. */
  private static final String CURRENT = "release";

  /** The line {@code release_version: "3.22"}. */
  private static final Pattern RELEASE =
      Pattern.compile("(?m)^release_version: *\"?(\\d{1,2}\\.\\d{1,2})");

  /** Captures the {@code 3.22} of {@code 3.22.0}. */
  private static final Pattern SERIES = Pattern.compile("^(\\d{1,2}\\.\\d{1,2})(?:\\.|$)");

  private static final String SOFTWARE = "bioc";
  private static final List<String> REPOSITORIES =
      List.of(SOFTWARE, "data/annotation", "data/experiment");

  /** One repository of one release. */
  private record Place(String release, String repository) {
    String directory() {
      return BASE + "packages/" + release + "/" + repository + "/src/contrib/";
    }
  }

  private record Listed(Place place, Description description) {}

  private final Http http;
  private final Lazy<String> inGuix;
  private final Lazy<String> current;
  private final Memo<Place, Map<String, Dcf.Stanza>> indexes = new Memo<>();

  Bioconductor(Context context) {
    this.http = context.http();
    // BiocVersion has the number of the release that it is part of.
    this.inGuix =
        new Lazy<>(
            () ->
                context
                    .catalog()
                    .find("r-biocversion")
                    .flatMap(entry -> captured(SERIES, entry.version()))
                    .orElse(USUAL_RELEASE));
    this.current = new Lazy<>(() -> currentRelease(context.warnings()));
  }

  private String currentRelease(Consumer<String> warnings) {
    try {
      return http.text(BASE + "config.yaml")
          .flatMap(text -> captured(RELEASE, text))
          .orElse(CURRENT);
    } catch (ImportException e) {
      warnings.accept(
          "going on without the number of Bioconductor's current release, as its config.yaml cannot be had");
      return CURRENT;
    }
  }

  private static Optional<String> captured(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
  }

  Optional<Tarball> find(Query query) {
    Optional<Listed> usual = listed(inGuix.get(), query.name());
    if (usual.filter(found -> fits(query, found)).isPresent()) {
      return usual.map(this::tarball);
    }
    Optional<Listed> newer = listed(current.get(), query.name());
    if (newer.filter(found -> fits(query, found)).isPresent()) {
      return newer.map(this::tarball);
    }
    List<String> known =
        Stream.concat(usual.stream(), newer.stream())
            .map(found -> found.description().version())
            .distinct()
            .toList();
    return usual
        .or(() -> newer)
        .map(
            found ->
                Optional.ofNullable(query.version())
                    .flatMap(
                        version ->
                            seek(found.description().name(), version, found.place().repository()))
                    .orElseThrow(() -> query.noSuchVersion(known)));
  }

  /** A version of a software package that has since been dropped. */
  Optional<Tarball> findRemoved(Query query) {
    return Optional.ofNullable(query.version())
        .flatMap(version -> seek(query.name(), version, SOFTWARE));
  }

  private static boolean fits(Query query, Listed listed) {
    String version = listed.description().version();
    return query.version() == null
        ? query.constraint().allows(version)
        : version.equals(query.version());
  }

  private Optional<Listed> listed(String release, String name) {
    for (String repository : REPOSITORIES) {
      Place place = new Place(release, repository);
      Dcf.Stanza entry = indexes.get(place, () -> index(place)).get(name.toLowerCase(Locale.ROOT));
      if (entry != null) {
        return Optional.of(
            new Listed(
                place,
                SyntaxException.in(place.directory() + "PACKAGES", () -> Description.of(entry))));
      }
    }
    return Optional.empty();
  }

  private Tarball tarball(Listed listed) {
    Description entry = listed.description();
    String url = listed.place().directory() + Tarball.fileName(entry.name(), entry.version());
    return new Tarball(
        entry.name(),
        entry.version(),
        uri(entry.name(), listed.place()),
        page(entry.name()),
        unpacking -> unpacking.download(http, url, List.of()),
        entry.dependencies(),
        notes(listed.place()));
  }

  private Optional<Tarball> seek(String name, String version, String repository) {
    String file = Tarball.fileName(name, version);
    for (String release : releases()) {
      Place place = new Place(release, repository);
      // Versions that were replaced within a release are kept where bioconductor-uri does not look.
      String archived = place.directory() + "Archive/" + name + "/" + file;
      for (String url : List.of(place.directory() + file, archived)) {
        Optional<Download> download = http.get(Request.file(url));
        if (download.isPresent()) {
          return Optional.of(
              new Tarball(
                  name,
                  version,
                  url.equals(archived) ? Source.withVersion(url, version) : uri(name, place),
                  page(name),
                  unused -> download.get(),
                  List.of(),
                  notes(place)));
        }
      }
    }
    return Optional.empty();
  }

  /** Guix's release, then the others from the current one back to the start of Guix's series. */
  private List<String> releases() {
    Set<String> releases = new LinkedHashSet<>(List.of(inGuix.get(), current.get()));
    for (String last : List.of(current.get(), inGuix.get())) {
      int dot = last.indexOf('.');
      for (int minor = dot < 0 ? -1 : Integer.parseInt(last.substring(dot + 1));
          minor >= 0;
          minor--) {
        releases.add(last.substring(0, dot + 1) + minor);
      }
    }
    return List.copyOf(releases);
  }

  private boolean isKnownToDiffer(Place place) {
    return !place.release().equals(inGuix.get()) && !place.release().equals(CURRENT);
  }

  private List<Note> notes(Place place) {
    if (isKnownToDiffer(place)) {
      return List.of(
          new Note.Warning(
              "comes from Bioconductor " + place.release() + ", but Guix is on " + inGuix.get(),
              ""));
    }
    return place.release().equals(CURRENT)
        ? List.of(
            new Note.Evidence(
                "source",
                "from the current release, as Bioconductor " + inGuix.get() + " does not list it"))
        : List.of();
  }

  private static String page(String name) {
    return BASE + "packages/" + name;
  }

  private Sexp uri(String name, Place place) {
    List<Sexp> arguments = new ArrayList<>(List.of(Sexp.text(name), Sexp.symbol("version")));
    if (isKnownToDiffer(place) || !place.repository().equals(SOFTWARE)) {
      arguments.add(Sexp.quote(Sexp.symbol(place.repository().replace("data/", ""))));
    }
    if (isKnownToDiffer(place)) {
      arguments.add(Sexp.text(place.release()));
    }
    return Sexp.call("bioconductor-uri", arguments);
  }

  private Map<String, Dcf.Stanza> index(Place place) {
    Map<String, Dcf.Stanza> index = new HashMap<>();
    http.parse(Request.metadata(place.directory() + "PACKAGES"), reply -> Dcf.parse(reply.text()))
        .orElse(List.of())
        .forEach(entry -> index.put(entry.get("Package").toLowerCase(Locale.ROOT), entry));
    return index;
  }
}
