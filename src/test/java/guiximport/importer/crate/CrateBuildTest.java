package guiximport.importer.crate;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CrateBuildTest {
  private static final String MANIFEST =
      """
      [package]
      name = "gear"
      version = "1.0.0"
      [dependencies]
      sound = { version = "1", default-features = false }
      libdbus-sys = { version = "1", optional = true }
      [target.'cfg(windows)'.dependencies]
      libz-sys = "1"
      [features]
      default = ["noise"]
      noise = ["sound/alsa"]
      bus = ["dep:libdbus-sys"]
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static String locked(String name, String version, String... needs) {
    return CrateFixture.locked(name, version, name.equals("gear") ? "" : CrateFixture.CRATES_IO)
        + "dependencies = "
        + Stream.of(needs).map(Sandbox::json).toList()
        + "\n";
  }

  private Result gear(String manifest, String lock, String... files) {
    sandbox.write("p/Cargo.toml", manifest).write("p/Cargo.lock", lock);
    Stream.of(files).forEach(file -> sandbox.write("p/" + file, ""));
    return sandbox.run("crate", "./p");
  }

  private Result withSound() {
    sandbox.guixHas("alsa-lib", "dbus", "openssl", "pulseaudio", "zlib", "pkg-config");
    return gear(
        MANIFEST,
        locked("gear", "1.0.0", "sound", "libdbus-sys", "libz-sys")
            + locked("sound", "1.0.0", "alsa-sys", "libpulse-sys", "openssl-sys")
            + Stream.of("alsa-sys", "libdbus-sys", "libpulse-sys", "libz-sys", "openssl-sys")
                .map(name -> locked(name, "1.0.0"))
                .collect(Collectors.joining()),
        "src/main.rs");
  }

  @Test
  void onlyLibrariesOfTheDefaultFeaturesOnLinuxCount() {
    sandbox.serve(
        "https://index.crates.io/so/un/sound",
        """
        {"vers":"0.9.0","deps":[]}
        {"vers":"1.0.0","deps":[{"name":"a","package":"alsa-sys","optional":true,"target":null},\
        {"name":"libpulse-sys","optional":true},{"name":"openssl-sys","kind":"dev"}],\
        "features":{"default":["libpulse-sys"]},"features2":{"alsa":["dep:a","libpulse-sys?/more"]}}
        """);
    assertThat(withSound().field("inputs"))
        .contains("alsa-lib")
        .doesNotContain("dbus", "openssl", "pulseaudio", "zlib");
  }

  @Test
  void withoutTheIndexOnlyThePackagesOwnManifestNarrowsThem() {
    sandbox
        .server()
        .stubFor(get(urlMatching("/index.crates.io/.*")).willReturn(aResponse().withStatus(502)));
    Result result = withSound();
    assertThat(result.field("inputs"))
        .contains("alsa-lib", "openssl", "pulseaudio")
        .doesNotContain("dbus", "zlib");
    assertThat(result.err()).contains("the index of crates.io cannot be read");
  }

  @Test
  void bindingsGetTheSeriesThatTheyNameAndTheSystemsJemalloc() {
    URI source = URI.create("https://example.org/source");
    sandbox
        .guixHas("libgit2", "libgit2", "1.9.2", source)
        .guixHas("libgit2-1.7", "libgit2", "1.7.2", source)
        .guixHas("jemalloc");
    Result result =
        gear(
            MANIFEST,
            locked("libgit2-sys", "0.16.2+1.7.2") + locked("tikv-jemalloc-sys", "0.6.0+5.3.0"),
            "src/main.rs");
    assertThat(result.field("inputs")).contains("jemalloc libgit2-1.7");
    assertThat(result.field("arguments")).contains("JEMALLOC_OVERRIDE");
  }

  @Test
  void shippedManualsAndCompletionsAreInstalled() {
    assertThat(
            gear(
                    MANIFEST,
                    locked("gear", "1.0.0"),
                    "src/main.rs",
                    "doc/gear.1",
                    "gear-0.1",
                    "tests/gear.5",
                    "completions/gear.bash",
                    "completions/_gear")
                .field("arguments"))
        .contains(
            "(install-file \"doc/gear.1\"",
            "/share/bash-completion/completions/gear\"",
            "(install-file \"completions/_gear\"")
        .doesNotContain("gear.5", "gear-0.1");
  }

  @Test
  void aLibrarysWorkspaceMayHaveThePrograms() {
    assertThat(
            gear(
                    MANIFEST + "[workspace]\nmembers = [\"crates/*\", \"xtask\"]",
                    locked("gear", "1.0.0"),
                    "src/lib.rs",
                    "crates/cli/Cargo.toml",
                    "crates/cli/src/main.rs",
                    "crates/core/Cargo.toml",
                    "xtask/Cargo.toml",
                    "xtask/src/main.rs")
                .field("arguments"))
        .contains("#:cargo-install-paths ''(\"crates/cli\")");
  }
}
