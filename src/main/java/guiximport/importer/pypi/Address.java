package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.project.Projects;
import guiximport.model.Digest;
import guiximport.text.Data;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a project lies, in pip's spelling. The tables of other tools are translated into it. */
sealed interface Address {
  /** Such as {@code git+ssh://git@example.org/gear@v1.0}, without its fragment. */
  Pattern GIT = Pattern.compile("(?:git\\+(https?|ssh|git)|git)://([^/]++)/([^@]++)(?:@(.+))?");

  /** How Hatch and PDM name the project's directory, as in <code>{root:uri}/../cog</code>. */
  Pattern ROOT = Pattern.compile("^(?:file:/*)?(?:\\{root(?::\\w+)*}|\\$\\{PROJECT_ROOT})");

  /** A repository as SSH takes it, such as {@code git@example.org:ann/gear.git}. */
  Pattern SCP = Pattern.compile("^(git\\+)?([\\w.-]+@[\\w.-]+):");

  record Repository(String url, String revision, String directory) implements Address {}

  record Archive(String url, List<Digest> digests, String directory) implements Address {}

  /** A directory or an archive, relative to whatever names it. */
  record Local(String path, List<Digest> digests) implements Address {}

  /** The kind is a phrase such as "a wheel". */
  record Unreadable(String kind) implements Address {}

  static Address parse(String written) {
    String plain = SCP.matcher(written.split("#", 2)[0]).replaceFirst("git+ssh://$2/");
    String directory = Projects.normalized(parameter(written, "subdirectory"));
    List<Digest> digests =
        Hashes.parse(
            Stream.of("sha256", "sha384", "sha512", "sha1", "md5")
                .map(name -> name + ":" + parameter(written, name))
                .toList());
    Matcher git = GIT.matcher(plain);
    if (git.matches()) {
      // Guix fetches without a login, so an SSH address is asked over HTTPS.
      String scheme = requireNonNullElse(git.group(1), "git");
      String host =
          scheme.equals("ssh")
              ? git.group(2).replaceFirst(".*@", "").replaceFirst(":\\d+$", "")
              : git.group(2);
      return new Repository(
          (scheme.equals("http") ? "http://" : "https://") + host + "/" + git.group(3),
          decoded(requireNonNullElse(git.group(4), "HEAD")),
          directory);
    }
    if (plain.split("\\?", 2)[0].endsWith(".whl")) {
      return new Unreadable("a wheel");
    }
    if (plain.startsWith("http://") || plain.startsWith("https://")) {
      return new Archive(plain, digests, directory);
    }
    String path = ROOT.matcher(plain).replaceFirst(".");
    path =
        path.startsWith("file:") ? decoded(path.replaceFirst("^file:(//(localhost)?)?", "")) : path;
    return path.contains("://") || path.startsWith("git+")
        ? new Unreadable("an address of the kind " + path.split(":", 2)[0])
        : new Local(directory.isEmpty() ? path : path + "/" + directory, digests);
  }

  /** A value in the query or the fragment, or "". */
  static String parameter(String url, String key) {
    return Stream.of(url.split("[?#&]"))
        .skip(1)
        .filter(part -> part.startsWith(key + "="))
        .map(part -> decoded(part.substring(key.length() + 1)))
        .findFirst()
        .orElse("");
  }

  /** The address in a table of uv, Poetry or Pipenv; empty if it leads to an index. */
  static Optional<String> inTable(Data table) {
    String directory = table.get("subdirectory").text();
    Optional<String> repository =
        Stream.of("git", "hg", "svn", "bzr")
            .filter(kind -> table.get(kind).isPresent())
            .findFirst();
    if (repository.isPresent()) {
      String revision =
          Stream.of("rev", "ref", "tag", "branch")
              .flatMap(key -> table.get(key).texts().stream())
              .findFirst()
              .orElse("");
      return Optional.of(
          ofRepository(repository.get(), table.get(repository.get()).text(), revision, directory));
    }
    return Stream.of("url", "file", "path")
        .flatMap(key -> table.get(key).texts().stream())
        .findFirst()
        .map(place -> ofFile(place, directory));
  }

  static String ofRepository(String kind, String url, String revision, String directory) {
    String address = url.startsWith(kind + "+") ? url : kind + "+" + url;
    return with(address + (revision.isEmpty() ? "" : "@" + revision), "subdirectory", directory);
  }

  /** {@code place} is a URL or a path. */
  static String ofFile(String place, String directory) {
    boolean isUrl = place.contains("://") || place.startsWith("file:");
    return with(
        isUrl ? place : "file:" + place.replace("%", "%25").replace(" ", "%20").replace("#", "%23"),
        "subdirectory",
        directory);
  }

  static String with(String address, String key, String value) {
    return value.isEmpty()
        ? address
        : address + (address.contains("#") ? "&" : "#") + key + "=" + value.replace(" ", "%20");
  }

  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
  }
}
