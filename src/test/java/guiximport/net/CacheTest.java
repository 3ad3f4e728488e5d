package guiximport.net;

import static com.github.tomakehurst.wiremock.client.WireMock.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  private static final String URL = "https://example.org/thing";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Http http(Http.Policy policy) {
    return http(new Cache(sandbox.path("cache"), warning -> {}), sandbox.address(), policy);
  }

  private Http http(Cache cache, String mirror, Http.Policy policy) {
    return new Http(
        cache, Mirror.of(mirror, sandbox.path("")), policy, Map.of(), Sandbox.BRISK, line -> {});
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(sandbox.path("cache"))) {
      return files.toList();
    }
  }

  @Test
  void filesAreKeptAndMetadataIsRevalidated() {
    sandbox.server().stubFor(get(anyUrl()).willReturn(ok("first").withHeader("ETag", "\"1\"")));
    assertThat(http(Http.Policy.USUAL).text(URL)).contains("first");
    http(Http.Policy.USUAL).download(URL + ".tar", List.of());
    sandbox.server().stubFor(get(anyUrl()).willReturn(ok("second")));
    sandbox
        .server()
        .stubFor(
            get(anyUrl()).withHeader("If-None-Match", matching("\"1.*")).willReturn(status(304)));
    sandbox.server().resetRequests();
    assertThat(http(Http.Policy.USUAL).text(URL)).contains("first");
    assertThat(http(Http.Policy.REVALIDATE).download(URL + ".tar", List.of()).text())
        .isEqualTo("first");
    sandbox.server().verify(0, anyRequestedFor(anyUrl()));
    assertThat(http(Http.Policy.REVALIDATE).text(URL)).contains("first");
    sandbox.server().verify(1, anyRequestedFor(anyUrl()));
    assertThat(http(Http.Policy.IGNORE).text(URL)).contains("second");
  }

  @Test
  void aCompressedIndexIsKeptAsItIs() {
    byte[] index = Packed.gzip(new byte[5000]);
    sandbox.serve(URL + ".tar.gz", index);
    assertThat(http(Http.Policy.USUAL).get(Request.metadata(URL + ".tar.gz")).orElseThrow().bytes())
        .isEqualTo(index);
  }

  @Test
  void offlineKnowsAbsentFromUnasked() {
    assertThat(http(Http.Policy.USUAL).text(URL)).isEmpty();
    assertThat(http(Http.Policy.OFFLINE).text(URL)).isEmpty();
    assertThatThrownBy(() -> http(Http.Policy.OFFLINE).text(URL + "-other"))
        .hasMessageContaining("NotCached");
    sandbox.serve(URL, "published since");
    assertThat(http(Http.Policy.USUAL).text(URL)).contains("published since");
  }

  @Test
  void oneMirrorDoesNotAnswerForAnother() {
    sandbox.serve(URL, "one").serve("https://second/example.org/thing", "two");
    assertThat(http(Http.Policy.USUAL).download(URL, List.of()).text()).isEqualTo("one");
    assertThat(
            http(
                    new Cache(sandbox.path("cache"), warning -> {}),
                    sandbox.address() + "/second",
                    Http.Policy.USUAL)
                .download(URL, List.of())
                .text())
        .isEqualTo("two");
  }

  @ParameterizedTest
  @CsvSource({
    ".body,garble",
    ".body,empty",
    ".body,delete",
    ".entry,garble",
    ".entry,empty",
    ".entry,format"
  })
  void aDamagedEntryHealsItself(String kind, String damage) throws IOException {
    sandbox.serve(URL, "the content");
    http(Http.Policy.USUAL).download(URL, List.of());
    Path file =
        files().stream().filter(path -> path.toString().endsWith(kind)).findFirst().orElseThrow();
    String text = Files.readString(file);
    Files.delete(file);
    if (!damage.equals("delete")) {
      Files.writeString(
          file,
          damage.equals("empty")
              ? ""
              : damage.equals("garble")
                  ? text.replace('t', 'x')
                  : text.replace("downloads 1", "downloads 0"));
    }
    assertThat(http(Http.Policy.USUAL).download(URL, List.of()).text()).isEqualTo("the content");
    sandbox.server().verify(2, anyRequestedFor(anyUrl()));
    assertThat(http(Http.Policy.OFFLINE).download(URL, List.of()).text()).isEqualTo("the content");
  }

  @Test
  void concurrentRunsSeeOnlyWholeFiles() {
    String body = "x".repeat(300_000);
    sandbox.serve(URL, body);
    assertThat(
            IntStream.range(0, 12)
                .mapToObj(
                    run ->
                        CompletableFuture.supplyAsync(
                            () ->
                                http(run % 2 == 0 ? Http.Policy.IGNORE : Http.Policy.USUAL)
                                    .download(URL, List.of())
                                    .text(),
                            task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join))
        .containsOnly(body);
  }

  @Test
  void theLeastRecentlyUsedGoWhenItIsFull() throws IOException {
    sandbox.serve(URL + "-old", "o".repeat(30_000)).serve(URL + "-new", "n".repeat(30_000));
    http(Http.Policy.USUAL).download(URL + "-old", List.of());
    sandbox.write("cache/killed.part", "half");
    for (Path file : files()) {
      Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    }
    try (Cache cache = new Cache(sandbox.path("cache"), 50_000, warning -> {})) {
      http(cache, sandbox.address(), Http.Policy.USUAL).download(URL + "-new", List.of());
    }
    assertThat(files().stream().mapToLong(file -> file.toFile().length()).sum())
        .isBetween(30_000L, 50_000L);
    assertThat(sandbox.path("cache/killed.part")).doesNotExist();
    assertThat(http(Http.Policy.OFFLINE).download(URL + "-new", List.of()).text()).startsWith("n");
  }

  @Test
  void anUnwritableCacheCostsNothing() {
    sandbox.serve(URL, "content").write("file", "");
    try (Cache cache = new Cache(sandbox.path("file/cache"), warning -> {})) {
      assertThat(http(cache, sandbox.address(), Http.Policy.USUAL).text(URL)).contains("content");
    }
  }

  @Test
  void aDirectoryMirrorHasNoWayOut() {
    sandbox.write("mirror/example.org/page/index.html?go-get=1", "page").write("secret", "secret");
    Http http = http(new Cache(sandbox.path("cache"), warning -> {}), "mirror", Http.Policy.USUAL);
    assertThat(http.text("https://example.org/page?go-get=1")).contains("page");
    assertThat(http.text("https://example.org/../../secret")).isEmpty();
    assertThat(http.text("https://example.org/%2E%2E/%2E%2E/secret")).isEmpty();
  }

  @Test
  void aReplyPastItsLimitIsRefused() {
    sandbox.serve(URL, "x".repeat(2 << 20));
    assertThatThrownBy(
            () ->
                http(Http.Policy.USUAL)
                    .get(new Request(URL, Map.of(), null, null, false, false, 1 << 20, null)))
        .hasMessageContaining("TooLarge");
  }
}
