package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.SourceTree;
import guiximport.testing.Fuzz;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RecipeFilesTest {
  @Property(seed = "1", tries = 200)
  void anyFilesGiveAValueOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(
        text,
        files ->
            new RecipeFiles(Recipe.parse("(a :files (" + files + "))").files(), "a recipe")
                .mainFile("a", SourceTree.of(Map.of("a.el", "")))
                .ifPresent(main -> assertThat(main).isEqualTo("a.el")));
  }

  @Provide
  Arbitrary<String> texts() {
    return LispScraps.texts();
  }
}
