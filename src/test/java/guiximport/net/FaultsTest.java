package guiximport.net;

import static com.github.tomakehurst.wiremock.client.WireMock.*;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.stubbing.Scenario;
import guiximport.importer.pypi.PypiFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault ends in the right result or in one clear error. */
class FaultsTest {
  private static final String PROJECT = "/pypi.org/pypi/gear/json";
  private static final String SDIST = Sandbox.pathOf(PypiFixture.url("gear-1.0.tar.gz"));

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private String expected;

  @BeforeEach
  void publish() {
    PypiFixture.plain("gear", "1.0").publish(sandbox.guixHas("python-setuptools"));
    expected = sandbox.run("pypi", "gear").succeeded().out();
    sandbox.freshCache().server().resetRequests();
  }

  static Stream<Arguments> passingFaults() {
    return Stream.of(PROJECT, SDIST)
        .flatMap(
            path ->
                Stream.of(
                        status(500),
                        status(502),
                        status(503).withHeader("Retry-After", "0"),
                        status(429),
                        status(403)
                            .withHeader("X-RateLimit-Remaining", "0")
                            .withHeader("X-RateLimit-Reset", "1000000001"),
                        aResponse().withFault(Fault.CONNECTION_RESET_BY_PEER),
                        aResponse().withFault(Fault.EMPTY_RESPONSE),
                        aResponse().withFault(Fault.MALFORMED_RESPONSE_CHUNK),
                        aResponse().withFault(Fault.RANDOM_DATA_THEN_CLOSE))
                    .map(reply -> Arguments.of(path, reply)));
  }

  @ParameterizedTest(name = "[{index}] {0}")
  @MethodSource("passingFaults")
  void aFaultThatPassesChangesNothing(String path, ResponseDefinitionBuilder fault) {
    sandbox
        .server()
        .stubFor(
            get(path)
                .inScenario("once")
                .whenScenarioStateIs(Scenario.STARTED)
                .willSetStateTo("over")
                .willReturn(fault));
    assertThat(sandbox.run("pypi", "gear")).isEqualTo(new Result(0, expected, ""));
  }

  static Stream<Arguments> lastingFaults() {
    return Stream.of(
        Arguments.of(status(403), "answered 403", 1),
        Arguments.of(status(503), "answered 503", 3),
        Arguments.of(status(429), "rate limit", 3),
        Arguments.of(
            status(429).withHeader("Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"),
            "rate limit",
            1),
        Arguments.of(temporaryRedirect(PROJECT), "more than 10 redirects", 11),
        Arguments.of(
            temporaryRedirect("file:///etc/passwd"), "expected an http or https address", 1),
        Arguments.of(ok("<!DOCTYPE html><p>Sign in"), "expected JSON, found a web page", 1),
        Arguments.of(ok("{\"info\": {\"na"), "invalid JSON", 1),
        Arguments.of(ok("[]"), "expected text in the field \"name\"", 1));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("lastingFaults")
  void aLastingFaultIsOneErrorAfterBoundedRetries(
      ResponseDefinitionBuilder fault, String message, int requests) {
    sandbox.server().stubFor(get(PROJECT).willReturn(fault));
    assertError(message);
    sandbox.server().verify(requests, getRequestedFor(urlEqualTo(PROJECT)));
  }

  @Test
  void aStallTimesOut() {
    sandbox
        .patience(
            new Patience(
                Duration.ofSeconds(5), Duration.ofMillis(100), 2, Duration.ZERO, Duration.ZERO))
        .server()
        .stubFor(get(PROJECT).willReturn(ok().withFixedDelay(3000)));
    assertError("timed out");
  }

  @Test
  void aBodyShorterThanItsLengthIsNeverHashed() {
    sandbox
        .server()
        .stubFor(
            get(SDIST)
                .willReturn(
                    ok("half")
                        .withHeader("Content-Length", "1000")
                        .withHeader("Connection", "close")));
    assertThat(assertError("could not get").err()).doesNotContain("digest");
  }

  @Test
  void aFileThatMissesItsDigestIsAnErrorAndIsNotKept() {
    sandbox.server().stubFor(get(SDIST).willReturn(ok("other bytes")));
    assertError("but upstream says");
    PypiFixture.plain("gear", "1.0").publish(sandbox);
    assertThat(sandbox.run("pypi", "gear").out()).isEqualTo(expected);
  }

  @Test
  void aSignInPageIsNotKept() {
    sandbox.server().stubFor(get(PROJECT).willReturn(ok("<html>")));
    assertError("web page");
    PypiFixture.plain("gear", "1.0").publish(sandbox);
    assertThat(sandbox.run("pypi", "gear").out()).isEqualTo(expected);
  }

  @Test
  void anExhaustedHostIsNotAskedAgain() {
    sandbox
        .server()
        .stubFor(
            get(urlMatching("/pypi.org/.*"))
                .willReturn(
                    status(403)
                        .withHeader("X-RateLimit-Remaining", "0")
                        .withHeader(
                            "X-RateLimit-Reset",
                            Long.toString(Instant.now().getEpochSecond() + 3600))));
    Result result = sandbox.run("pypi", "-j1", "gear", "cog", "belt");
    assertThat(result.err().lines().filter(line -> line.contains("rate limit"))).hasSize(3);
    sandbox.server().verify(1, anyRequestedFor(anyUrl()));
  }

  @Test
  void redirectsStayInTheMirrorAndGzipIsUndone() {
    byte[] reply = Packed.gzip("{\"info\":{\"name\":\"moved\",\"version\":\"1\"}}".getBytes(UTF_8));
    sandbox
        .server()
        .stubFor(get(PROJECT).willReturn(permanentRedirect("https://elsewhere.example/new")));
    sandbox
        .server()
        .stubFor(
            get("/elsewhere.example/new")
                .willReturn(ok().withBody(reply).withHeader("Content-Encoding", "gzip")));
    assertError("version 1 has no source release");
    sandbox
        .server()
        .verify(
            getRequestedFor(urlEqualTo(PROJECT))
                .withHeader("User-Agent", matching("guix-import/.*")));
  }

  @Test
  void aMirrorsPasswordReachesOnlyTheMirror() throws IOException {
    Result result =
        sandbox.run(
            "--mirror=" + sandbox.address().replace("//", "//ann:s3cret@"),
            "-v",
            "--format=json",
            "pypi",
            "gear",
            "ghost");
    sandbox
        .server()
        .verify(
            getRequestedFor(urlEqualTo(PROJECT))
                .withHeader("Authorization", equalTo("Basic YW5uOnMzY3JldA==")));
    assertThat(result.out() + result.err()).contains("python-gear").doesNotContain("s3cret");
    try (Stream<Path> files = Files.walk(sandbox.path(""))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1)).doesNotContain("s3cret", "YW5uOnMzY3JldA");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"scheme", "json", "tree", "dot"})
  void anOperandsPasswordReachesNoReport(String format) {
    Result result =
        sandbox.run(
            "-v", "--format=" + format, "pypi", "https://ann:s3cret@example.org/gone.tar.gz");
    assertThat(result.out() + result.err()).contains("example.org/gone").doesNotContain("s3cret");
  }

  private Result assertError(String message) {
    Result result = sandbox.run("pypi", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().lines().filter(line -> !line.startsWith("hint: ")))
        .singleElement()
        .asString()
        .startsWith("guix-import: error: gear: ")
        .contains(message)
        .doesNotContain("no package");
    return result;
  }
}
