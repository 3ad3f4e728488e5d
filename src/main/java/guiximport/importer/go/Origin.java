package guiximport.importer.go;

import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.source.SourceProject;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A module's source, with what the build needs to put it at its import path.
 *
 * @param part the module's place in its repository less any {@code /vN}; "" if it is the whole
 * @param directory the module's directory in the source
 * @param reader reads the module's own directory
 * @param enclosing the repository's root, if the module is below it, which may have its licence and
 *     README
 * @param project leads to the directories around the module; empty for a zip, which lacks them
 * @param setUp adds the arguments, inputs and warnings that this source calls for
 */
record Origin(
    Source source,
    String homePage,
    String part,
    String directory,
    Function<Selection, SourceTree> reader,
    Supplier<SourceTree> enclosing,
    Optional<SourceProject> project,
    Consumer<Release.Builder> setUp) {
  /** Where in GOPATH the standard phase must unpack the source; empty if no place would do. */
  Optional<String> unpackPath(String modulePath) {
    if (source instanceof Source.Archive) {
      return Optional.empty();
    }
    if (directory.isEmpty()) {
      return Optional.of(modulePath);
    }
    return modulePath.endsWith("/" + directory)
        ? Optional.of(modulePath.substring(0, modulePath.length() - directory.length() - 1))
        : Optional.empty();
  }
}
