package guiximport.importer.go;

import static java.util.stream.Collectors.joining;

import guiximport.net.Download;
import guiximport.net.Http;
import guiximport.net.Request;
import guiximport.text.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;

/** Finds the repository behind an import path, as the go command does. */
record Repositories(Http http) {

  /** A repository on a known forge, such as {@code github.com/a/b}. */
  private static final Pattern FORGE =
      Pattern.compile(
          Table.rows(Repositories.class, "forges.tsv").stream()
              .map(row -> row.cell(0))
              .collect(joining("|", "(?:", ")(?=/|$)")));

  /** A path that names its version control, such as {@code example.org/a.git}. */
  private static final Pattern SUFFIX =
      Pattern.compile("([^/]+/.+?)\\.(git|hg|svn|bzr|fossil)(?=/|$)");

  /** The root of the repository, if the path is on a forge that we know. */
  static Optional<String> forgeRoot(String path) {
    Matcher forge = FORGE.matcher(path);
    return forge.lookingAt() ? Optional.of(forge.group()) : Optional.empty();
  }

  /** The paths that could be the module of a package, longest first. */
  static List<String> possibleModules(String path) {
    List<String> prefixes = ModulePaths.isRemote(path) ? ModulePaths.prefixes(path) : List.of();
    int root = forgeRoot(path).map(String::length).orElse(0);
    // The first major version is no substitute for a later one.
    int shortest =
        prefixes.stream()
            .filter(prefix -> prefix.length() >= root && ModulePaths.major(prefix).isPresent())
            .mapToInt(String::length)
            .min()
            .orElse(root);
    return prefixes.stream().filter(prefix -> prefix.length() >= shortest).toList();
  }

  Optional<Repository> find(String path) {
    Optional<String> root = forgeRoot(path);
    if (root.isPresent()) {
      return Optional.of(Repository.of("git", "https://" + root.get(), root.get(), "", path));
    }
    Matcher suffix = SUFFIX.matcher(path);
    if (suffix.lookingAt()) {
      return Optional.of(
          Repository.of(suffix.group(2), "https://" + suffix.group(), suffix.group(), "", path));
    }
    for (String prefix : ModulePaths.prefixes(path)) {
      Optional<Repository> found =
          http.get(Request.metadata("https://" + prefix + "?go-get=1").evenIfNotFound())
              .map(Download::text)
              .flatMap(page -> inPage(page, path));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * The best {@code go-import} tag for a path. Its words are a prefix, a VCS, a URL and perhaps a
   * directory.
   */
  static Optional<Repository> inPage(String html, String path) {
    return Jsoup.parse(html).select("meta[name=go-import]").stream()
        .map(tag -> List.of(tag.attr("content").strip().split("\\s+")))
        .filter(
            words ->
                (words.size() == 3 || words.size() == 4)
                    && ModulePaths.contains(words.get(0), path)
                    && !words.get(1).equals("mod"))
        .max(Comparator.comparing(words -> words.get(0).length()))
        .map(
            words ->
                Repository.of(
                    words.get(1),
                    words.get(2),
                    words.get(0),
                    words.size() == 4 ? words.get(3) : "",
                    path));
  }
}
