package guiximport.source.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.text.Credentials;
import guiximport.text.VersionOrder;
import java.net.URLDecoder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A directory of a repository at one revision, as a forge's address or pip's {@code git+} form
 * names it.
 */
public record RepositoryProject(
    Remote remote, String revision, String directory, Optional<String> manifestName)
    implements SourceProject {
  /**
   * A forge's page of a tree or file, such as {@code https://example.org/ann/gear/tree/v1.0/py}.
   * The second group is REF/PATH.
   */
  private static final Pattern PAGE =
      Pattern.compile(
          "(https?://[^/]+/.+?)/(?:-/)?(?:tree|blob|src/(?:branch|tag|commit)|releases/tag|tags|commit)/(.+)");

  /** What ends an address without being part of the repository's. */
  private static final Pattern TRAILER = Pattern.compile("/*(?:[?#].*)?$");

  /**
   * With no revision in the address, the newest release is taken if there is one, and else the
   * default branch.
   */
  public static RepositoryProject at(Git git, String address) {
    String plain = TRAILER.matcher(address).replaceFirst("");
    Matcher page = PAGE.matcher(plain);
    Optional<Remote> whole = page.matches() ? git.open(page.group(1)) : Optional.empty();
    if (whole.isEmpty()) {
      Remote remote =
          git.open(plain)
              .orElseThrow(
                  () ->
                      new Problem.Refused(
                              "expected a Git repository or a registry's page at "
                                  + Credentials.removed(plain)
                                  + ", found neither",
                              "")
                          .exception());
      return new RepositoryProject(
          remote, newestRelease(remote).orElse("HEAD"), "", Optional.empty());
    }
    // A branch's name may have slashes too, so each split is tried. sourcehut puts "item" between
    // the two.
    List<String> parts =
        List.of(
            URLDecoder.decode(
                    page.group(2).replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
                    UTF_8)
                .split("/"));
    for (int length = 1; length <= parts.size(); length++) {
      String revision = String.join("/", parts.subList(0, length));
      if (whole.get().checkout(revision).isPresent()) {
        boolean item =
            plain.contains("sr.ht/") && length < parts.size() && parts.get(length).equals("item");
        return of(
            whole.get(),
            revision,
            String.join("/", parts.subList(length + (item ? 1 : 0), parts.size())));
      }
    }
    throw new Problem.Gone(whole.get().url() + " at " + parts.get(0)).exception();
  }

  /** The path is a directory or a manifest, and must be there. */
  public static RepositoryProject of(Remote remote, String revision, String path) {
    String plain =
        Stream.of(path.split("/"))
            .filter(part -> !part.isEmpty() && !part.equals("."))
            .collect(joining("/"));
    RepositoryProject project = new RepositoryProject(remote, revision, plain, Optional.empty());
    if (plain.isEmpty() || !project.tree(Selection.NONE).paths().isEmpty()) {
      return project;
    }
    String name = plain.substring(plain.lastIndexOf('/') + 1);
    RepositoryProject holder =
        new RepositoryProject(remote, revision, above(plain), Optional.of(name));
    if (!holder.tree(Selection.NONE).has(name)) {
      throw new Problem.Gone(project.place()).exception();
    }
    return holder;
  }

  /**
   * Only {@code 1.2} and {@code v1.2} count: other tags may be of other projects in the repository.
   */
  private static Optional<String> newestRelease(Remote remote) {
    return remote.tags().stream()
        .filter(Pattern.compile("v?\\d{1,4}(?:\\.\\d+)+").asMatchPredicate())
        .max(VersionOrder::compare);
  }

  private static String above(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  @Override
  public String place() {
    return remote.url() + " at " + revision + (directory.isEmpty() ? "" : ", in " + directory);
  }

  @Override
  public SourceTree tree(Selection selection) {
    return remote
        .require(revision)
        .tree(
            directory,
            selection.or(
                path -> manifestName.equals(Optional.of(path)) ? Limits.KEPT_FILE_BYTES : 0));
  }

  @Override
  public Optional<String> text(String file) {
    return tree(Selection.whole(Pattern.quote(file))).text(file);
  }

  @Override
  public Source source(String version) {
    return remote.source(revision, version);
  }

  @Override
  public Optional<SourceProject> parent() {
    return directory.isEmpty()
        ? Optional.empty()
        : Optional.of(new RepositoryProject(remote, revision, above(directory), Optional.empty()));
  }

  @Override
  public String pathFrom(SourceProject ancestor) {
    return directory.substring(
        Math.min(
            directory.length(),
            ancestor.directory().isEmpty() ? 0 : ancestor.directory().length() + 1));
  }

  @Override
  public Optional<String> taggedVersion() {
    return Tags.newest(
            remote.tags().contains(revision)
                ? List.of(revision)
                : remote.tagsAt(remote.require(revision).commit()).stream()
                    .filter(Tags.of(directory, remote.tags())::contains)
                    .toList())
        .or(
            () ->
                Tags.newest(
                    newestRelease(remote)
                        .filter(
                            tag ->
                                Tags.of(directory, remote.tags()).contains(tag)
                                    && remote.isLater(
                                        remote.require(revision), remote.require(tag)))
                        .stream()
                        .toList()));
  }

  @Override
  public Optional<String> repository() {
    return Optional.of(remote.url());
  }
}
