package guiximport.importer.egg;

import guiximport.model.Digest;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;

/** Lays invented eggs out as CHICKEN's server does. */
final class EggFixture {
  private final Sandbox sandbox;
  private final StringBuilder index = new StringBuilder("\"2\"\n");

  EggFixture(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** {@code needs} is for the index alone. */
  EggFixture release(String name, String version, String needs, Map<String, String> files) {
    String tarballs = "https://code.call-cc.org/egg-tarballs/5/";
    byte[] tarball = Packed.tarGz(name + "-" + version, files);
    index.append(
        "(%s \"%s\" 1 \"%s\" (%s) ())\n"
            .formatted(
                name,
                version,
                HexFormat.of().formatHex(Digest.hasher("SHA-1").digest(tarball)),
                needs));
    sandbox
        .serve(tarballs + name + "/" + name + "-" + version + ".tar.gz", tarball)
        .serve(
            tarballs + "index.gz", Packed.gzip(index.toString().getBytes(StandardCharsets.UTF_8)));
    return this;
  }
}
