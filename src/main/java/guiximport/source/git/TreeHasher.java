package guiximport.source.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.model.Limits;
import guiximport.source.Nar;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;

/** Writes a Git tree as the archive of its checkout. */
record TreeHasher(Nar nar, ObjectReader reader, Submodules submodules, Budget budget) {
  void directory(ObjectId tree, String prefix, Attributes inherited, int depth) throws IOException {
    List<TreeEntry> entries = TreeEntry.list(reader, tree);
    Attributes attributes = attributes(entries, prefix, inherited);
    SortedMap<byte[], Nar.Node> nodes = Nar.entries();
    for (TreeEntry entry : entries) {
      budget.entry(depth);
      nodes.put(
          entry.rawName().getBytes(ISO_8859_1),
          () -> node(entry, prefix + entry.name(), attributes, depth));
    }
    nar.directory(nodes);
  }

  private Attributes attributes(List<TreeEntry> entries, String prefix, Attributes inherited)
      throws IOException {
    for (TreeEntry entry : entries) {
      if (entry.rawName().equals(".gitattributes")
          && FileMode.TYPE_FILE == (entry.mode() & FileMode.TYPE_MASK)) {
        return inherited.with(
            prefix, new String(entry.head(reader, Limits.KEPT_FILE_BYTES), UTF_8));
      }
    }
    return inherited;
  }

  private void node(TreeEntry entry, String path, Attributes attributes, int depth)
      throws IOException {
    if (entry.isDirectory()) {
      directory(entry.id(), path + "/", attributes, depth + 1);
    } else if (entry.isLink()) {
      nar.symlink(entry.head(reader, 4096));
    } else if (entry.isSubmodule()) {
      Optional<Checkout> checkout = submodules.checkout(path, entry.id().name());
      if (checkout.isPresent()) {
        checkout.get().write(nar, true, depth + 1);
      } else {
        nar.directory(Nar.entries());
      }
    } else {
      file(entry, new Smudge(attributes.of(path)));
    }
  }

  private void file(TreeEntry entry, Smudge smudge) throws IOException {
    ObjectLoader blob = reader.open(entry.id());
    budget.content(blob.getSize());
    if (smudge.changesNothing()) {
      nar.file(entry.isExecutable(), blob.getSize(), blob::copyTo);
    } else {
      byte[] content = smudge.apply(blob.getCachedBytes(Integer.MAX_VALUE), entry.id().name());
      nar.file(entry.isExecutable(), content.length, out -> out.write(content));
    }
  }
}
