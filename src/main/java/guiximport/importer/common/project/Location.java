package guiximport.importer.common.project;

import guiximport.model.Digest;
import guiximport.model.Problem;
import guiximport.net.Http;
import guiximport.source.LocalProject;
import guiximport.source.SourceProject;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * A source that a manifest gives for a dependency, in place of the registry. Nothing is fetched
 * until the project is asked for.
 *
 * @param place tells it from any other, and has no credentials
 * @param label the same as a definition's comment may show it
 * @param likelyName the last element of its address or path
 */
public record Location(
    String place, String label, String likelyName, Supplier<SourceProject> project) {
  /**
   * The start of {@code git@example.org:a/b}, {@code ssh://git@example.org/a/b} or {@code
   * git://example.org/a/b}.
   */
  private static final Pattern NOT_HTTP =
      Pattern.compile(
          "^(?:ssh://(?:[\\w.-]++@)?|[\\w.-]++@|git://)([\\w.-]++)(?::\\d++(?=/))?[:/]");

  /**
   * A directory of a repository, which Guix has to reach without SSH. The revision "" is the
   * default branch.
   */
  public static Location git(Git git, String address, String revision, String directory) {
    String url = overHttps(address);
    String inside = Projects.normalized(directory);
    String place =
        Credentials.removed(url)
            + (revision.isEmpty() ? "" : " at " + revision)
            + (inside.isEmpty() ? "" : " in " + inside);
    if (!url.matches("https?://.+")) {
      return unreadable(place, "it is no public repository");
    }
    return new Location(
        place,
        place,
        Projects.lastElement(inside.isEmpty() ? url : inside),
        () -> {
          Remote remote = git.require(url);
          return RepositoryProject.of(
              remote, named(remote, revision.isEmpty() ? "HEAD" : revision), inside);
        });
  }

  public static String overHttps(String address) {
    return NOT_HTTP.matcher(address.replaceFirst("^git\\+", "")).replaceFirst("https://$1/");
  }

  /** A commit that is a release is better known by its tag. */
  private static String named(Remote remote, String revision) {
    String commit = remote.require(revision).commit();
    return commit.equals(revision)
        ? remote.tagsAt(commit).stream()
            .filter(tag -> tag.matches("v?\\d[\\d.-]*"))
            .findFirst()
            .orElse(revision)
        : revision;
  }

  /** A path as a project's own files write it. */
  public static Location path(SourceProject base, String path) {
    String place =
        path.startsWith("/")
            ? path
            : base instanceof LocalProject
                ? "/" + Projects.normalized(base.place() + "/" + path)
                : base.place() + " at the path " + path;
    return new Location(
        place,
        path,
        Projects.lastElement(path),
        () ->
            Projects.at(base, path)
                .orElseThrow(
                    () ->
                        new Problem.Refused(
                                "expected it at "
                                    + path
                                    + " from "
                                    + base.place()
                                    + ", found nothing there",
                                "")
                            .exception()));
  }

  public static Location archive(Http http, String url, List<Digest> digests) {
    String place = Credentials.removed(url);
    return url.matches("https?://.+")
        ? new Location(place, place, "", () -> new ArchiveProject(http.download(url, digests), ""))
        : unreadable(place, "it is no web address");
  }

  /** One that can only be reported. The reason is a clause. */
  public static Location unreadable(String written, String reason) {
    String place = Credentials.removed(written);
    return new Location(
        place,
        place,
        "",
        () -> {
          throw new Problem.Refused(
                  "it comes from " + place + ", which cannot be imported: " + reason,
                  "import it from a copy of its source")
              .exception();
        });
  }
}
