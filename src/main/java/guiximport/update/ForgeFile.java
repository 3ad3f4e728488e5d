package guiximport.update;

import guiximport.importer.common.SourceUrls;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The repository that a file of a forge belongs to.
 *
 * @param tag as the address has it, or "" if it has none
 */
record ForgeFile(String repository, String tag) {
  /**
   * Such as {@code https://codeberg.org/ann/gear/releases/download/v1.0/gear.tar.gz}. The groups
   * are the repository and the tag.
   */
  private static final List<Pattern> ADDRESSES =
      Stream.of(
              "https?://([^/]+/[^/]+/[^/]+)/(?:releases|refs)/download/(.+)/[^/]+",
              "https?://([^/]+/.+?)/-/releases/([^/]+)/downloads/.+",
              "https?://([^/]+/[^/]+/[^/]+)/(?:archive|get)/(?:refs/tags/)?([^/]+?)(?:/[^/]+?)?\\.(?:tar\\.\\w+|zip)",
              "https?://(github\\.com/[^/]+/[^/]+)/raw/([^/]+)/.+",
              "https?://([^/]+/.+)/snapshot/()[^/]+")
          .map(Pattern::compile)
          .toList();

  private static final Pattern GITHUB_FILES =
      Pattern.compile(
          "https?://(?:raw\\.githubusercontent\\.com/([^/]+/[^/]+)/([^/]+)/.+|codeload\\.github\\.com/([^/]+/[^/]+)/[^/]+/(?:refs/tags/)?(.+))");

  static Optional<ForgeFile> of(String url) {
    Matcher github = GITHUB_FILES.matcher(url);
    if (github.matches()) {
      int first = github.group(1) != null ? 1 : 3;
      return Optional.of(
          new ForgeFile("https://github.com/" + github.group(first), github.group(first + 1)));
    }
    return ADDRESSES.stream()
        .map(pattern -> pattern.matcher(url))
        .filter(Matcher::matches)
        .findFirst()
        .map(
            match ->
                new ForgeFile(
                    "https://" + match.group(1),
                    match.group(2).replace("%2F", "/").replace("%2B", "+").replace("%40", "@")))
        .or(
            () ->
                SourceUrls.generatedFrom(url)
                    .map(revision -> new ForgeFile(revision.url(), revision.ref())));
  }
}
