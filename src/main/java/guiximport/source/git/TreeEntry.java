package guiximport.source.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;

/** A line of a Git tree. {@code rawName} holds one byte a character, as names need not be UTF-8. */
record TreeEntry(String rawName, int mode, ObjectId id) {
  static List<TreeEntry> list(ObjectReader reader, ObjectId tree) throws IOException {
    List<TreeEntry> entries = new ArrayList<>();
    for (CanonicalTreeParser parser = new CanonicalTreeParser(null, reader, tree);
        !parser.eof();
        parser.next(1)) {
      byte[] name = new byte[parser.getNameLength()];
      parser.getName(name, 0);
      entries.add(
          new TreeEntry(
              new String(name, ISO_8859_1), parser.getEntryRawMode(), parser.getEntryObjectId()));
    }
    return entries;
  }

  String name() {
    return new String(rawName.getBytes(ISO_8859_1), UTF_8);
  }

  boolean isDirectory() {
    return FileMode.TREE.equals(mode);
  }

  boolean isLink() {
    return FileMode.SYMLINK.equals(mode);
  }

  boolean isSubmodule() {
    return FileMode.GITLINK.equals(mode);
  }

  boolean isExecutable() {
    return (mode & 0100) != 0;
  }

  byte[] head(ObjectReader reader, int bytes) throws IOException {
    try (InputStream in = reader.open(id).openStream()) {
      return in.readNBytes(bytes);
    }
  }
}
