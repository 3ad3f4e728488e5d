package guiximport.importer.cran;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.Digest;
import guiximport.text.Data;
import guiximport.text.Json;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packages of an renv.lock. */
record RenvLock(List<Locked> packages) {
  /**
   * CRAN and its mirrors, by name or address, such as {@code RSPM} or {@code
   * https://cloud.r-project.org}.
   */
  private static final Pattern CRAN =
      Pattern.compile(
          "(?i)|RSPM|PPM|P3M|.*(?:\\bcran\\b|r-project\\.org|packagemanager\\.(?:posit|rstudio)\\.com?|p3m\\.dev).*");

  /** The fields of DESCRIPTION that renv's hash covers, in its order. */
  private static final List<String> HASHED =
      List.of(
          "Author",
          "Depends",
          "Description",
          "Imports",
          "LinkingTo",
          "Maintainer",
          "Package",
          "Suggests",
          "Title",
          "Version");

  /**
   * {@code repository} is the address of the repository that the entry names, or else that name.
   */
  record Locked(String name, String version, String repository, Data entry) {
    String field(String key) {
      return entry.get(key).text();
    }

    String source() {
      return field("Source").toLowerCase(Locale.ROOT);
    }

    boolean isOnBioconductor() {
      return source().equals("bioconductor")
          || field("Repository").toLowerCase(Locale.ROOT).startsWith("bioc");
    }

    boolean isOnCran() {
      return source().matches("|repository|cran|standard")
          && (CRAN.matcher(field("Repository")).matches() || CRAN.matcher(repository).matches());
    }
  }

  static RenvLock parse(String text) {
    Data file = Json.parse(text);
    if (!(file.get("Packages") instanceof Data.Mapping)) {
      throw file.error(
          "expected an renv.lock with an object \"Packages\", found "
              + file.get("Packages").describe());
    }
    Map<String, String> repositories = new HashMap<>();
    file.get("R", "Repositories")
        .items()
        .forEach(item -> repositories.put(item.get("Name").text(), item.get("URL").text()));
    return new RenvLock(
        file.get("Packages").fields().entrySet().stream()
            .map(
                field -> {
                  Data entry = field.getValue();
                  String repository = entry.get("Repository").text();
                  return new Locked(
                      field.getKey(),
                      entry.required("Version"),
                      repositories.getOrDefault(repository, repository),
                      entry);
                })
            .toList());
  }

  /**
   * Whether renv would record this Hash for a package. It covers the metadata only, with or without
   * a newline.
   */
  static boolean hasHash(Description description, String hash) {
    String fields =
        HASHED.stream()
            .filter(key -> !description.fields().get(key).isEmpty())
            .map(key -> key + ":" + description.fields().get(key))
            .collect(joining())
            .replaceAll("\\s", "");
    return Stream.of(fields + "\n", fields)
        .map(text -> HexFormat.of().formatHex(Digest.hasher("MD5").digest(text.getBytes(UTF_8))))
        .anyMatch(hash::equals);
  }
}
