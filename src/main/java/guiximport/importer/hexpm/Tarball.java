package guiximport.importer.hexpm;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.Decoding;
import java.io.BufferedInputStream;
import java.util.ArrayList;
import java.util.List;

/** The content of a release's tarball: the text of its metadata.config, and its files. */
record Tarball(String metadata, SourceTree tree) {
  static Tarball read(Download download, Selection selection) {
    List<String> metadata = new ArrayList<>();
    List<SourceTree> trees = new ArrayList<>();
    Archives.visit(
        download.file(),
        download.url(),
        (path, content) -> {
          if (path.equals("metadata.config")) {
            metadata.add(Decoding.lenient(content.readNBytes(Limits.KEPT_FILE_BYTES)));
          } else if (path.equals("contents.tar.gz")) {
            trees.add(
                Archives.innerTree(new BufferedInputStream(content), download.url(), selection));
          }
        });
    if (trees.isEmpty()) {
      throw new Problem.Malformed(
              download.url(), "expected contents.tar.gz in the tarball, found none")
          .exception();
    }
    return new Tarball(metadata.isEmpty() ? "" : metadata.get(0), trees.get(0));
  }
}
