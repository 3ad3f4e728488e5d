package guiximport.importer.go;

import guiximport.net.Http;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** What pkg.go.dev shows of a version. All is empty if it does not know it. */
record PkgSite(String version, String summary, List<String> licenses) {
  /** The end of {@code v1.0.0-20200101000000-291b8ec00000}. */
  private static final Pattern PSEUDO_TAIL =
      Pattern.compile("-(?:.*\\.)?\\d{14}-(\\p{XDigit}{7}).*");

  static final PkgSite NONE = new PkgSite("", "", List.of());

  static String address(String path) {
    return "https://pkg.go.dev/" + path;
  }

  /** The module's main page serves too, as long as it shows that version. */
  static Optional<PkgSite> fetch(Http http, String path, String version) {
    return http.text(address(path) + "@" + version)
        .map(PkgSite::parse)
        .or(() -> http.text(address(path)).map(PkgSite::parse).filter(page -> page.shows(version)));
  }

  /** The site shortens a pseudo-version to {@code v1.0.0-...-291b8ec}. */
  private boolean shows(String wanted) {
    return version.equals(wanted)
        || version.equals(PSEUDO_TAIL.matcher(wanted).replaceFirst("-...-$1"));
  }

  private static PkgSite parse(String html) {
    Document page = Jsoup.parse(html);
    return new PkgSite(
        page.select("[data-test-id=UnitHeader-version] > a")
            .attr("aria-label")
            .replaceFirst("^Version: ", ""),
        page.select(".Documentation-overview > p").eachText().stream()
            .findFirst()
            .orElse(page.select("meta[name=Description]").attr("content")),
        page.select("[data-test-id=UnitHeader-license]").eachText().stream()
            .flatMap(names -> Stream.of(names.split(",")))
            .toList());
  }
}
