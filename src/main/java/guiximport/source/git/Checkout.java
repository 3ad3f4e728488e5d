package guiximport.source.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Sha256;
import guiximport.model.SourceTree;
import guiximport.source.Nar;
import guiximport.source.Selection;
import guiximport.source.TreeBuilder;
import guiximport.text.Memo;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;

/** One commit's files, as {@code git checkout} would write them. */
public final class Checkout {
  private final Git git;
  private final String url;
  private final Supplier<Repository> objects;
  private final String commit;
  private final ObjectId root;
  private final Instant time;
  private final Memo<Boolean, Sha256> hashes = new Memo<>();

  Checkout(
      Git git,
      String url,
      Supplier<Repository> objects,
      String commit,
      ObjectId root,
      Instant time) {
    this.git = git;
    this.url = url;
    this.objects = objects;
    this.commit = commit;
    this.root = root;
    this.time = time;
  }

  /** The commit's full identifier. */
  public String commit() {
    return commit;
  }

  public Instant time() {
    return time;
  }

  /** The hash that {@code git-fetch} checks, with each submodule an empty directory. */
  public Sha256 hash() {
    return hash(false);
  }

  /** With {@code recursive}, submodules are fetched to any depth. */
  public Sha256 hash(boolean recursive) {
    return hashes.get(
        recursive,
        () -> {
          Nar nar = new Nar();
          write(nar, recursive, 0);
          return nar.hash();
        });
  }

  /** The files, less those of submodules. */
  public SourceTree tree(Selection selection) {
    return tree("", selection);
  }

  /**
   * The files of one directory. The selection sees paths relative to it, and its own licence files
   * and README are kept.
   */
  public SourceTree tree(String directory, Selection selection) {
    TreeBuilder builder = new TreeBuilder(url);
    try (ObjectReader reader = objects.get().newObjectReader()) {
      Optional<ObjectId> start = Optional.of(root);
      for (String name : directory.isEmpty() ? new String[0] : directory.split("/")) {
        start =
            start.isEmpty()
                ? start
                : TreeEntry.list(reader, start.get()).stream()
                    .filter(entry -> entry.isDirectory() && entry.name().equals(name))
                    .map(TreeEntry::id)
                    .findFirst();
      }
      if (start.isPresent()) {
        collect(reader, start.get(), "", selection, builder, new Budget(url), 0);
      }
    } catch (IOException e) {
      throw Packs.damaged(url, e);
    }
    return builder.build();
  }

  private static void collect(
      ObjectReader reader,
      ObjectId tree,
      String prefix,
      Selection selection,
      TreeBuilder builder,
      Budget budget,
      int depth)
      throws IOException {
    for (TreeEntry entry : TreeEntry.list(reader, tree)) {
      String path = prefix + entry.name();
      budget.entry(depth);
      if (entry.isDirectory()) {
        collect(reader, entry.id(), path + "/", selection, builder, budget, depth + 1);
      } else if (entry.isLink()) {
        builder.link(path, new String(entry.head(reader, 4096), UTF_8));
      } else if (!entry.isSubmodule()) {
        builder.file(path, TreeBuilder.wanted(selection, path), bytes -> entry.head(reader, bytes));
      }
    }
  }

  void write(Nar nar, boolean recursive, int depth) {
    try (ObjectReader reader = objects.get().newObjectReader()) {
      Submodules submodules = recursive ? Submodules.of(git, url, reader, root) : Submodules.NONE;
      new TreeHasher(nar, reader, submodules, new Budget(url))
          .directory(root, "", Attributes.NONE, depth);
    } catch (IOException e) {
      throw Packs.damaged(url, e);
    }
  }
}
