package guiximport.importer.go;

import guiximport.net.Download;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An entry of GOPROXY. Every answer is empty if it does not have what is asked for. */
interface Server {
  /**
   * One version of a module.
   *
   * @param origin where the server got it, if it says
   * @param commit the full identifier, or ""
   */
  record Info(String version, @Nullable Repository origin, String commit) {}

  /** The tagged versions. */
  List<String> versions(String path);

  /** The version to use where none is tagged. */
  Optional<Info> latest(String path);

  /** Looks up a version, a branch or a commit. */
  Optional<Info> info(String path, String revision);

  /** A module without go.mod has one that holds only its path. */
  Optional<GoMod> goMod(String path, String version);

  Optional<Download> zip(String path, String version);
}
