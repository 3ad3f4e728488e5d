package guiximport.net;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.importer.pypi.PypiFixture;
import guiximport.model.Sha256;
import guiximport.source.git.Git;
import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import guiximport.text.Background;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Servers that are slow, half reachable or careless with their labels. */
class TransportTest {
  private static final Patience HASTY =
      new Patience(Duration.ofSeconds(5), Duration.ofMillis(300), 4, Duration.ZERO, Duration.ZERO);

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Http http(String mirror, Patience patience) {
    return new Http(
        new Cache(sandbox.path("cache"), warning -> {}),
        Mirror.of(mirror, sandbox.path("")),
        Http.Policy.IGNORE,
        Map.of(),
        patience,
        line -> {});
  }

  /** Sends the start of a reply, and then a byte now and then for as long as the client listens. */
  private static void drip(ServerSocket server, String start, AtomicInteger connections) {
    try {
      while (true) {
        Socket client = server.accept();
        connections.incrementAndGet();
        Background.start(
            "drip",
            () -> {
              try (client) {
                client.getOutputStream().write(start.getBytes(UTF_8));
                while (!server.isClosed()) {
                  client.getOutputStream().write(start.isEmpty() ? new byte[0] : new byte[] {'x'});
                  HostGate.sleep(30);
                }
              } catch (IOException gone) {
                // The client has given up, as it should.
              }
            });
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "HTTP/1.1 200 OK\r\nX-Slow: ",
        "HTTP/1.1 200 OK\r\nContent-Length: 9999999\r\n\r\n"
      })
  void aSilentOrDrippingHostIsGivenUpOnce(String start) throws IOException {
    AtomicInteger connections = new AtomicInteger();
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      Background.start("server", () -> drip(server, start, connections));
      Http http = http("http://127.0.0.1:" + server.getLocalPort(), HASTY);
      assertThatThrownBy(() -> http.text("https://example.org/a"))
          .hasMessageContaining("timed out");
      int made = connections.get();
      assertThatThrownBy(() -> http.text("https://example.org/b"))
          .hasMessageContaining("not asked again");
      assertThat(connections).hasValue(made);
    }
  }

  @Test
  void aMirrorThatIsDownIsNamed() throws IOException {
    String mirror;
    try (ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      mirror = "http://127.0.0.1:" + closed.getLocalPort();
    }
    assertThat(sandbox.run("--mirror=" + mirror, "pypi", "gear").err())
        .contains("the mirror " + mirror + " failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/a.tar.gz?download=1", "/download/7"})
  void aFileLabelledAsEncodedIsHashedAsSent(String path) {
    byte[] file = Packed.tarGz("a", Map.of("b", ""));
    sandbox
        .server()
        .stubFor(
            WireMock.get("/example.org" + path)
                .willReturn(aResponse().withBody(file).withHeader("Content-Encoding", "gzip")));
    assertThat(
            http(sandbox.address(), Sandbox.BRISK)
                .download("https://example.org" + path, List.of())
                .sha256())
        .isEqualTo(Sha256.of(file));
  }

  @Test
  void everyAddressOfAHostIsTried() throws IOException, InterruptedException {
    PypiFixture.plain("gear", "1.0").publish(sandbox);
    Process run =
        sandbox
            .write("hosts", "127.0.0.2 two.example\n127.0.0.1 two.example\n")
            .env("GUIX_IMPORT_MIRROR", sandbox.address().replace("127.0.0.1", "two.example"))
            .process(List.of("-Djdk.net.hosts.file=" + sandbox.path("hosts")), "pypi", "gear")
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
        .contains("(define-public python-gear");
    assertThat(run.waitFor()).isZero();
  }

  @Test
  void aDownloadOutlivesAFullDisk() throws IOException {
    assumeTrue(Files.isWritable(Path.of("/dev/full")));
    try (DraftFile draft =
        new DraftFile(
            Files.createSymbolicLink(sandbox.path("full"), Path.of("/dev/full")),
            () -> sandbox.path("other"))) {
      draft.write("whole".getBytes(UTF_8), 5);
      assertThat(draft.publish("done")).hasContent("whole");
    }
  }

  @Test
  void aCacheThatCannotBeWrittenIsOneWarning() {
    PypiFixture.plain("gear", "1.0").publish(sandbox.guixHas("python-setuptools"));
    assertThat(
            sandbox
                .write("file", "")
                .env("XDG_CACHE_HOME", sandbox.path("file").toString())
                .run("pypi", "gear")
                .succeeded()
                .err())
        .contains("downloads are not kept")
        .hasLineCount(1);
  }

  @Test
  void gitIsAskedForByThatName() {
    sandbox.serve("https://example.org/gear", new GitFixture().commit(Map.of("a", "")));
    assertThat(
            new Git(http(sandbox.address(), Sandbox.BRISK))
                .require("https://example.org/gear")
                .checkout("HEAD"))
        .isPresent();
    assertThat(sandbox.server().getAllServeEvents())
        .isNotEmpty()
        .allMatch(event -> event.getRequest().getHeader("User-Agent").startsWith("git/"));
  }

  @ParameterizedTest
  @CsvSource({
    "403,''",
    "451,''",
    "200,''",
    "200,'0123456789012345678901234567890123456789\trefs/heads/main'"
  })
  void aRepositoryThatIsWithheldOrDumbIsGone(int status, String body) {
    sandbox
        .server()
        .stubFor(
            WireMock.get(WireMock.anyUrl())
                .willReturn(aResponse().withStatus(status).withBody(body)));
    assertThat(new Git(http(sandbox.address(), Sandbox.BRISK)).open("https://example.org/gear"))
        .isEmpty();
  }
}
