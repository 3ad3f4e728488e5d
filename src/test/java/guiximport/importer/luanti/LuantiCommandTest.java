package guiximport.importer.luanti;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuantiCommandTest {
  private static final String USUAL = ContentDbFixture.USUAL;
  private static final String GAME = USUAL.replace("\"mod\"", "\"game\"");
  private static final Map<String, String> MOD =
      Map.of("init.lua", "", "mod.conf", "name = gear\ndepends = cog");

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final ContentDbFixture site = new ContentDbFixture(sandbox);

  @Test
  void aModpackNeedsThePackagesOfOtherMods() {
    site.release(
            "ann/gear_pack",
            "Big update",
            USUAL.replace(
                "\"media_license\":\"MIT\"", "\"media_license\":\"CC0-1.0\",\"forums\":42"),
            Map.of(
                "modpack.conf",
                "name = gear_pack",
                "gear/init.lua",
                "",
                "gear/mod.conf",
                "depends = default, axle, cog\noptional_depends = oil",
                "axle/init.lua",
                "",
                "axle/depends.txt",
                "pin\ngrease?\n"))
        .providers(
            "ann/gear_pack",
            Map.of(
                "cog", List.of("bob/world", "bob/parts"), "pin", List.of("bob/pin", "bob/parts")))
        .release("bob/world", "1", GAME, Map.of("game.conf", ""))
        .release("bob/parts", "v1.2", USUAL, Map.of("init.lua", "", "mod.conf", "name = cog"));
    sandbox.run("minetest", "-r", "ann/gear_pack").matchesGolden("luanti/gear-pack.scm");
  }

  @ParameterizedTest
  @CsvSource({"score,a", "downloads,b", "reviews,c"})
  void sortChoosesAmongProviders(String sort, String winner) {
    site.release("ann/gear", "1", USUAL, MOD)
        .providers("ann/gear", Map.of("cog", List.of("x/a", "x/b", "x/c")));
    for (String name : List.of("a", "b", "c")) {
      site.list(
          "x/" + name,
          "1",
          "null",
          USUAL
              + ",\"score\":%s,\"downloads\":%d"
                  .formatted(name.equals("a") ? "9.5" : "1", name.equals("b") ? 9 : 1));
      sandbox.serve(
          ContentDbFixture.API + "x/" + name + "/reviews/",
          "[{\"rating\":" + (name.equals("c") ? 5 : 1) + "}]");
    }
    assertThat(sandbox.run("luanti", "--sort=" + sort, "ann/gear").field("propagated-inputs"))
        .isEqualTo("(list luanti-" + winner + ")");
    sandbox.guixHas("luanti-b");
    assertThat(
            sandbox
                .freshCache()
                .run("luanti", "--sort=" + sort, "ann/gear")
                .field("propagated-inputs"))
        .isEqualTo("(list luanti-b)");
  }

  @Test
  void aBareNameMustMatchExactly() {
    site.release("ann/gear", "1", USUAL, Map.of("mod.conf", "name = gear"));
    sandbox.serve(
        ContentDbFixture.API + "?type=mod&q=gear&fmt=keys&limit=50&order=desc&sort=score",
        "[{\"author\":\"bob\",\"name\":\"gears\"},{\"author\":\"ann\",\"name\":\"gear\"}]");
    assertThat(sandbox.run("luanti", "--sort=reviews", "gear").field("properties"))
        .contains("ann/gear");
  }

  @Test
  void aModThatOnlyAGameHasSwitchesTheTestsOff() {
    site.release("ann/gear", "1", USUAL, MOD)
        .providers("ann/gear", Map.of("cog", List.of("bob/world")))
        .release("bob/world", "1", GAME, Map.of("game.conf", ""));
    Result result = sandbox.run("luanti", "ann/gear");
    assertThat(result.field("arguments")).contains("#:tests? #f");
    assertThat(result.err()).contains("only with games such as bob/world");
    assertThat(sandbox.run("luanti", "bob/world").succeeded().out())
        .contains("copy-build-system", "share/luanti/games/world");
  }

  @ParameterizedTest
  @CsvSource({"gear,false", "'',true"})
  void withoutARepositoryTheSourceIsTheZip(String top, boolean unpackedByHand) {
    site.list("ann/gear", "1.0", "null", USUAL + ",\"repo\":null");
    sandbox
        .guixHas("unzip")
        .serve(
            "https://content.luanti.org/uploads/a.zip",
            Packed.zip(top, Map.of("mod.conf", "name = gear", "textures/a.png", "")));
    Result result = sandbox.run("luanti", "ann/gear");
    assertThat(result.field("source")).contains("/uploads/a.zip");
    assertThat(result.field("native-inputs")).isEqualTo("(list unzip)");
    assertThat(result.field("arguments").contains("'unpack")).isEqualTo(unpackedByHand);
    assertThat(result.err()).contains("it names no repository");
  }

  @ParameterizedTest
  @CsvSource({"Other (Free),license:expat", "Other (Non-free),#f"})
  void aLicenceWithoutANameIsSaid(String media, String license) {
    site.release(
        "ann/gear",
        "1",
        USUAL.replace("\"media_license\":\"MIT\"", "\"media_license\":\"" + media + "\""),
        Map.of("mod.conf", "name = gear"));
    Result result = sandbox.run("luanti", "ann/gear");
    assertThat(result.field("license")).isEqualTo(license);
    assertThat(result.err()).contains(media);
  }
}
