package guiximport.importer.npm;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.importer.common.Semver;
import guiximport.importer.common.SemverRange;
import guiximport.importer.common.project.Location;
import guiximport.model.Digest;
import guiximport.model.Problem;
import guiximport.source.SourceProject;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the ways in which npm names a source other than a registry. */
record Locations(Context context) {
  /** A repository on a forge, such as {@code github:ann/gear} or just {@code ann/gear}. */
  private static final Pattern SHORTHAND =
      Pattern.compile("(?:(github|gitlab|bitbucket):)?(\\w[\\w.-]*+/[\\w.-]++)");

  /** Any other repository, such as {@code git+https://example.org/gear}. */
  private static final Pattern REPOSITORY =
      Pattern.compile("git[+:@].*|.*://.*\\.git|https?://(?:github|gitlab)\\.com/[^/]++/[^/]++");

  /** A path, such as {@code file:../gear} or {@code ./gear}. */
  private static final Pattern PATH =
      Pattern.compile("(?:file|link|portal):(?://)?(.*)|(?:workspace:)?(\\.{0,2}/.*)");

  /**
   * A path starts from the base. A published package has none, since it is far from its author's
   * files.
   */
  Location of(String written, Optional<SourceProject> base, List<Digest> digests) {
    Matcher path = PATH.matcher(written);
    if (path.matches()) {
      return base.map(
              project -> Location.path(project, requireNonNullElse(path.group(1), path.group(2))))
          .orElseGet(() -> Location.unreadable(written, "that is a path on its author's machine"));
    }
    String[] parts = written.split("#", 2);
    Matcher shorthand = SHORTHAND.matcher(parts[0]);
    if (shorthand.matches() || REPOSITORY.matcher(parts[0]).matches()) {
      String forge = shorthand.matches() ? requireNonNullElse(shorthand.group(1), "github") : "";
      String url =
          forge.isEmpty()
              ? parts[0]
              : "https://"
                  + forge
                  + (forge.equals("bitbucket") ? ".org/" : ".com/")
                  + shorthand.group(2);
      return repository(url, parts.length == 1 ? "" : parts[1]);
    }
    return Location.archive(context.http(), written, digests);
  }

  /** The fragment holds a revision or {@code semver:RANGE}, and perhaps {@code path:DIRECTORY}. */
  private Location repository(String url, String fragment) {
    List<String> items = List.of(fragment.split("::|&"));
    String directory =
        items.stream()
            .filter(item -> item.startsWith("path:"))
            .map(item -> item.substring("path:".length()))
            .findFirst()
            .orElse("");
    String revision =
        items.stream().filter(item -> !item.startsWith("path:")).findFirst().orElse("");
    Location plain = Location.git(context.git(), url, revision, directory);
    if (!revision.startsWith("semver:")) {
      return plain;
    }
    return new Location(
        plain.place(),
        plain.label(),
        plain.likelyName(),
        () -> {
          Optional<SemverRange> range = Specifier.range(revision.substring("semver:".length()));
          String tag =
              Semver.newest(
                      context.git().require(Location.overHttps(url)).tags().stream()
                          .filter(
                              name ->
                                  Semver.parse(name)
                                      .flatMap(
                                          version ->
                                              range.filter(wanted -> wanted.contains(version)))
                                      .isPresent())
                          .toList())
                  .orElseThrow(() -> new Problem.Gone(plain.place()).exception());
          return Location.git(context.git(), url, tag, directory).project().get();
        });
  }
}
