package guiximport.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** Reads tar and zip archives as streams. Nothing is ever unpacked onto the disk. */
public final class Archives {
  /** Sees an archive's members in turn. */
  public interface Visitor {
    void file(String path, InputStream content) throws IOException;

    default void link(String path, String target) throws IOException {}
  }

  private Archives() {}

  /** The archive as a tree, without the one directory that holds everything, if there is one. */
  public static SourceTree tree(Download download, Selection selection) {
    return tree(download.file(), download.url(), selection);
  }

  public static SourceTree tree(Path file, String name, Selection selection) {
    TreeBuilder builder = new TreeBuilder(name);
    visit(file, name, collector(builder, atOrBelowTop(selection)));
    return withoutTop(builder.build());
  }

  static SourceTree tarTree(InputStream tar, String name, Selection selection) throws IOException {
    TreeBuilder builder = new TreeBuilder(name);
    visitTar(tar, name, collector(builder, atOrBelowTop(selection)));
    return withoutTop(builder.build());
  }

  /** Whether one directory holds everything is known only at the end. */
  private static Selection atOrBelowTop(Selection selection) {
    return path ->
        Math.max(
            TreeBuilder.wanted(selection, path),
            TreeBuilder.wanted(selection, path.substring(path.indexOf('/') + 1)));
  }

  private static SourceTree withoutTop(SourceTree tree) {
    String top = tree.paths().isEmpty() ? "" : tree.paths().first().split("/")[0];
    return tree.paths().stream().allMatch(path -> path.startsWith(top + "/"))
        ? tree.under(top)
        : tree;
  }

  /** A tar archive inside another, with its paths as they are. */
  public static SourceTree innerTree(InputStream tar, String name, Selection selection)
      throws IOException {
    TreeBuilder builder = new TreeBuilder(name);
    visitTar(tar, name, collector(builder, path -> TreeBuilder.wanted(selection, path)));
    return builder.build();
  }

  private static Visitor collector(TreeBuilder builder, Selection selection) {
    return new Visitor() {
      @Override
      public void file(String path, InputStream content) throws IOException {
        builder.file(path, selection.bytes(path), content::readNBytes);
      }

      @Override
      public void link(String path, String target) throws IOException {
        builder.link(path, target);
      }
    };
  }

  /** Visits an archive of any supported kind, which is told from its first bytes. */
  public static void visit(Path file, String name, Visitor visitor) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 14)) {
      if (Decompression.startsWith(in, "PK\003\004")) {
        visitZip(file, name, visitor);
      } else {
        visitTar(in, name, visitor);
      }
    } catch (FileSystemException e) {
      throw Problem.ofFile(file, e).exception();
    } catch (IOException | IllegalArgumentException e) {
      throw new Problem.Malformed(
              name,
              "expected a tar or zip archive, found something else or a damaged one ("
                  + requireNonNullElse(e.getMessage(), "it ends early")
                  + ")")
          .exception();
    }
  }

  private static void visitTar(InputStream packed, String name, Visitor visitor)
      throws IOException {
    try (InputStream unpacked = Decompression.open(packed, name);
        TarArchiveInputStream tar = new TarArchiveInputStream(unpacked, "UTF-8")) {
      InputStream member = Decompression.unclosable(tar);
      int entries = 0;
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        String path = memberPath(entry.getName(), name, ++entries);
        if (entry.getRealSize() > Limits.UNPACKED_BYTES) {
          throw Limits.exceeded("the content of " + name, Limits.UNPACKED_BYTES);
        }
        if (path.isEmpty() || entry.isDirectory()) {
          continue;
        }
        if (entry.isSymbolicLink()) {
          visitor.link(path, entry.getLinkName());
        } else {
          visitor.file(path, member);
        }
      }
      if (entries == 0) {
        throw new IOException("it has no files");
      }
    }
  }

  private static void visitZip(Path file, String name, Visitor visitor) throws IOException {
    // Names flagged as UTF-8 are read as such; this charset only keeps the others from failing.
    try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      int entries = 0;
      for (Iterator<? extends ZipEntry> all = zip.entries().asIterator(); all.hasNext(); ) {
        ZipEntry entry = all.next();
        String path = memberPath(entry.getName(), name, ++entries);
        if (!entry.isDirectory() && !path.isEmpty()) {
          try (InputStream content = zip.getInputStream(entry)) {
            visitor.file(path, content);
          }
        }
      }
    }
  }

  /** The plain form of a member's name, or "" for the litter that macOS adds. */
  private static String memberPath(String raw, String archive, int number) {
    if (number > Limits.ENTRIES) {
      throw new Problem.TooLarge(archive, Limits.ENTRIES + " files").exception();
    }
    int start = 0;
    while (raw.startsWith("./", start) || raw.startsWith("/", start)) {
      start++;
    }
    String path = raw.substring(start);
    return path.startsWith("._") || path.contains("/._") || path.startsWith("__MACOSX/")
        ? ""
        : path;
  }
}
