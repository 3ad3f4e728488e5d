package guiximport.importer.go;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A go.mod file. Texts that it does not give are "".
 *
 * @param unknown the lines that are malformed or of a later grammar
 */
record GoMod(
    String module,
    String deprecation,
    String go,
    String toolchain,
    Map<String, String> godebug,
    List<Require> requires,
    List<Coordinate> excludes,
    List<Replace> replaces,
    List<Retract> retracts,
    List<String> tools,
    List<String> ignores,
    List<Unknown> unknown) {
  /** A module, or in a replacement a directory. The version may be "". */
  record Coordinate(String path, String version) {}

  record Require(Coordinate module, boolean indirect) {}

  record Replace(Coordinate from, Coordinate to) {}

  record Retract(String low, String high, String rationale) {}

  record Unknown(int line, String text) {}

  /** What stands in for a requirement. A replacement of its very version beats a general one. */
  Coordinate replaced(Coordinate required) {
    return Stream.of(required, new Coordinate(required.path(), ""))
        .flatMap(from -> replaces.stream().filter(replace -> replace.from().equals(from)))
        .map(Replace::to)
        .findFirst()
        .orElse(required);
  }

  Optional<Retract> retraction(String version) {
    return retracts.stream()
        .filter(
            range ->
                ModuleVersions.inOrder(range.low(), version)
                    && ModuleVersions.inOrder(version, range.high()))
        .findFirst();
  }

  /** Whether an {@code ignore} line covers a directory: from the root if it starts with "./". */
  boolean isIgnored(String directory) {
    return ignores.stream()
        .map(path -> path.replaceFirst("/$", ""))
        .anyMatch(
            path ->
                path.startsWith("./")
                    ? ModulePaths.contains(path.substring(2), directory)
                    : ("/" + directory + "/").contains("/" + path + "/"));
  }

  Optional<Coordinate> required(String path) {
    return requires.stream()
        .map(Require::module)
        .filter(required -> required.path().equals(path))
        .findFirst();
  }

  /** The modules that are replaced by directories, with those. */
  Map<String, String> directories() {
    Map<String, String> directories = new TreeMap<>();
    for (Replace replace : replaces) {
      String path = replace.from().path();
      if (replace.to().version().isEmpty()
          && !path.equals(module)
          && replaced(required(path).orElse(new Coordinate(path, ""))).equals(replace.to())) {
        directories.put(path, replace.to().path());
      }
    }
    return directories;
  }

  GoMod with(List<Require> otherRequires, List<Replace> otherReplaces) {
    return new GoMod(
        module,
        deprecation,
        go,
        toolchain,
        godebug,
        otherRequires,
        excludes,
        otherReplaces,
        retracts,
        tools,
        ignores,
        unknown);
  }
}
