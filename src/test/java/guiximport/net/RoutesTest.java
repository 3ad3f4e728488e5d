package guiximport.net;

import static com.github.tomakehurst.wiremock.client.WireMock.*;
import static com.github.tomakehurst.wiremock.client.WireMock.getRequestedFor;
import static com.github.tomakehurst.wiremock.client.WireMock.urlEqualTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import guiximport.cli.install.SelfSigned;
import guiximport.testing.Sandbox;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates, proxies and credentials, without a mirror in between. */
class RoutesTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Http http(Map<String, String> environment) {
    return new Http(
        new Cache(sandbox.path("cache"), warning -> {}),
        null,
        Http.Policy.IGNORE,
        environment,
        Sandbox.BRISK,
        line -> {});
  }

  @ParameterizedTest
  @CsvSource({
    "localhost,1,SSL_CERT_FILE,trusted/ca.pem,''",
    "localhost,1,SSL_CERT_DIR,trusted,''",
    "localhost,1,SSL_CERT_FILE,absent.pem,is not trusted",
    "localhost,1,UNRELATED,trusted,is not trusted",
    "other.example,1,SSL_CERT_DIR,trusted,is for another host",
    "localhost,-1,SSL_CERT_DIR,trusted,has expired"
  })
  void certificatesAreAlwaysVerified(
      String host, int days, String variable, String trusted, String complaint) throws Exception {
    SelfSigned identity = SelfSigned.create(host, Instant.now().plus(Duration.ofDays(days)));
    sandbox.write("trusted/ca.pem", identity.pem()).write("trusted/README", "not a certificate");
    try (OutputStream out = Files.newOutputStream(sandbox.path("keys"))) {
      identity.keyStore().store(out, SelfSigned.PASSWORD.toCharArray());
    }
    WireMockServer server =
        new WireMockServer(
            WireMockConfiguration.options()
                .bindAddress("127.0.0.1")
                .httpDisabled(true)
                .dynamicHttpsPort()
                .keystorePath(sandbox.path("keys").toString())
                .keystorePassword(SelfSigned.PASSWORD)
                .keyManagerPassword(SelfSigned.PASSWORD));
    server.start();
    try {
      server.stubFor(get("/").willReturn(ok("secure")));
      server.stubFor(get("/down").willReturn(temporaryRedirect(sandbox.address())));
      Http http = http(Map.of(variable, sandbox.path(trusted).toString()));
      String url = "https://localhost:" + server.httpsPort() + "/";
      if (complaint.isEmpty()) {
        assertThat(http.text(url)).contains("secure");
        assertThatThrownBy(() -> http.text(url + "down")).hasMessageContaining("insecure");
      } else {
        assertThatThrownBy(() -> http.text(url))
            .hasMessageContaining("the server's certificate " + complaint);
      }
    } finally {
      server.stop();
    }
  }

  @Test
  void credentialsDoNotFollowARedirectToAnotherHost() {
    sandbox
        .server()
        .stubFor(
            get("/first")
                .willReturn(
                    temporaryRedirect(
                        sandbox.address().replace("127.0.0.1", "localhost") + "/second")));
    sandbox.server().stubFor(get("/second").willReturn(ok("there")));
    assertThat(http(Map.of()).text(sandbox.address().replace("//", "//ann:s3cret@") + "/first"))
        .contains("there");
    sandbox
        .server()
        .verify(
            getRequestedFor(urlEqualTo("/first"))
                .withHeader("Authorization", matching("Basic .*")));
    sandbox.server().verify(getRequestedFor(urlEqualTo("/second")).withoutHeader("Authorization"));
  }

  @Test
  void aProxyIsUsedAndGetsItsPassword() {
    sandbox
        .server()
        .stubFor(
            get("/page")
                .willReturn(status(407).withHeader("Proxy-Authenticate", "Basic realm=\"proxy\"")));
    sandbox
        .server()
        .stubFor(
            get("/page")
                .withHeader("Proxy-Authorization", equalTo("Basic YW5uOnMzY3JldA=="))
                .withHeader("Host", equalTo("localhost"))
                .willReturn(ok("proxied")));
    assertThat(
            http(Map.of("http_proxy", sandbox.address().replace("//", "//ann:s3cret@")))
                .text("http://localhost/page"))
        .contains("proxied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*|true",
        "example.org|true",
        ".example.org|true",
        "a.test, *.EXAMPLE.org|true",
        "www.example.org:443|true",
        "www.example.org:80|false",
        "ample.org|false",
        "''|false"
      })
  void noProxyMatchesWholeDomains(String list, boolean bypassed) {
    assertThat(Proxies.bypasses(list, URI.create("https://www.example.org/"))).isEqualTo(bypassed);
  }
}
