package guiximport.importer.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import guiximport.text.Credentials;
import guiximport.text.Table;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the address of a source archive as Guix would, and finds where to download it. */
public final class SourceUrls {
  /** A percent sign that starts no escape such as {@code %2B}. */
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

  /** A file whose name is a commit and an extension. */
  private static final Pattern NAMED_BY_COMMIT = Pattern.compile("\\p{XDigit}{40}\\..*");

  private static final String SCHEME = "mirror://";
  private static final List<Table.Row> MIRRORS = Table.rows(SourceUrls.class, "mirrors.tsv");
  private static final Pattern EXTENSION = Pattern.compile("\\.(tar(\\.\\w+)?|t[bgx]z2?|zip)$");
  private static final List<Pattern> GENERATED =
      Stream.of(
              "https?://(?:www\\.)?(github\\.com/[^/]+/[^/]+)/archive/(?:refs/(?:tags|heads)/)?(.+?)\\.(?:tar\\.gz|zip)",
              "https?://(github\\.com/[^/]+/[^/]+)/(?:tar|zip)ball/(.+)",
              "https?://([^/]+/.+?)/-/archive/(.+)/[^/]+",
              "https?://(codeberg\\.org/[^/]+/[^/]+|git\\.sr\\.ht/[^/]+/[^/]+)/archive/(.+?)\\.(?:tar\\.gz|zip)")
          .map(Pattern::compile)
          .toList();

  /** A tag, branch or commit of a repository. */
  public record Revision(String url, String ref) {}

  private SourceUrls() {}

  /** The address with {@code mirror://} where Guix has a mirror for it, as the linter demands. */
  public static String contracted(String url) {
    String address = url.replaceFirst("^(https?|ftp)://", "");
    for (Table.Row mirror : MIRRORS) {
      for (String base : mirror.words(1)) {
        if (address.startsWith(base)) {
          return SCHEME + mirror.cell(0) + "/" + address.substring(base.length());
        }
      }
    }
    return url;
  }

  /** Where to download from; empty for a mirror that Guix does not have. */
  public static Optional<String> expanded(String url) {
    return !url.startsWith(SCHEME)
        ? Optional.of(url)
        : MIRRORS.stream()
            .filter(mirror -> url.startsWith(SCHEME + mirror.cell(0) + "/"))
            .findFirst()
            .map(
                mirror ->
                    "https://"
                        + mirror.words(1).get(0)
                        + url.substring(SCHEME.length() + mirror.cell(0).length() + 1));
  }

  /**
   * A {@code url-fetch} source, with a file name if the address has none that names the package.
   */
  public static Source.Archive archive(String url, String version, Sha256 hash) {
    String address = contracted(Credentials.removed(url));
    String file = address.substring(address.lastIndexOf('/') + 1);
    Matcher extension = EXTENSION.matcher(file);
    Sexp fileName =
        (file.startsWith(version)
                    || file.startsWith("v" + version)
                    || NAMED_BY_COMMIT.matcher(file).matches())
                && extension.find()
            ? Source.versionedName(extension.group())
            : null;
    return new Source.Archive(address, Source.withVersion(address, version), hash, fileName);
  }

  /** What a forge makes an archive from on demand. The bytes of such an archive can change. */
  public static Optional<Revision> generatedFrom(String url) {
    return GENERATED.stream()
        .map(pattern -> pattern.matcher(url))
        .filter(match -> url.length() < 2000 && match.matches())
        .findFirst()
        .map(
            match ->
                new Revision(
                    "https://" + match.group(1),
                    URLDecoder.decode(
                        STRAY_PERCENT.matcher(match.group(2)).replaceAll("%25").replace("+", "%2B"),
                        UTF_8)));
  }
}
