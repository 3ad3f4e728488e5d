package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.net.Cache;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PkgSiteTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @ParameterizedTest
  @CsvSource({
    "v1.2.0,v1.2.0,true",
    "v1.2.0,v1.1.0,false",
    "v1.0.0-...-0123456,v1.0.0-20201130134442-0123456789ab,true",
    "v1.2.1-...-0123456,v1.2.1-0.20201130134442-0123456789ab,true",
    "v1.0.0-...-0123456,v1.0.0-20201130134442-ba9876543210,false"
  })
  void theMainPageServesOnlyForTheVersionThatItShows(String shown, String wanted, boolean serves) {
    sandbox.serve(
        "https://pkg.go.dev/a.org/gear",
        "<meta name=Description content='Package gear turns.'><p data-test-id=UnitHeader-version><a aria-label='Version: "
            + shown
            + "'>");
    Http http =
        new Http(
            new Cache(sandbox.path("cache"), warning -> {}),
            Mirror.of(sandbox.address(), sandbox.path("")),
            Http.Policy.USUAL,
            Map.of(),
            Sandbox.BRISK,
            line -> {});
    assertThat(PkgSite.fetch(http, "a.org/gear", wanted).orElse(PkgSite.NONE).summary())
        .isEqualTo(serves ? "Package gear turns." : "");
  }
}
