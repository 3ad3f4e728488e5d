package guiximport.source;

import guiximport.model.Source;
import guiximport.model.SourceTree;
import java.util.Optional;

/**
 * A project that is read from its files instead of a registry: on the user's machine, or in a Git
 * repository.
 */
public interface SourceProject {
  /** Its path or address, for messages. */
  String place();

  /** The files below its own directory. */
  SourceTree tree(Selection selection);

  /**
   * One file, without listing the others. That matters for a {@link #parent}, which may be a home
   * directory.
   */
  Optional<String> text(String file);

  /** The name of the manifest, if that is what the user named. */
  Optional<String> manifestName();

  /** The source that holds it. That is a whole repository even for a project below the top. */
  Source source(String version);

  /** Its place within {@link #source}; "" if it is the whole. */
  String directory();

  /**
   * The directory above, as a project, as far as the top of the repository. A workspace's root may
   * be there.
   */
  Optional<SourceProject> parent();

  /** The way down to this project from one that {@link #parent} led to; "" from itself. */
  String pathFrom(SourceProject ancestor);

  /**
   * The version that Git's tags give: that of this commit, or else of the newest release before it.
   */
  Optional<String> taggedVersion();

  /** The address of its repository, if it was given by one. */
  Optional<String> repository();
}
