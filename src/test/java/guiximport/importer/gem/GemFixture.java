package guiximport.importer.gem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import guiximport.model.Sha256;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lays the versions of an invented gem out as RubyGems does. */
final class GemFixture {
  static final String USUAL =
      "summary: Turn knobs\ndescription: It turns the knobs of any machine.\nlicenses:\n- MIT\n";

  private final Sandbox sandbox;
  private final String name;
  private final List<String> listing = new ArrayList<>();

  GemFixture(Sandbox sandbox, String name) {
    this.sandbox = sandbox;
    this.name = name;
  }

  /** Each need is "TYPE NAME OPERATOR VERSION". */
  static String dependencies(String... needs) {
    return "dependencies:\n"
        + Stream.of(needs)
            .map(
                need ->
                    """
        - !ruby/object:Gem::Dependency
          type: :%s
          name: %s
          requirement: !ruby/object:Gem::Requirement
            requirements:
            - - "%s"
              - !ruby/object:Gem::Version
                version: '%s'
        """
                        .formatted((Object[]) need.split(" ")))
            .collect(joining());
  }

  GemFixture release(String version, String yaml, Map<String, String> files) {
    byte[] gem =
        Packed.tar(
            Map.of(
                "metadata.gz",
                Packed.gzip(
                    ("--- !ruby/object:Gem::Specification\nname: " + name + "\n" + yaml)
                        .getBytes(UTF_8)),
                "data.tar.gz",
                Packed.tarGz("", files)));
    sandbox.serve("https://rubygems.org/downloads/" + name + "-" + version + ".gem", gem);
    return list(version, "ruby", Sha256.of(gem).hex(), "");
  }

  GemFixture list(String version, String platform, String sha, String ruby) {
    listing.add(
        0,
        "{\"number\":\"%s\",\"platform\":\"%s\",\"sha\":\"%s\",\"ruby_version\":%s}"
            .formatted(version, platform, sha, ruby.isEmpty() ? "null" : Sandbox.json(ruby)));
    sandbox.serve("https://rubygems.org/api/v1/versions/" + name + ".json", listing.toString());
    return this;
  }
}
