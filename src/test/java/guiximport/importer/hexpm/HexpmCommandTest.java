package guiximport.importer.hexpm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Sha256;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HexpmCommandTest {
  private static final String MIX = HexFixture.builtWith("mix");
  private static final String REBAR = HexFixture.builtWith("rebar3");

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final HexFixture hex = new HexFixture(sandbox);

  @Test
  void anElixirPackageOnAnErlangOneWithC() {
    sandbox.guixHas("elixir-jason@1.4.0", "elixir-mox", "erlang-pc", "erlang-meck", "libyaml");
    hex.release(
            "gear_box",
            "1.0.0",
            MIX,
            HexFixture.USUAL,
            Map.of(
                "test/gear_test.exs",
                "",
                "config/config.exs",
                "import Config\nimport_config \"#{config_env()}.exs\"\n",
                "mix.exs",
                """
                [{:mox, "~> 1.0", only: [:dev, :test]},
                 # {:old, "~> 1.0", only: :test},
                 {:credo, "~> 1.0", only: :test}, {:lens, "~> 1.0", only: :dev}]
                """),
            HexFixture.need("cog_erl", "~> 2.1", false),
            HexFixture.need("jason", "~> 1.0", true),
            HexFixture.need("poison", "~> 1.0", true))
        .release("cog_erl", "3.0.0", REBAR + ",\"app\":\"cog\"")
        .release(
            "cog_erl",
            "2.4.0",
            HexFixture.builtWith("mix", "rebar3") + ",\"app\":\"cog\"",
            HexFixture.USUAL,
            Map.of(
                "src/cog.app.src",
                "",
                "c_src/cog.c",
                "",
                "test/cog_SUITE.erl",
                "",
                "rebar.config",
                """
                {plugins, [rebar3_hex, {pc, "1.0"}]}.
                {provider_hooks, [{pre, [{compile, {pc, compile}}]}]}.
                {port_env, [{"LDFLAGS", "$LDFLAGS -lyaml"}]}.
                {profiles, [{test, [{deps, [{mock, "1.0", {pkg, meck}}]}]}]}.
                """));
    sandbox.run("hexpm", "-r", "gear_box").matchesGolden("hexpm/gear-box.scm");
  }

  @Test
  void aDependencyThatGuixLacksHasThePrefixOfItsOwnLanguage() {
    hex.release(
            "gear",
            "1.0.0",
            MIX,
            HexFixture.need("cog", "1.0.0", false),
            HexFixture.need("rebar3_pin", "1.0.0", false))
        .release("cog", "1.0.0", REBAR)
        .release("rebar3_pin", "1.0.0", REBAR);
    assertThat(sandbox.run("hexpm", "gear").field("propagated-inputs"))
        .isEqualTo("(list erlang-cog rebar3-pin)");
  }

  @Test
  void retiredVersionsAndPreReleasesAreTakenOnlyWhenAskedFor() {
    hex.retiring("1.1.0")
        .release("gear", "1.0.0", REBAR)
        .release("gear", "1.1.0", REBAR)
        .release("gear", "2.0.0-rc.1", REBAR);
    assertThat(sandbox.run("hexpm", "gear").text("version")).isEqualTo("1.0.0");
    assertThat(sandbox.run("hexpm", "gear@1.1.0").succeeded().err())
        .contains("retired (security: It leaks)");
    assertThat(sandbox.run("hexpm", "gear@2.0.0-rc.1").succeeded().err()).contains("pre-release");
  }

  @Test
  void aTarballThatMissesItsChecksumIsRefused() {
    hex.release("gear", "1.0.0", REBAR);
    sandbox.serve("https://repo.hex.pm/tarballs/gear-1.0.0.tar", "other bytes");
    Result result = sandbox.run("hexpm", "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains(Sha256.of("other bytes".getBytes(StandardCharsets.UTF_8)).hex());
  }

  @Test
  void gleamIsRefused() {
    hex.release("gear", "1.0.0", HexFixture.builtWith("gleam"));
    assertThat(sandbox.run("hexpm", "gear").err()).contains("error", "built with gleam");
  }

  @Test
  void aConfigurationThatCannotBeReadIsSaid() {
    hex.release(
        "gear",
        "1.0.0",
        REBAR,
        HexFixture.USUAL,
        Map.of("src/gear.app.src", "", "rebar.config", "{deps, ["));
    assertThat(sandbox.run("hexpm", "gear").succeeded().err())
        .contains("going on without rebar.config:1:");
  }
}
