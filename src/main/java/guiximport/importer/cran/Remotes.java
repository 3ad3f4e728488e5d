package guiximport.importer.cran;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.importer.common.project.Location;
import guiximport.importer.common.project.OwnSources;
import guiximport.source.SourceProject;
import guiximport.source.git.RepositoryProject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Remotes field, in which a package under development says where its dependencies are.
 */
record Remotes(Context context, SourceProject project) {
  /**
   * An entry such as {@code gear=github::ann/gear@v1}: the package's name, the kind of source, and
   * the rest.
   */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?:([A-Za-z][\\w.]*+)=)?(?:(\\w++)(?:@([\\w.-]++))?::)?(.+)", Pattern.DOTALL);

  /** A place on a forge, such as {@code ann/gear/pkg@v1} or {@code ann/gear#12}. */
  private static final Pattern ON_FORGE =
      Pattern.compile(
          "(?:https://github\\.com/)?([\\w.-]++/[\\w.-]++)(?:/([^@#]*+))?(?:@(.+)|#(\\d++))?");

  /** A repository and perhaps a revision, as in {@code https://example.org/a@v1}. */
  static final Pattern REPOSITORY = Pattern.compile("(\\w+://[^/]+/[^@]+|git@[^@]+)(?:@(.+))?");

  private static final Map<String, String> FORGES =
      Map.of("github", "github.com", "gitlab", "gitlab.com", "bitbucket", "bitbucket.org");

  /** The kinds that mean the usual repositories. */
  private static final Set<String> USUAL = Set.of("cran", "bioc", "standard", "any");

  List<OwnSources.Pin> of(Description description) {
    List<String> named =
        Stream.of("Depends", "Imports", "LinkingTo", "Suggests")
            .flatMap(field -> description.packages(field).stream())
            .map(Description.Requirement::name)
            .toList();
    List<OwnSources.Pin> pins = new ArrayList<>();
    for (String written : description.fields().get("Remotes").split(",", -1)) {
      Matcher entry = ENTRY.matcher(written.replaceAll("\\s", ""));
      if (entry.matches() && !USUAL.contains(requireNonNullElse(entry.group(2), ""))) {
        Location location =
            location(
                requireNonNullElse(entry.group(2), "github"),
                entry.group(3),
                entry.group(4).replaceFirst("\\?.*", ""));
        String name =
            entry.group(1) != null
                ? entry.group(1)
                : OwnSources.unnamed(location, "", named, source -> Description.in(source).name())
                    .name();
        pins.add(new OwnSources.Pin(name, location, "DESCRIPTION", !named.contains(name)));
      }
    }
    return pins;
  }

  private Location location(String kind, @Nullable String host, String rest) {
    Matcher place = ON_FORGE.matcher(rest);
    Matcher repository = REPOSITORY.matcher(rest);
    if (FORGES.containsKey(kind) && place.matches()) {
      String url = "https://" + requireNonNullElse(host, FORGES.get(kind)) + "/" + place.group(1);
      String directory = requireNonNullElse(place.group(2), "").replaceFirst("^-/", "");
      String revision =
          place.group(4) != null
              ? "refs/pull/" + place.group(4) + "/head"
              : requireNonNullElse(place.group(3), "");
      Location location = Location.git(context.git(), url, revision, directory);
      return !revision.equals("*release")
          ? location
          : new Location(
              location.place(),
              location.label(),
              location.likelyName(),
              () ->
                  Location.git(
                          context.git(),
                          url,
                          RepositoryProject.at(context.git(), url).revision(),
                          directory)
                      .project()
                      .get());
    }
    return switch (kind) {
      case "git", "xgit" ->
          repository.matches()
              ? Location.git(
                  context.git(),
                  repository.group(1),
                  requireNonNullElse(repository.group(2), ""),
                  "")
              : Location.unreadable(rest, "it is no public repository");
      case "url" -> Location.archive(context.http(), rest, List.of());
      case "local" -> Location.path(project, rest);
      default -> Location.unreadable(kind + "::" + rest, "that kind of source is not supported");
    };
  }
}
