package guiximport.source.git;

import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.containing;
import static com.github.tomakehurst.wiremock.client.WireMock.postRequestedFor;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.net.Cache;
import guiximport.net.Http;
import guiximport.net.Mirror;
import guiximport.source.Nar;
import guiximport.source.Selection;
import guiximport.testing.GitFixture;
import guiximport.testing.Sandbox;
import java.io.IOException;
import java.net.URL;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmartHttpTest {
  private static final String URL = "https://example.org/ann/gear";

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Git git(Http.Policy policy) {
    return new Git(
        new Http(
            new Cache(sandbox.path("cache"), warning -> {}),
            Mirror.of(sandbox.address(), sandbox.path("")),
            policy,
            Map.of(),
            Sandbox.BRISK,
            line -> {}));
  }

  private static String readme(Remote remote, String revision) {
    return remote
        .checkout(revision)
        .orElseThrow()
        .tree(Selection.NONE)
        .text("README")
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void fetchesTagsBranchesAndCommitsInBothProtocols(boolean old) {
    GitFixture fixture =
        new GitFixture("trunk")
            .commit(Map.of("README", "one"))
            .tag("v1")
            .commit(Map.of("README", "two"));
    String unnamed = fixture.head();
    fixture.commit(Map.of("README", "three"));
    sandbox.serve(URL, old ? fixture.oldProtocol() : fixture);
    for (Http.Policy policy : List.of(Http.Policy.USUAL, Http.Policy.OFFLINE)) {
      Remote remote = git(policy).open(URL).orElseThrow();
      assertThat(remote.tags()).containsExactly("v1");
      assertThat(
              Stream.of("v1", unnamed, unnamed.substring(0, 12), "trunk", "HEAD")
                  .map(revision -> readme(remote, revision)))
          .containsExactly("one", "two", "two", "three", "three");
      assertThat(remote.checkout("v2")).isEmpty();
      assertThat(remote.checkout("0123456789ab")).isEmpty();
      assertThat(remote.checkout("0123456789".repeat(4))).isEmpty();
    }
  }

  @Test
  void aCommitIsFetchedOnceAndShallowly() {
    sandbox.serve(
        URL,
        new GitFixture()
            .commit(Map.of("README", "old"))
            .commit(Map.of("README", "one", "sub/LICENSE", "two"))
            .tag("v1")
            .tag("sub/v1"));
    Git git = git(Http.Policy.IGNORE);
    assertThat(readme(git.open(URL).orElseThrow(), "v1")).isEqualTo("one");
    assertThat(
            git.open(URL + "/")
                .orElseThrow()
                .checkout("sub/v1")
                .orElseThrow()
                .tree("sub", Selection.NONE)
                .texts())
        .containsExactly(Map.entry("LICENSE", "two"));
    sandbox.server().verify(1, postRequestedFor(anyUrl()).withRequestBody(containing("want ")));
    sandbox.server().verify(1, postRequestedFor(anyUrl()).withRequestBody(containing("deepen 1")));
  }

  @Test
  void aPackTooLargeForMemoryGivesWhatGitHasAndLeavesNoFile() throws IOException {
    byte[] noise = new byte[6 << 20];
    new Random(1).nextBytes(noise);
    String large = Base64.getEncoder().encodeToString(noise);
    sandbox.serve(
        URL,
        new GitFixture()
            .commit(Map.of("README", "one", "large", large, "similar", large + "!"))
            .tag("v1"));
    Checkout checkout = git(Http.Policy.USUAL).require(URL).require("v1");
    SortedMap<byte[], Nar.Node> files = Nar.entries();
    Nar expected = new Nar();
    Map.of("README", "one", "large", large, "similar", large + "!")
        .forEach(
            (name, text) ->
                files.put(
                    name.getBytes(UTF_8),
                    () ->
                        expected.file(
                            false, text.length(), out -> out.write(text.getBytes(UTF_8)))));
    expected.directory(files);
    assertThat(checkout.hash()).isEqualTo(expected.hash());
    assertThat(checkout.tree(Selection.NONE).text("README")).contains("one");
    assertThat(sandbox.path("cache")).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void whatIsNoRepositoryIsAbsent() {
    sandbox.serve(URL + "/info/refs?service=git-upload-pack", "<html>Welcome</html>");
    assertThat(git(Http.Policy.USUAL).open(URL)).isEmpty();
    assertThat(git(Http.Policy.USUAL).open(URL + "-gone")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///etc",
        "ssh://example.org/gear",
        "ext::sh -c true",
        "/tmp/gear",
        "git@example.org:gear"
      })
  void onlyWebAddressesAreFollowed(String url) {
    assertThatThrownBy(() -> git(Http.Policy.USUAL).open(url))
        .hasMessageContaining("expected an http or https address");
  }
}
