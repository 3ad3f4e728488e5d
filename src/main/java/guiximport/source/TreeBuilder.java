package guiximport.source;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.ProjectFiles;
import guiximport.model.SourceTree;
import guiximport.text.Decoding;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects a {@link SourceTree} within our limits. */
public final class TreeBuilder {
  private static final int NOTICE_BYTES = 128 << 10;

  /** Reads the start of a file. */
  public interface Content {
    byte[] read(int maxBytes) throws IOException;
  }

  private final String name;
  private final NavigableSet<String> paths = new TreeSet<>();
  private final NavigableMap<String, String> texts = new TreeMap<>();
  private final Map<String, String> links = new TreeMap<>();
  private long kept;
  private long pathBytes;
  private int entries;

  /** The name is that of the whole source, for errors. */
  public TreeBuilder(String name) {
    this.name = name;
  }

  /** How much of a file to keep, the files that are always kept included. */
  public static int wanted(Selection selection, String path) {
    return Math.max(
        selection.bytes(path),
        ProjectFiles.isLicense(path) || ProjectFiles.isReadme(path) ? NOTICE_BYTES : 0);
  }

  public void file(String path, int wanted, Content content) throws IOException {
    if (++entries > Limits.ENTRIES) {
      throw new Problem.TooLarge(name, Limits.ENTRIES + " files").exception();
    }
    pathBytes += path.length();
    if (pathBytes > Limits.PATH_BYTES) {
      throw Limits.exceeded("the list of files in " + name, Limits.PATH_BYTES);
    }
    paths.add(path);
    if (wanted > 0) {
      byte[] bytes = content.read(wanted);
      if (bytes.length >= Limits.KEPT_FILE_BYTES) {
        throw Limits.exceeded(path + " in " + name, Limits.KEPT_FILE_BYTES);
      }
      kept += bytes.length;
      if (kept > Limits.KEPT_BYTES) {
        throw Limits.exceeded("the text to read in " + name, Limits.KEPT_BYTES);
      }
      texts.put(path, Decoding.lenient(bytes.length == wanted ? wholeLines(bytes) : bytes));
    }
  }

  /** A symbolic link has the text of its target, if that is in the tree and was kept. */
  public void link(String path, String target) throws IOException {
    file(path, 0, unused -> new byte[0]);
    Deque<String> parts = new ArrayDeque<>(List.of(path.split("/")));
    parts.pollLast();
    for (String part : target.split("/")) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    links.put(path, String.join("/", parts));
  }

  public SourceTree build() {
    links.forEach(
        (path, target) -> {
          if (texts.containsKey(target)) {
            texts.put(path, texts.get(target));
          }
        });
    return new SourceTree(paths, texts);
  }

  /** A cut in the middle of a character would make UTF-8 look like another encoding. */
  private static byte[] wholeLines(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end == 0 ? bytes : Arrays.copyOf(bytes, end);
  }
}
