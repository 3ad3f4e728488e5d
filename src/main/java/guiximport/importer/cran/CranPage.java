package guiximport.importer.cran;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads CRAN's web pages. */
final class CranPage {
  private CranPage() {}

  /** What a package's page shows of its DESCRIPTION. The page of a removed one has no version. */
  static Optional<Description> parse(String name, String html) {
    Document page = Jsoup.parse(html);
    Map<String, String> fields = new HashMap<>();
    for (Element row : page.select("tr")) {
      if (row.childrenSize() == 2) {
        fields.putIfAbsent(
            row.child(0).text().replace(":", "").toLowerCase(Locale.ROOT),
            row.child(1).text().replace("≥", ">=").replace("≤", "<="));
      }
    }
    fields.put("package", name);
    return fields.containsKey("version")
        ? Optional.of(Description.of(new Dcf.Stanza(fields, Map.of())))
        : Optional.empty();
  }

  /** The versions in the listing of a package's directory of the archive. */
  static List<String> archivedVersions(String name, String html) {
    return Pattern.compile("\\b" + Pattern.quote(name) + "_(\\d[\\d.-]{0,40})\\.tar\\.gz")
        .matcher(html)
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }
}
