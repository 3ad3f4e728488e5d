package guiximport.source.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.text.Credentials;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;

/** Finds the checkout that belongs at a submodule's path. */
interface Submodules {
  Submodules NONE = (path, commit) -> Optional.empty();

  Optional<Checkout> checkout(String path, String commit);

  /** The submodules that a tree's {@code .gitmodules} lists. */
  static Submodules of(Git git, String parentUrl, ObjectReader reader, ObjectId root)
      throws IOException {
    Config config = new Config();
    for (TreeEntry entry : TreeEntry.list(reader, root)) {
      if (entry.rawName().equals(".gitmodules")) {
        try {
          config.fromText(new String(entry.head(reader, Limits.KEPT_FILE_BYTES), UTF_8));
        } catch (ConfigInvalidException e) {
          throw new Problem.Malformed(".gitmodules in " + parentUrl, String.valueOf(e.getMessage()))
              .exception();
        }
      }
    }
    return (path, commit) ->
        config.getSubsections("submodule").stream()
            .filter(
                name ->
                    path.equals(config.getString("submodule", name, "path"))
                        && !"none".equals(config.getString("submodule", name, "update")))
            .findFirst()
            .map(
                name ->
                    absolute(
                        parentUrl,
                        requireNonNullElse(config.getString("submodule", name, "url"), "")))
            .map(
                url ->
                    git.open(url)
                        .flatMap(remote -> remote.checkout(commit))
                        .orElseThrow(
                            () ->
                                new Problem.Gone(Credentials.removed(url) + " at " + commit)
                                    .exception()));
  }

  private static String absolute(String parentUrl, String url) {
    return url.startsWith("./") || url.startsWith("../") ? climb(parentUrl, url) : url;
  }

  private static String climb(String base, String relative) {
    String url = base;
    for (String part : relative.split("/")) {
      url =
          part.equals("..")
              ? url.substring(0, Math.max(0, url.lastIndexOf('/')))
              : part.equals(".") ? url : url + "/" + part;
    }
    return url;
  }
}
