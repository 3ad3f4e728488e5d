package guiximport.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;

/** A Git repository in memory, whose commits have the same identifiers in every run. */
public final class GitFixture {
  private static final PersonIdent AUTHOR =
      new PersonIdent(
          "Fixture", "fixture@example.org", Instant.parse("2024-01-02T03:04:05Z"), ZoneOffset.UTC);

  final InMemoryRepository repository = new InMemoryRepository(new DfsRepositoryDescription());
  boolean version2 = true;

  private final String branch;
  private ObjectId tip;

  public GitFixture() {
    this("main");
  }

  /** The branch is the one that HEAD names. */
  public GitFixture(String branch) {
    this.branch = "refs/heads/" + branch;
  }

  /** Commits a tree of exactly these files. */
  public GitFixture commit(Map<String, String> files) {
    try (ObjectInserter inserter = repository.newObjectInserter()) {
      DirCache index = DirCache.newInCore();
      DirCacheBuilder builder = index.builder();
      for (Map.Entry<String, String> file : files.entrySet()) {
        DirCacheEntry entry = new DirCacheEntry(file.getKey());
        entry.setFileMode(FileMode.REGULAR_FILE);
        entry.setObjectId(inserter.insert(Constants.OBJ_BLOB, file.getValue().getBytes(UTF_8)));
        builder.add(entry);
      }
      builder.finish();
      CommitBuilder commit = new CommitBuilder();
      commit.setTreeId(index.writeTree(inserter));
      commit.setParentIds(tip == null ? List.of() : List.of(tip));
      commit.setAuthor(AUTHOR);
      commit.setCommitter(AUTHOR);
      tip = inserter.insert(commit);
      inserter.flush();
      point(branch);
      repository.updateRef(Constants.HEAD).link(branch);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Tags the last commit. */
  public GitFixture tag(String name) {
    return point("refs/tags/" + name);
  }

  /** Starts a branch at the last commit, which later commits leave behind. */
  public GitFixture branch(String name) {
    return point("refs/heads/" + name);
  }

  /** Makes the server speak protocol 0, and hand out only what it lists. */
  public GitFixture oldProtocol() {
    version2 = false;
    return this;
  }

  /** The last commit's identifier. */
  public String head() {
    return tip.name();
  }

  private GitFixture point(String name) {
    try {
      RefUpdate update = repository.updateRef(name);
      update.setNewObjectId(tip);
      update.forceUpdate();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
