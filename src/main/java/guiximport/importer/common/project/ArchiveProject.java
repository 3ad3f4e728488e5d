package guiximport.importer.common.project;

import guiximport.importer.common.SourceUrls;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import guiximport.source.TreeBuilder;
import java.util.Optional;
import java.util.regex.Pattern;

/** A directory of an archive that a URL points to. */
public record ArchiveProject(Download download, String directory) implements SourceProject {
  @Override
  public String place() {
    return download.url() + (directory.isEmpty() ? "" : ", in " + directory);
  }

  @Override
  public SourceTree tree(Selection selection) {
    String prefix = directory.isEmpty() ? "" : directory + "/";
    return Archives.tree(
            download,
            path ->
                path.startsWith(prefix)
                    ? TreeBuilder.wanted(selection, path.substring(prefix.length()))
                    : 0)
        .under(directory);
  }

  @Override
  public Optional<String> text(String file) {
    return tree(Selection.whole(Pattern.quote(file))).text(file);
  }

  @Override
  public Optional<String> manifestName() {
    return Optional.empty();
  }

  @Override
  public Source source(String version) {
    return SourceUrls.archive(download.url(), version, download.sha256());
  }

  @Override
  public Optional<SourceProject> parent() {
    return directory.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ArchiveProject(
                download, directory.substring(0, Math.max(0, directory.lastIndexOf('/')))));
  }

  @Override
  public String pathFrom(SourceProject ancestor) {
    return directory.substring(ancestor.directory().length()).replaceFirst("^/", "");
  }

  @Override
  public Optional<String> taggedVersion() {
    return Optional.empty();
  }

  @Override
  public Optional<String> repository() {
    return Optional.empty();
  }
}
