package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GemCommandTest {
  private static final Map<String, String> CODE = Map.of("lib/gear.rb", "");

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final GemFixture gear = new GemFixture(sandbox, "gear");

  @Test
  void aGemWithAnExtensionAndSpecs() {
    sandbox.guixHas(
        "bundler",
        "ruby-rspec",
        "ruby-rake-compiler",
        "ruby-webmock",
        "ruby-cog@1.4",
        "libyaml",
        "sqlite");
    gear.release(
        "1.0",
        """
        summary: A gearbox for ann@home. It is fast.
        description: |
          Gear turns the knobs of machines, one after another.

              Gear.turn(:left)
        licenses: [MIT, Ruby]
        homepage:
        metadata:
          source_code_uri: https://example.org/gear
        extensions: [ext/gear/extconf.rb]
        """
            + GemFixture.dependencies(
                "runtime cog ~> 1.2",
                "runtime logger >= 0",
                "development webmock = 9",
                "development rubocop-rails >= 0",
                "development rake >= 0"),
        Map.of(
            "ext/gear/extconf.rb",
            "have_library('yaml')\n# have_library('z')\npkg_config('sqlite3')\n",
            "spec/gear_spec.rb",
            "",
            "Rakefile",
            "require 'bundler/gem_tasks'\nrequire 'rake/extensiontask'\nRSpec::Core::RakeTask.new(:examples)\n"));
    sandbox.run("gem", "gear").matchesGolden("gem/gear.scm");
  }

  @Test
  void theNewestPlainReleaseThatRunsIsTaken() {
    gear.release("1.9", GemFixture.USUAL, CODE)
        .release("1.10", GemFixture.USUAL, CODE)
        .list("1.10", "java", "00", "")
        .list("1.11", "x86_64-linux", "00", "")
        .list("2.0.rc1", "ruby", "00", "")
        .list("1.12", "ruby", "00", ">= 9.0");
    Result result = sandbox.run("gem", "gear");
    assertThat(result.text("version")).isEqualTo("1.10");
    assertThat(result.err()).contains("1.12, does not run");
    assertThat(sandbox.run("gem", "gear@1.11").err()).contains("precompiled");
  }

  @Test
  void aWrongChecksumIsAnError() {
    gear.release("1.0", GemFixture.USUAL, CODE);
    new GemFixture(sandbox, "gear").list("1.0", "ruby", "0".repeat(64), "");
    Result result = sandbox.run("gem", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("0".repeat(64));
  }

  @Test
  void bundlerHasNoPrefix() {
    gear.release("1.0", GemFixture.USUAL + GemFixture.dependencies("runtime bundler >= 0"), CODE);
    Result result = sandbox.guixHas("bundler").run("gem", "-r", "gear");
    assertThat(result.variables()).containsExactly("ruby-gear");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list bundler)");
  }

  @Test
  void aMissingLicenceIsReadFromTheFiles() {
    gear.release(
        "1.0",
        "summary: Turn knobs\nlicenses: []\n",
        Map.of(
            "COPYING",
            "This program is free software; you can redistribute it and/or modify it under the terms of the GNU General Public License as published by the Free Software Foundation; either version 3 of the License, or (at your option) any later version."));
    assertThat(sandbox.run("gem", "gear").field("license")).isEqualTo("license:gpl3+");
  }

  @Test
  void theSiteStandsInForUnreadableMetadata() {
    gear.release("1.0", "summary: [\n", CODE);
    assertThat(sandbox.run("gem", "gear").err()).contains("gear-1.0.gem", "invalid YAML");
    sandbox.serve(
        "https://rubygems.org/api/v2/rubygems/gear/versions/1.0.json?platform=ruby",
        "{\"summary\":\"Turn knobs\",\"licenses\":[\"Apache-2.0\"]}");
    assertThat(sandbox.run("gem", "gear").field("license")).isEqualTo("license:asl2.0");
  }
}
