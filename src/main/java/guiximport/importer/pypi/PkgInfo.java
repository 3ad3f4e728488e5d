package guiximport.importer.pypi;

import guiximport.text.VersionOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Parses PKG-INFO and a wheel's METADATA, which are in the format of mail headers. */
final class PkgInfo {
  /** What starts each further line of a header: eight spaces, or seven and {@code |}. */
  private static final Pattern CONTINUATION = Pattern.compile("\n {1,8}\\|?");

  /** The end of a line that no indented one continues, as before {@code Version: 1.0}. */
  private static final Pattern HEADER_BREAK = Pattern.compile("\n(?![ \t])");

  private final Map<String, List<String>> headers = new HashMap<>();

  private PkgInfo() {}

  /** Only a wheel's metadata, or an sdist's from version 2.2, can be trusted to need nothing. */
  static Metadata parse(String text, boolean wheel) {
    PkgInfo info = new PkgInfo();
    int end = text.indexOf("\n\n");
    for (String header : HEADER_BREAK.split((end < 0 ? text : text.substring(0, end)))) {
      String[] parts = header.split(":", 2);
      if (parts.length == 2) {
        info.headers
            .computeIfAbsent(parts[0].toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
            .add(CONTINUATION.matcher(parts[1]).replaceAll("\n").strip());
      }
    }
    Map<String, String> urls = new LinkedHashMap<>();
    info.all("project-url").stream()
        .map(link -> link.split(",", 2))
        .filter(parts -> parts.length == 2)
        .forEach(parts -> urls.put(parts[0], parts[1]));
    boolean settled =
        wheel
            || !info.all("requires-dist").isEmpty()
            || (VersionOrder.compare(info.one("metadata-version"), "2.2") >= 0
                && info.all("dynamic").stream().noneMatch("requires-dist"::equalsIgnoreCase));
    String body = end < 0 ? "" : text.substring(end + 2);
    return new Metadata(
        info.one("name"),
        info.one("version"),
        info.one("summary"),
        body.isBlank() ? info.one("description") : body,
        info.one("description-content-type"),
        info.one("license-expression"),
        info.one("license"),
        info.all("classifier"),
        info.all("keywords"),
        Metadata.links(info.one("home-page"), urls),
        info.one("requires-python"),
        settled ? Pep508.parseAll(info.all("requires-dist")) : null);
  }

  private List<String> all(String name) {
    return headers.getOrDefault(name, List.of());
  }

  private String one(String name) {
    return all(name).isEmpty() ? "" : all(name).get(0);
  }
}
