package guiximport.importer.cran;

import guiximport.model.Dependency;
import guiximport.model.Note;
import guiximport.net.Download;
import guiximport.net.Urls;
import guiximport.scheme.Sexp;
import guiximport.source.Unpacking;
import java.util.List;
import java.util.function.Function;

/**
 * One version of a package in a repository.
 *
 * @param uri the expression for its address
 * @param page the package's page there
 * @param foreseen the dependencies that the repository's index gives, if any
 */
record Tarball(
    String name,
    String version,
    Sexp uri,
    String page,
    Function<Unpacking, Download> download,
    List<Dependency> foreseen,
    List<Note> notes) {
  static String fileName(String name, String version) {
    return Urls.segment(name + "_" + version + ".tar.gz");
  }
}
