package guiximport.source.git;

import guiximport.model.Limits;
import guiximport.model.Problem;

/** Stops the walk of a tree that refers to the same subtrees so often that it has no end. */
final class Budget {
  private final String url;
  private int entries;
  private long bytes;

  Budget(String url) {
    this.url = url;
  }

  void entry(int depth) {
    if (++entries > Limits.ENTRIES) {
      throw new Problem.TooLarge(url, Limits.ENTRIES + " files").exception();
    }
    if (depth > Limits.TREE_DEPTH) {
      throw new Problem.TooLarge(url, Limits.TREE_DEPTH + " levels of directories").exception();
    }
  }

  void content(long size) {
    bytes += size;
    if (bytes > Limits.UNPACKED_BYTES) {
      throw Limits.exceeded("the content of " + url, Limits.UNPACKED_BYTES);
    }
  }
}
