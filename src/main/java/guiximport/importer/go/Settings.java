package guiximport.importer.go;

import guiximport.importer.Host;
import guiximport.model.Problem;
import guiximport.source.UserFiles;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * The go command's settings: the environment first, then the file that {@code go env -w} writes.
 */
final class Settings {
  private final Host host;
  private final Map<String, String> saved = new HashMap<>();

  Settings(Host host) {
    this.host = host;
    host
        .variable("GOENV")
        .or(
            () ->
                host.variable("XDG_CONFIG_HOME")
                    .or(() -> host.variable("HOME").map(home -> home + "/.config"))
                    .map(directory -> directory + "/go/env"))
        .map(host::path)
        .filter(Files::isRegularFile)
        .stream()
        .flatMap(file -> UserFiles.read(file).lines())
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> saved.put(pair[0].strip(), pair[1].strip()));
  }

  Optional<String> get(String name) {
    return host.variable(name)
        .or(() -> Optional.ofNullable(saved.get(name)))
        .filter(value -> !value.isBlank());
  }

  boolean bypassesProxies(String path) {
    return matches(get("GONOPROXY").or(() -> get("GOPRIVATE")).orElse(""), path);
  }

  /** Whether the path must not be told to a public service. */
  boolean isPrivate(String path) {
    return bypassesProxies(path) || matches(get("GOPRIVATE").orElse(""), path);
  }

  /** The patterns are comma-separated globs, each for the path or one of its parents. */
  static boolean matches(String patterns, String path) {
    return Stream.of(patterns.split(","))
        .map(glob -> glob.strip().replaceFirst("/$", ""))
        .filter(glob -> !glob.isEmpty())
        .anyMatch(
            glob -> {
              try {
                PathMatcher matcher =
                    FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("[^", "[!"));
                return ModulePaths.prefixes(path).stream()
                    .anyMatch(prefix -> matcher.matches(Path.of(prefix)));
              } catch (PatternSyntaxException e) {
                throw new Problem.Usage(
                        "expected a glob in GOPRIVATE or GONOPROXY, found '" + glob + "'", "")
                    .exception();
              }
            });
  }
}
