package guiximport.importer.cpan;

import guiximport.model.Sha256;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;

/** Lays invented distributions out as MetaCPAN does. */
final class CpanFixture {
  static final String API = "https://fastapi.metacpan.org/v1/";
  static final String USUAL = "\"abstract\":\"turn knobs\",\"license\":[\"perl_5\"]";

  private CpanFixture() {}

  /**
   * Publishes NAME-VERSION as the latest release. Each need is "PHASE RELATIONSHIP MODULE VERSION".
   */
  static void release(
      Sandbox sandbox, String release, String fields, Map<String, String> files, String... needs) {
    String name = release.substring(0, release.lastIndexOf('-'));
    String url = "https://cpan.metacpan.org/authors/id/A/AN/ANN/" + release + ".tar.gz";
    byte[] archive = Packed.tarGz(release, files);
    String reply =
        "{\"distribution\":\"%s\",\"version\":\"%s\",\"download_url\":\"%s\",\"checksum_sha256\":\"%s\",\"dependency\":%s,%s}"
            .formatted(
                name,
                release.substring(name.length() + 1),
                url,
                Sha256.of(archive).hex(),
                Stream.of(needs)
                    .map(
                        need ->
                            "{\"phase\":\"%s\",\"relationship\":\"%s\",\"module\":\"%s\",\"version\":\"%s\"}"
                                .formatted((Object[]) need.split(" ")))
                    .toList(),
                fields);
    sandbox
        .serve(url, archive)
        .serve(API + "release/" + name, reply)
        .serve(API + "release/ANN/" + release, "{\"release\":" + reply + "}");
    module(sandbox, name.replace("-", "::"), name);
  }

  static void module(Sandbox sandbox, String module, String distribution) {
    sandbox.serve(
        API + "module/" + module + "?fields=distribution",
        "{\"distribution\":\"" + distribution + "\"}");
  }
}
