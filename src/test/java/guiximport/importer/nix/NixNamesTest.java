package guiximport.importer.nix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Digest;
import guiximport.model.Sha256;
import guiximport.text.Json;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NixNamesTest {
  @ParameterizedTest
  @CsvSource({
    "perl5.38.2-IO-Tty,perl-io-tty,perl",
    "python3.12-python-dateutil,python-dateutil,pyproject",
    "pkgconfig,pkg-config,gnu",
    "autoreconf-hook,autoconf automake libtool,gnu",
    "wrap-gapps-hook,'',gnu"
  })
  void translatesANameAndInfersTheBuildSystem(String name, String expected, String buildSystem) {
    String base = Names.base(Json.parse("{\"name\":\"" + name + "-1.0\"}"));
    assertThat(String.join(" ", Names.inGuix(base))).isEqualTo(expected);
    assertThat(Names.buildSystem(base, List.of()).name()).isEqualTo(buildSystem);
  }

  @Property(seed = "1", tries = 200)
  void everySpellingOfAHashIsTheSameHash(@ForAll String content) {
    Sha256 hash = Sha256.of(content.getBytes(UTF_8));
    for (String spelling :
        List.of(
            hash.hex(),
            hash.base32(),
            "sha256:" + hash.base32(),
            "sha256-" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hash.hex())))) {
      assertThat(Hashes.parse(spelling, "")).contains(new Digest("SHA-256", hash.hex()));
      assertThat(Hashes.parse(spelling.substring(0, spelling.length() - 2), "sha256")).isEmpty();
    }
  }
}
