package guiximport.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a project lives, in a form that is the same for every spelling of an address: {@code
 * github.com/ann/gear}.
 */
public record Site(String location) {
  private static final Pattern ADDRESS =
      Pattern.compile("(?:git\\+)?[a-z]+://(?:[^/@]*@)?(?:www\\.)?([^/:?#]+)(?::\\d+)?([^?#]*).*");

  /** On these hosts, two names after the host make a project, and the rest is a page of it. */
  private static final Set<String> FORGES =
      Set.of("github.com", "codeberg.org", "bitbucket.org", "git.sr.ht", "sr.ht", "gitlab.com");

  /** What ends an address without changing it, such as {@code .git} or {@code /index.html}. */
  private static final Pattern ENDING = Pattern.compile("(?:\\.git|/index\\.html?|/-/.*)?/*$");

  /** Empty for what is no address, or is a forge's own page or an account's. */
  public static Optional<Site> of(String url) {
    Matcher address = ADDRESS.matcher(url.strip().toLowerCase(Locale.ROOT));
    if (!address.matches()) {
      return Optional.empty();
    }
    String host = address.group(1);
    List<String> names =
        Stream.of(address.group(2).split("/")).filter(name -> !name.isEmpty()).toList();
    if (FORGES.contains(host) && names.size() < 2) {
      return Optional.empty();
    }
    // GitLab's groups nest, so there only "/-/" ends a project's name.
    List<String> kept =
        FORGES.contains(host) && !host.equals("gitlab.com") ? names.subList(0, 2) : names;
    return Optional.of(
        new Site(ENDING.matcher(host + "/" + String.join("/", kept)).replaceFirst("")));
  }

  /** Whether one lies within the other. */
  public boolean overlaps(Site other) {
    return (location + "/").startsWith(other.location + "/")
        || (other.location + "/").startsWith(location + "/");
  }

  public boolean isOnForge() {
    return FORGES.contains(location.split("/")[0]);
  }

  public String lastName() {
    return location.substring(location.lastIndexOf('/') + 1);
  }
}
