package guiximport.importer.gnu;

import guiximport.text.VersionOrder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The releases of one package that a server's directory listing shows. */
final class Listing {
  /** Where the letters of {@code 2.9a} start. */
  private static final Pattern FIRST_LETTER = Pattern.compile("[-.]?[a-z]");

  private static final Pattern LINK =
      Pattern.compile("(?i)href=[\"']?(?:[^\"'<>\\s?]{0,300}/)?([^\"'<>\\s/?]{1,200}/?)[\"'>\\s]");
  private static final List<String> BEST_FIRST =
      List.of(
          ".tar.xz", ".tar.bz2", ".tbz2", ".tar.gz", ".tgz", ".tar.lz", ".tar.zst", ".tar.Z", "/");
  private static final String VERSION =
      "(\\d[\\d.]*(?<!\\.)(?:[a-z]|[-.]?(?:rc|pre|alpha|beta|p|pl)[-.]?\\d*|-\\d+)?)";

  /** What may stand between name and version, as in {@code freefont-src-2012}. */
  private static final String BEFORE_VERSION = "[-_](?:(?:src|sources?|release)[-_])?v?";

  /** The end of {@code gnubg-release-1.08-sources}. */
  private static final String AFTER_VERSION = "(?:[-_.](?:src|sources?))?";

  /** The start of a directory such as {@code rel5.18/} or {@code v1.3.0/}. */
  private static final String DIRECTORY_MARK = "(?:v|rel|release|version)[-_]?";

  private static final Pattern PRE_RELEASE = Pattern.compile("rc|pre|alpha|beta");

  /** An archive, or with a final slash a directory that should hold one. */
  record Item(String version, String url) {
    boolean isDirectory() {
      return url.endsWith("/");
    }

    boolean isPreRelease() {
      return PRE_RELEASE.matcher(version).find();
    }
  }

  private Listing() {}

  /** The best item of each version, newest first. {@code directory} ends in a slash. */
  static List<Item> parse(String html, String directory, String name) {
    Set<String> links = new LinkedHashSet<>();
    LINK.matcher(html).results().forEach(link -> links.add(link.group(1)));
    List<Item> items = items(links, directory, "(?:gnu-?)?" + Pattern.quote(name));
    // Only for want of its own name, since a library beside a program is another package.
    return items.isEmpty()
        ? items(links, directory, "(?:lib)?" + Pattern.quote(name) + "\\d?")
        : items;
  }

  private static List<Item> items(Set<String> links, String directory, String namePattern) {
    String prefix = "(?i:" + namePattern + BEFORE_VERSION + ")";
    Map<String, Item> best = new HashMap<>();
    for (String ending : BEST_FIRST) {
      Pattern pattern =
          Pattern.compile(
              ending.equals("/")
                  ? "(?:" + prefix + "|" + DIRECTORY_MARK + ")?" + VERSION + "/"
                  : prefix + VERSION + AFTER_VERSION + Pattern.quote(ending));
      links.stream()
          .map(pattern::matcher)
          .filter(Matcher::matches)
          .forEach(
              match ->
                  best.putIfAbsent(
                      match.group(1), new Item(match.group(1), directory + match.group())));
    }
    return best.values().stream()
        .sorted(
            Comparator.comparing(Listing::comparable, VersionOrder::compare)
                .thenComparing(Item::version)
                .reversed())
        .toList();
  }

  /** In GNU's use, 1.2a and 1.2p1 come after 1.2. */
  private static String comparable(Item item) {
    return item.isPreRelease()
        ? item.version()
        : FIRST_LETTER.matcher(item.version()).replaceFirst(".0.0.1$0");
  }
}
