package guiximport.importer.npm;

import static java.util.stream.Collectors.joining;

import guiximport.model.Digest;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An invented package in a registry. */
final class NpmFixture {
  static final String REGISTRY = "https://npm.example.org";
  static final String USUAL = "\"description\":\"Knob turner\",\"license\":\"MIT\"";

  private final Sandbox sandbox;
  private final String name;
  private final List<String> versions = new ArrayList<>();
  private final Map<String, String> tags = new TreeMap<>();

  NpmFixture(Sandbox sandbox, String name) {
    this.sandbox = sandbox.env("npm_config_registry", REGISTRY + "/");
    this.name = name;
  }

  /** Publishes a version. The fields of its package.json may be written with single quotes. */
  NpmFixture release(String version, String... fields) {
    String manifest =
        Stream.concat(
                Stream.of("'name':'" + name + "'", "'version':'" + version + "'", USUAL),
                Stream.of(fields))
            .collect(joining(","))
            .replace('\'', '"');
    byte[] tarball = Packed.tarGz("package", Map.of("package.json", "{" + manifest + "}"));
    versions.add(
        "\"%s\":{%s,\"dist\":{\"tarball\":\"%s\",\"integrity\":\"sha512-%s\"}}"
            .formatted(
                version,
                manifest,
                tarball(version),
                Base64.getEncoder().encodeToString(Digest.hasher("SHA-512").digest(tarball))));
    sandbox.serve(tarball(version), tarball);
    return tag("latest", version);
  }

  NpmFixture tag(String tag, String version) {
    tags.put(tag, "\"%s\":\"%s\"".formatted(tag, version));
    sandbox.serve(
        REGISTRY + "/" + name.replace("/", "%2F"),
        "{\"dist-tags\":{%s},\"versions\":{%s}}"
            .formatted(String.join(",", tags.values()), String.join(",", versions)));
    return this;
  }

  String tarball(String version) {
    return REGISTRY + "/" + name + "/-/" + name.replaceFirst(".*/", "") + "-" + version + ".tgz";
  }
}
