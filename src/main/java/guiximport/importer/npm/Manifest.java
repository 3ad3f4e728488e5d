package guiximport.importer.npm;

import static java.util.Objects.requireNonNullElse;

import guiximport.model.Digest;
import guiximport.text.Data;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One version's package.json. The tarball's own comes first, since the build reads that; the
 * registry's fills its gaps.
 */
record Manifest(Data packed, Data listed) {
  /** The start of {@code git@example.org:a/b} or {@code git://example.org/a/b}. */
  private static final Pattern NOT_HTTPS =
      Pattern.compile("^(?:ssh://)?git@([^:/]+)[:/]|^git://([^/]+)/");

  private static final Pattern SHORTHAND =
      Pattern.compile("(?:(github|gitlab|bitbucket):)?([\\w.-]+/[\\w.-]+)");

  Data get(String... path) {
    return packed.get(path).isPresent() ? packed.get(path) : listed.get(path);
  }

  boolean isDeprecated() {
    return !listed.get("deprecated").text().isEmpty() || listed.get("deprecated").isTrue();
  }

  /** A table of dependencies: what is wanted of each name. */
  NavigableMap<String, String> table(String key) {
    NavigableMap<String, String> table = new TreeMap<>();
    get(key).fields().forEach((name, wanted) -> table.put(name, wanted.text()));
    return table;
  }

  boolean bundles(String name) {
    return Stream.of(get("bundleDependencies"), get("bundledDependencies"))
        .anyMatch(list -> list.isTrue() || list.texts().contains(name));
  }

  /** Whether npm would install it on x86_64 GNU/Linux. */
  boolean suitsPlatform() {
    return allows("os", "linux") && allows("cpu", "x64") && allows("libc", "glibc");
  }

  private boolean allows(String key, String ours) {
    List<String> list = get(key).texts();
    return !list.contains("!" + ours)
        && (list.contains(ours)
            || list.contains("any")
            || list.stream().allMatch(item -> item.startsWith("!")));
  }

  /** Old packages give an object, or a list of strings or of objects. */
  List<String> licenses() {
    Data stated = get("license").isPresent() ? get("license") : get("licenses");
    return (stated.items().isEmpty() ? List.of(stated) : stated.items())
        .stream()
            .map(item -> item.text() + item.get("type").text())
            .filter(text -> !text.startsWith("SEE LICENSE IN"))
            .toList();
  }

  /** The repository as a web address, or "". */
  String repository() {
    String written = get("repository").text() + get("repository", "url").text();
    Matcher shorthand = SHORTHAND.matcher(written);
    if (shorthand.matches()) {
      String forge = requireNonNullElse(shorthand.group(1), "github");
      return "https://"
          + forge
          + (forge.equals("bitbucket") ? ".org/" : ".com/")
          + shorthand.group(2);
    }
    return NOT_HTTPS
        .matcher(written.replaceFirst("^git\\+", ""))
        .replaceFirst("https://$1$2/")
        .replaceFirst("(\\.git)?(#.*)?$", "");
  }

  /** Every checksum that the registry publishes for the tarball. */
  List<Digest> digests() {
    return Stream.concat(
            integrity(listed.get("dist", "integrity")).stream(),
            Digest.ifGiven("SHA-1", listed.get("dist", "shasum").text()).stream())
        .toList();
  }

  /** Reads a field such as {@code sha512-BASE64}. */
  static List<Digest> integrity(Data field) {
    List<Digest> digests = new ArrayList<>();
    for (String entry : field.text().split("\\s+")) {
      String[] parts = entry.replaceFirst("\\?.*", "").split("-", 2);
      Optional<String> algorithm = Digest.algorithmNamed(parts[0]);
      if (parts.length == 2 && algorithm.isPresent()) {
        try {
          digests.add(
              new Digest(
                  algorithm.get(), HexFormat.of().formatHex(Base64.getDecoder().decode(parts[1]))));
        } catch (IllegalArgumentException e) {
          throw field.error("expected base64 in the field \"integrity\", found '" + entry + "'");
        }
      }
    }

    return digests;
  }
}
