package guiximport.importer.go;

import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.source.TreeBuilder;

/** Reads a proxy's zip, which holds a module below its path and version. */
final class ModuleZip {
  private ModuleZip() {}

  static SourceTree read(Download zip, String module, String version, Selection selection) {
    TreeBuilder builder = new TreeBuilder(zip.url());
    Archives.visit(
        zip.file(),
        zip.url(),
        (member, content) -> {
          String path = ModulePaths.below(module + "@" + version, member);
          if (!path.isEmpty()) {
            builder.file(path, TreeBuilder.wanted(selection, path), content::readNBytes);
          }
        });
    return builder.build();
  }
}
