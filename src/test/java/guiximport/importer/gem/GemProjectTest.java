package guiximport.importer.gem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gems that are read from directories, repositories and lock files. */
class GemProjectTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  static String gemspec(String name, String... lines) {
    return "Gem::Specification.new do |s|\n  s.name = '"
        + name
        + "'\n  s.version = '1.0'\n  "
        + String.join("\n  ", lines)
        + "\nend\n";
  }

  private static String lock(String... sections) {
    return String.join("\n\n", sections) + "\n\nDEPENDENCIES\n  cog!\n\nBUNDLED WITH\n   2.6.2\n";
  }

  private static String gems(String server, String... entries) {
    return "GEM\n  remote: " + server + "\n  specs:\n    " + String.join("\n    ", entries);
  }

  private void publish(String name, String... versions) {
    GemFixture gem = new GemFixture(sandbox, name);
    Stream.of(versions)
        .forEach(version -> gem.release(version, GemFixture.USUAL, Map.of("lib/a.rb", "")));
  }

  @Test
  void aGemBelowTheTopOfARepository() {
    sandbox.serve(
        "https://example.org/ann/all",
        new GitFixture()
            .commit(
                Map.of(
                    "LICENSE",
                    "SPDX-License-Identifier: MIT\n",
                    "all.gemspec",
                    gemspec("all"),
                    "gems/gear/gear.gemspec",
                    gemspec("gear", "s.add_dependency 'cog'")))
            .tag("v1.0"));
    assertThat(flat(sandbox.run("gem", "https://example.org/ann/all/tree/v1.0/gems/gear")))
        .contains(
            "(name \"ruby-gear\")", "(chdir \"gems/gear\")", "(list ruby-cog)", "license:expat");
  }

  @Test
  void theTagOfAGemBelowTheTopIsEntered() {
    new GemFixture(sandbox, "gear")
        .release(
            "1.0",
            GemFixture.USUAL + "homepage: https://github.com/ann/all\n",
            Map.of("lib/gear.rb", "1\n"));
    sandbox.serve(
        "https://github.com/ann/all",
        new GitFixture()
            .commit(
                Map.of(
                    "all.gemspec",
                    gemspec("all"),
                    "gear/gear.gemspec",
                    gemspec("gear"),
                    "gear/lib/gear.rb",
                    "1\n"))
            .tag("v1.0"));
    assertThat(flat(sandbox.run("gem", "--source=git", "gear")))
        .contains("git-fetch", "(chdir \"gear\")");
  }

  @Test
  void aGemFileIsItsOwnSource() {
    sandbox.write(
        "gear-2.0.gem",
        Packed.tar(
            Map.of(
                "metadata.gz",
                Packed.gzip("name: gear\nversion:\n  version: '2.0'\n".getBytes(UTF_8)),
                "data.tar.gz",
                Packed.tarGz("", Map.of("lib/gear.rb", "")))));
    assertThat(flat(sandbox.run("gem", "gear-2.0.gem")))
        .contains("(version \"2.0\")", "gear-2.0.gem\"");
  }

  @Test
  void aSpecificationThatIsAllCodeIsRefused() {
    Result result = sandbox.write("gear/gear.gemspec", "Gear::Spec.build\n").run("gem", "./gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("we run no code", "gem build gear.gemspec");
  }

  @Test
  void aLockFileGivesWhatGuixLacksOrUnderPinningEveryVersion() {
    publish("cog", "1.0", "2.0");
    publish("belt", "1.5", "1.6");
    sandbox
        .guixHas("ruby-belt@1.6")
        .write(
            "Gemfile.lock",
            lock(
                gems(
                    "https://rubygems.org/",
                    "belt (1.5)",
                    "cog (1.0-java)",
                    "cog (1.0)",
                    "  belt (>= 1)",
                    "win (1.0-x64-mingw-ucrt)")));
    Result result = sandbox.run("Gemfile.lock").succeeded();
    assertThat(result.variables()).containsExactly("ruby-cog");
    assertThat(result.text("version")).isEqualTo("1.0");
    assertThat(result.err()).contains("JRuby or Windows: win");
    assertThat(
            sandbox
                .run("gem", "--pin-versions", "--requirements=Gemfile.lock")
                .succeeded()
                .variables())
        .containsExactlyInAnyOrder("ruby-cog", "ruby-belt-1.5");
  }

  @Test
  void aRecordedChecksumIsChecked() {
    publish("cog", "1.0");
    Result result =
        sandbox
            .write(
                "Gemfile.lock",
                lock(
                    gems("https://rubygems.org/", "cog (1.0)"),
                    "CHECKSUMS\n  cog (1.0) sha256=" + "0".repeat(64)))
            .run("gem", "Gemfile.lock");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("0".repeat(64));
  }

  @Test
  void noGemWithASourceOfItsOwnIsTakenForItsNamesake() {
    Stream.of("cog", "belt", "dial").forEach(name -> publish(name, "1.0"));
    GitFixture repository =
        new GitFixture()
            .commit(Map.of("cog/cog.gemspec", gemspec("cog", "s.add_dependency 'belt'")));
    sandbox
        .guixHas("ruby-cog@1.0")
        .serve("https://example.org/ann/all", repository)
        .write("vendor/belt/belt.gemspec", gemspec("belt"))
        .write(
            "Gemfile.lock",
            lock(
                "GIT\n  remote: git@example.org:ann/all.git\n  revision: "
                    + repository.head()
                    + "\n  specs:\n    cog (1.0)",
                "PATH\n  remote: vendor/belt\n  specs:\n    belt (1.0)",
                gems("https://gems.example.org/", "dial (1.0)")));
    Result result = sandbox.run("gem", "-r", "Gemfile.lock");
    assertThat(result.out())
        .contains(repository.head(), "(chdir \"cog\")", "vendor/belt\"")
        .doesNotContain("rubygems-uri");
    assertThat(result.err()).contains("https://gems.example.org/gems/dial-1.0.gem");
    assertThat(result.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"gem 'cog'; 1", "GEM\\n  specs:\\n    cog; 3", "GEM\\n<<<<<<< HEAD; 2"})
  void aMalformedLockFileIsLocated(String text, int line) {
    assertThat(
            sandbox
                .write("x.lock", text.replace("\\n", "\n"))
                .run("gem", "--requirements=x.lock")
                .err())
        .contains("x.lock:" + line + ":1");
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
