package guiximport.importer.hexpm;

import guiximport.model.Sha256;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Lays invented packages out as Hex does. */
final class HexFixture {
  static final String USUAL =
      "{<<\"description\">>,<<\"Turn knobs\">>}.\n{<<\"licenses\">>,[<<\"MIT\">>]}.\n";
  static final Map<String, String> ERLANG = Map.of("src/a.app.src", "");

  private final Sandbox sandbox;
  private final Map<String, Set<String>> versions = new HashMap<>();
  private String retirements = "{}";

  HexFixture(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** Applies to the releases that follow. */
  HexFixture retiring(String version) {
    retirements = "{\"" + version + "\":{\"reason\":\"security\",\"message\":\"It leaks\"}}";
    return this;
  }

  static String need(String name, String requirement, boolean optional) {
    return "\"%s\":{\"requirement\":\"%s\",\"optional\":%s}".formatted(name, requirement, optional);
  }

  static String builtWith(String... tools) {
    return "\"build_tools\":" + Stream.of(tools).map(Sandbox::json).toList();
  }

  HexFixture release(String name, String version, String meta, String... needs) {
    return release(name, version, meta, USUAL, ERLANG, needs);
  }

  HexFixture release(
      String name,
      String version,
      String meta,
      String metadata,
      Map<String, String> files,
      String... needs) {
    byte[] tarball =
        Packed.tar(
            Map.of(
                "metadata.config",
                metadata.getBytes(StandardCharsets.UTF_8),
                "contents.tar.gz",
                Packed.tarGz("", files)));
    Set<String> known = versions.computeIfAbsent(name, unused -> new LinkedHashSet<>());
    known.add("{\"version\":\"" + version + "\"}");
    String api = "https://hex.pm/api/packages/" + name;
    sandbox
        .serve("https://repo.hex.pm/tarballs/" + name + "-" + version + ".tar", tarball)
        .serve(
            api,
            "{\"releases\":%s,\"retirements\":%s,\"meta\":{\"licenses\":null},\"docs_html_url\":\"https://%s.hexdocs.pm/\"}"
                .formatted(known, retirements, name))
        .serve(
            api + "/releases/" + version,
            "{\"checksum\":\"%s\",\"meta\":{%s},\"requirements\":{%s}}"
                .formatted(Sha256.of(tarball).hex(), meta, String.join(",", needs)));
    return this;
  }
}
