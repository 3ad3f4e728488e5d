package guiximport.importer.luanti;

import guiximport.text.Data;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A release on ContentDB.
 *
 * @param commit "" for a zip that its author made
 * @param zip the address of its archive
 */
record Upload(String id, String version, String commit, String zip) {
  /** A number or date within a title, such as the {@code 1.2} of {@code Release v1.2}. */
  private static final Pattern VERSION =
      Pattern.compile("(?<![\\w.])[vV]?(\\d++[.-]\\d[a-zA-Z\\d.-]*(?<![.-])|(?<=^|^[vV])\\d++$)");

  /** Releases may be called anything, and one that is not called by a version gets its date. */
  static Upload of(Data release) {
    String version =
        Stream.of("name", "title")
            .flatMap(field -> VERSION.matcher(release.get(field).text().strip()).results())
            .map(match -> match.group(1))
            .findFirst()
            .orElseGet(() -> release.required("release_date").replaceFirst("T.*", ""));
    String zip = release.get("url").text();
    return new Upload(
        release.get("id").text(),
        version,
        release.get("commit").text(),
        zip.startsWith("/") ? ContentDb.SITE + zip : zip);
  }
}
