package guiximport.importer.gem;

import guiximport.model.Limits;
import guiximport.model.Problem;
import guiximport.model.SourceTree;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.text.Decoding;
import java.io.BufferedInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The content of a .gem file: its specification as YAML, and its files. */
record GemFile(String metadata, SourceTree tree) {
  static GemFile read(Path file, String place, Selection selection) {
    List<String> metadata = new ArrayList<>();
    List<SourceTree> trees = new ArrayList<>();
    Archives.visit(
        file,
        place,
        (path, content) -> {
          if (path.equals("metadata.gz")) {
            try (InputStream yaml = new GZIPInputStream(content)) {
              byte[] bytes = yaml.readNBytes(Limits.KEPT_FILE_BYTES);
              if (bytes.length == Limits.KEPT_FILE_BYTES) {
                throw Limits.exceeded("the metadata of " + place, Limits.KEPT_FILE_BYTES);
              }
              metadata.add(Decoding.lenient(bytes));
            }
          } else if (path.equals("data.tar.gz")) {
            trees.add(Archives.innerTree(new BufferedInputStream(content), place, selection));
          }
        });
    if (metadata.isEmpty() || trees.isEmpty()) {
      throw new Problem.Malformed(
              place,
              "expected metadata.gz and data.tar.gz in the gem, found no "
                  + (trees.isEmpty() ? "data.tar.gz" : "metadata.gz"))
          .exception();
    }
    return new GemFile(metadata.get(0), trees.get(0));
  }
}
