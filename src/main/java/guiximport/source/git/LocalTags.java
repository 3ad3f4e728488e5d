package guiximport.source.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** Reads the tags of a checkout on the user's machine, without running {@code git}. */
public final class LocalTags {
  private LocalTags() {}

  /**
   * The version of the nearest tag that HEAD descends from. Empty if there is none, or the
   * repository cannot be read.
   */
  public static Optional<String> version(Path top, String directory) {
    Isolation.install();
    try (Repository repository =
            new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true).build();
        RevWalk walk = new RevWalk(repository)) {
      Map<ObjectId, List<String>> tags = new HashMap<>();
      for (Ref tag : repository.getRefDatabase().getRefsByPrefix(Constants.R_TAGS)) {
        tags.computeIfAbsent(
                walk.peel(walk.parseAny(tag.getObjectId())).copy(), unused -> new ArrayList<>())
            .add(tag.getName().substring(Constants.R_TAGS.length()));
      }
      Set<String> own = Tags.of(directory, tags.values().stream().flatMap(List::stream).toList());
      ObjectId head = repository.resolve(Constants.HEAD);
      if (head != null && !own.isEmpty()) {
        walk.markStart(walk.parseCommit(head));
        for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
          Optional<String> version =
              Tags.newest(
                  tags.getOrDefault(commit, List.of()).stream().filter(own::contains).toList());
          if (version.isPresent()) {
            return version;
          }
        }
      }
    } catch (IOException unreadable) {
      // The caller says that the version is unknown.
    }
    return Optional.empty();
  }
}
