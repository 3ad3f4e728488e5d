package guiximport.edit;

import static java.util.Objects.requireNonNull;

import guiximport.catalog.Channel;
import guiximport.model.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Names a new module so that Guile finds it where it lies. */
public final class ModuleNames {
  private ModuleNames() {}

  /** The file's path below the load path, its channel or else the working directory, as a name. */
  public static String of(Path file, List<Path> loadPath, Path workingDirectory) {
    Stream<Path> channels =
        Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
            .filter(directory -> Files.exists(directory.resolve(".guix-channel")));
    Path root =
        Stream.concat(
                Stream.concat(loadPath.stream(), channels)
                    .map(directory -> Channel.at(directory).root()),
                Stream.of(workingDirectory))
            .filter(file::startsWith)
            .findFirst()
            .orElse(requireNonNull(file.getParent()));
    String relative = root.relativize(file).toString();
    if (!relative.endsWith(".scm") || relative.contains(" ")) {
      throw new Problem.Usage(
              "cannot name a module after '" + relative + "'",
              "choose a file name that ends in .scm and has no spaces, or give --module")
          .exception();
    }
    return relative.substring(0, relative.length() - ".scm".length()).replace('/', ' ');
  }
}
