package guiximport.importer.luanti;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.SourceTree;
import guiximport.testing.Fuzz;
import guiximport.testing.Sandbox;
import guiximport.text.Data;
import guiximport.text.Json;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuantiParsersTest {
  @ParameterizedTest
  @CsvSource({
    "v1.2,1.2",
    "2021-04-20-1,2021-04-20-1",
    "Release 1.2.0.,1.2.0",
    "1.0-rc1 (hotfix),1.0-rc1",
    "v7,7",
    "Big update,2024-05-01",
    "Fix 2 bugs,2024-05-01",
    "3d models,2024-05-01"
  })
  void versions(String title, String version) {
    Data release =
        Json.parse(
            "{\"title\":" + Sandbox.json(title) + ",\"release_date\":\"2024-05-01T10:00:00\"}");
    assertThat(Upload.of(release).version()).isEqualTo(version);
  }

  @Test
  void onlyTheModsThatLuantiLoadsCount() {
    SourceTree tree =
        SourceTree.of(
            Map.of(
                "modpack.txt",
                "",
                "a/init.lua",
                "",
                "a/mod.conf",
                "depends = \"\"\"\nb,\nx\n\"\"\"",
                "a/depends.txt",
                "stale",
                "a/test/init.lua",
                "",
                "a/test/mod.conf",
                "depends = tester",
                "more/modpack.conf",
                "",
                "more/b/init.lua",
                "",
                "more/b/depends.txt",
                "y\nz?\n"));
    assertThat(Mods.in(tree, "pack").needs()).containsExactly("x", "y");
  }

  @Property(tries = 200, seed = "1")
  void anyTextIsAConfiguration(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(
        text, conf -> Mods.in(SourceTree.of(Map.of("mod.conf", conf)), "a").needs());
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf("depends", "name", "=", " ", "\"\"\"", "\n", ",", "a", "#");
  }
}
