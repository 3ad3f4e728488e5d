package guiximport.importer.hackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.client.WireMock;
import guiximport.model.Sha256;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HackageTest {
  private static final String GEAR =
      """
      x-revision: 2
      homepage: https://example.org/gear
      description:
        Gear turns knobs with @turn@.
        .
        It reads dials too.
      flag fast
        default: False
      custom-setup
        setup-depends: Cabal, setup-helper
      library
        build-depends: base, cog, inner
        build-tool-depends: alex:alex, hsc2hs:hsc2hs
        pkgconfig-depends: libxml-2.0 >= 2.9
        extra-libraries: z m frobnicate
        if flag(fast)
          build-depends: belt
      library inner
      test-suite one
        build-depends: Gear, hspec, cog
      test-suite two
        build-depends: hspec
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final HackageFixture hackage = new HackageFixture(sandbox);

  @BeforeEach
  void fillGuix() {
    sandbox.guixHas("ghc-alex", "ghc-hspec", "ghc-setup-helper", "libxml2", "zlib");
  }

  @Test
  void importsARevisedPackage() {
    hackage.publish("Gear", "1.2", GEAR);
    Result result = sandbox.run("hackage", "Gear");
    result.matchesGolden("hackage/gear.scm");
    assertThat(result.field("arguments"))
        .contains(Sha256.of(HackageFixture.cabal("Gear", "1.2", GEAR).getBytes(UTF_8)).base32());
    assertThat(sandbox.run("hackage", "Gear-1.2").out()).isEqualTo(result.out());
    assertThat(sandbox.run("hackage", "-t", "Gear").field("native-inputs")).doesNotContain("hspec");
  }

  @Test
  void aFlagThatWasSetReachesTheBuild() {
    hackage.publish("Gear", "1.2", GEAR);
    Result result = sandbox.run("hackage", "-e", "'((\"fast\" . true))", "Gear");
    assertThat(result.field("inputs")).contains("ghc-belt");
    assertThat(result.field("arguments")).contains("#:configure-flags #~(list \"-ffast\")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(list (cons \"a\" #t))", "'((\"a\" . maybe))", "((", "7"})
  void anEnvironmentIsOnlyData(String written) {
    Result result = sandbox.run("hackage", "-e", written, "Gear");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--cabal-environment: expected");
  }

  @Test
  void recursionKeepsToTheBoundsAndTheCompiler() {
    hackage
        .publish("cog", "1.0", "")
        .publish("cog", "1.1", "library\n  build-depends: base >= 4.18")
        .publish("cog", "2.0", "");
    sandbox.stdin(HackageFixture.cabal("gear", "1", "library\n  build-depends: cog < 2"));
    Result result = sandbox.run("hackage", "-r", "--stdin").succeeded();
    assertThat(result.variables()).containsExactly("ghc-cog", "ghc-gear");
    assertThat(result.packages().get(0).text("version")).contains("1.0");
    assertThat(result.field("source")).isEqualTo("#f");
  }

  @Test
  void aReleaseForANewerCompilerIsPassedOverUnlessNamed() {
    hackage
        .publish("cog", "1.0", "")
        .publish("cog", "2.0", "library\n  build-depends: base >= 4.18");
    Result result = sandbox.run("hackage", "cog");
    assertThat(result.text("version")).isEqualTo("1.0");
    assertThat(result.err()).contains("2.0, needs a newer GHC");
    assertThat(sandbox.run("hackage", "cog@2.0").succeeded().err())
        .contains("needs base >= 4.18, but GHC 9.2.8 has 4.16.4.0");
  }

  @Test
  void aProgramHasNoPrefixUnlessItsNameIsTaken() {
    hackage.publish("frob", "1", "executable frob").publish("zlib", "1", "executable zlib");
    assertThat(sandbox.run("hackage", "frob", "zlib").variables())
        .containsExactlyInAnyOrder("frob", "ghc-zlib");
  }

  @Test
  void anUpdateDropsTheOldRevision() {
    hackage.publish("cog", "1.0", "x-revision: 3");
    sandbox.run("hackage", "cog", "--insert=mine.scm").succeeded();
    hackage.publish("cog", "2.0", "");
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm")).contains("\"2.0\"").doesNotContain("cabal-revision");
  }

  @Test
  void aLocalProjectReadsTheSameHoweverItWasSaved() {
    String cabal = HackageFixture.cabal("Gear", "1.2", GEAR);
    Result clean = sandbox.write("p/Gear.cabal", cabal).run("hackage", "./p");
    assertThat(clean.field("source")).startsWith("(local-file");
    sandbox.write("p/Gear.cabal", cabal.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
    assertThat(sandbox.run("hackage", "p/Gear.cabal").out()).isEqualTo(clean.out());
    assertThat(sandbox.write("p/other.cabal", cabal).run("hackage", "./p").err())
        .contains("found Gear.cabal, other.cabal");
  }

  @Test
  void aDeprecatedReleaseIsTakenOnlyByName() {
    hackage
        .publish("cog", "1.9", "library")
        .publish("cog", "1.10", "library")
        .publish("cog", "9.9", "library");
    sandbox.serve(
        "https://hackage.haskell.org/package/cog/preferred",
        "{\"normal-version\":[\"1.9\",\"1.10\"],\"deprecated-version\":[\"9.9\"]}");
    assertThat(sandbox.run("hackage", "cog").text("version")).isEqualTo("1.10");
    assertThat(sandbox.run("hackage", "cog@9.9").text("version")).isEqualTo("9.9");
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 503})
  void thePreferredVersionsAreOptional(int status) {
    hackage.publish("cog", "1.0", "library");
    sandbox
        .server()
        .stubFor(
            WireMock.get(Sandbox.pathOf("https://hackage.haskell.org/package/cog/preferred"))
                .atPriority(1)
                .willReturn(WireMock.status(status).withBody("<html>")));
    assertThat(sandbox.run("hackage", "cog").succeeded().err())
        .containsOnlyOnce("may be deprecated");
  }
}
