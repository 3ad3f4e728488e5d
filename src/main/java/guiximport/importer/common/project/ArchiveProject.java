package guiximport.importer.common.project;

import guiximport.importer.common.SourceUrls;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.source.Archives;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import java.util.Optional;
import java.util.regex.Pattern;

/** A project in an archive that a manifest names by its address. */
record ArchiveProject(Download download) implements SourceProject {
  @Override
  public String place() {
    return download.url();
  }

  @Override
  public SourceTree tree(Selection selection) {
    return Archives.tree(download, selection);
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
  public String directory() {
    return "";
  }

  @Override
  public Optional<SourceProject> parent() {
    return Optional.empty();
  }

  @Override
  public String pathFrom(SourceProject ancestor) {
    return "";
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
