package guiximport.importer.npm;

import static java.nio.charset.StandardCharsets.UTF_8;

import guiximport.importer.Host;
import guiximport.model.Problem;
import guiximport.net.Request;
import guiximport.source.UserFiles;
import guiximport.text.Lazy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * npm's settings: the environment, then the project's, the user's and the global file, then npm
 * itself.
 */
final class Configuration {
  private static final String PREFIX = "npm_config_";

  private final Map<String, String> settings = new HashMap<>();
  private final Lazy<Optional<String>> builtIn;

  Configuration(Host host, Optional<String> registry) {
    registry.ifPresent(url -> settings.put("registry", url));
    new TreeMap<>(host.environment())
        .descendingMap()
        .forEach(
            (name, value) -> {
              if (name.toLowerCase(Locale.ROOT).startsWith(PREFIX) && !value.isEmpty()) {
                String key = name.substring(PREFIX.length());
                settings.putIfAbsent(
                    key.startsWith("//") ? key : key.toLowerCase(Locale.ROOT), value);
              }
            });
    read(host, Optional.of(projectRoot(host.directory()).resolve(".npmrc").toString()));
    read(host, setting("userconfig").or(() -> host.variable("HOME").map(home -> home + "/.npmrc")));
    read(
        host,
        setting("globalconfig").or(() -> setting("prefix").map(prefix -> prefix + "/etc/npmrc")));
    builtIn = new Lazy<>(() -> NpmProgram.registry(host));
  }

  private static Path projectRoot(Path directory) {
    return Stream.iterate(directory, Objects::nonNull, Path::getParent)
        .filter(
            parent ->
                Files.exists(parent.resolve("package.json"))
                    || Files.isDirectory(parent.resolve("node_modules")))
        .findFirst()
        .orElse(directory);
  }

  private void read(Host host, Optional<String> file) {
    file.map(host::path)
        .filter(Files::isRegularFile)
        .ifPresent(
            path ->
                Npmrc.parse(UserFiles.read(path), host.environment())
                    .forEach(settings::putIfAbsent));
  }

  private Optional<String> setting(String key) {
    return Optional.ofNullable(settings.get(key)).filter(value -> !value.isEmpty());
  }

  /**
   * The registry of a package, without a final slash. A scope's own beats even {@code --registry},
   * as in npm.
   */
  String registry(String name) {
    return setting(name.replaceFirst("/.*", "") + ":registry")
        .or(() -> setting("registry"))
        .or(builtIn)
        .orElseThrow(
            () ->
                new Problem.Refused(
                        "no npm registry is set",
                        "give --registry=URL, set npm_config_registry, or put registry=URL in ~/.npmrc")
                    .exception())
        .replaceFirst("/+$", "");
  }

  /** The request with the credentials that are set for its address or the nearest one above it. */
  Request authorize(Request request) {
    String address = request.url().substring(request.url().indexOf("//"));
    for (int slash = address.lastIndexOf('/');
        slash > 1;
        slash = address.lastIndexOf('/', slash - 1)) {
      String parent = address.substring(0, slash);
      Optional<String> header = credentials(parent + "/:").or(() -> credentials(parent + ":"));
      if (header.isPresent()) {
        return request.authorized(header.get());
      }
    }
    return request;
  }

  private Optional<String> credentials(String prefix) {
    return setting(prefix + "_authToken")
        .map(token -> "Bearer " + token)
        .or(() -> setting(prefix + "_auth").map(pair -> "Basic " + pair))
        .or(
            () ->
                setting(prefix + "username")
                    .flatMap(
                        user ->
                            setting(prefix + "_password")
                                .map(password -> basic(prefix, user, password))));
  }

  private static String basic(String prefix, String user, String encodedPassword) {
    try {
      return "Basic "
          + Base64.getEncoder()
              .encodeToString(
                  (user + ":" + new String(Base64.getDecoder().decode(encodedPassword), UTF_8))
                      .getBytes(UTF_8));
    } catch (IllegalArgumentException e) {
      throw new Problem.Malformed(".npmrc", "expected base64 in " + prefix + "_password")
          .exception();
    }
  }
}
