package guiximport.importer.cran;

import guiximport.importer.Query;
import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.net.Tap;
import guiximport.scheme.Sexp;
import guiximport.text.VersionOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks CRAN. */
record CranSite(Http http) {
  private static final String BASE = "https://cran.r-project.org/";

  /** Empty if CRAN does not list the package now. */
  Optional<Tarball> find(Query query) {
    return current(query.name())
        .map(
            current -> {
              boolean fits =
                  query.version() == null
                      ? query.constraint().allows(current.version())
                      : current.version().equals(query.version());
              return fits
                  ? tarball(current.name(), current.version(), current.dependencies(), List.of())
                  : archived(query, List.of(current.version()), List.of()).orElseThrow();
            });
  }

  /** A package of which only the archive is left. */
  Optional<Tarball> findRemoved(Query query) {
    return archived(
        query,
        List.of(),
        List.of(new Note.Warning("CRAN no longer lists it, so it comes from CRAN's archive", "")));
  }

  private Optional<Description> current(String name) {
    String directory = BASE + "web/packages/" + name + "/";
    return http.parse(
            Request.metadata(directory + "DESCRIPTION"), reply -> Description.parse(reply.text()))
        .or(
            () ->
                http.parse(
                        Request.metadata(directory + "index.html"),
                        reply -> CranPage.parse(name, reply.text()))
                    .flatMap(page -> page));
  }

  private Optional<Tarball> archived(Query query, List<String> current, List<Note> notes) {
    String name = query.name();
    String exact = query.version();
    if (exact != null && file(name, exact, null).isPresent()) {
      return Optional.of(tarball(name, exact, List.of(), notes));
    }
    List<String> known = new ArrayList<>(current);
    http.text(BASE + "src/contrib/Archive/" + name + "/")
        .ifPresent(listing -> known.addAll(CranPage.archivedVersions(name, listing)));
    if (known.isEmpty()) {
      return Optional.empty();
    }
    String version =
        known.stream()
            .filter(other -> exact == null && query.constraint().allows(other))
            .max(VersionOrder::compare)
            .orElseThrow(() -> query.noSuchVersion(known));
    return Optional.of(tarball(name, version, List.of(), notes));
  }

  private Tarball tarball(
      String name, String version, List<Dependency> foreseen, List<Note> notes) {
    return new Tarball(
        name,
        version,
        Sexp.call("cran-uri", Sexp.text(name), Sexp.symbol("version")),
        BASE + "package=" + name,
        unpacking ->
            file(name, version, unpacking)
                .orElseThrow(
                    () ->
                        new Problem.Gone(BASE + "src/contrib/" + Tarball.fileName(name, version))
                            .exception()),
        foreseen,
        notes);
  }

  /** The two places that {@code cran-uri} tries. */
  private Optional<Download> file(String name, String version, @Nullable Tap tap) {
    String file = Tarball.fileName(name, version);
    return http.get(Request.file(BASE + "src/contrib/" + file).tapped(tap))
        .or(
            () ->
                http.get(
                    Request.file(BASE + "src/contrib/Archive/" + name + "/" + file).tapped(tap)));
  }
}
