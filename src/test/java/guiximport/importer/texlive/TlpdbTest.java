package guiximport.importer.texlive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.testing.Fuzz;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TlpdbTest {
  @Test
  void nestedDirectoriesAreDroppedAndSharedOnesSplit() {
    assertThat(locations("tex/a/x", "tex/a/b/y", "tex/a-b/z", "web2c/gear.cnf"))
        .containsExactly("tex/a-b/", "tex/a/", "web2c/gear.cnf");
  }

  @Test
  void aPathMustStayInTheTree() {
    assertThatThrownBy(() -> locations("../x/y")).hasMessageContaining("expected a plain path");
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValueOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(
        text, database -> assertThat(Tlpdb.parse(database).closure(List.of("a"))).contains("a"));
    assertThat(TexText.plain(text).chars().filter(c -> c == '`').count()).isEven();
  }

  private static List<String> locations(String... paths) {
    return Locations.of(
        new Tlpdb.Item(
            "gear",
            Map.of("runfiles", Stream.of(paths).map(path -> "texmf-dist/" + path).toList())));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "name a\n",
        "name",
        "depend a\n",
        "runfiles\n",
        " RELOC/a",
        " details=\"",
        " ",
        "\n",
        "#",
        "\\a",
        "{",
        "}",
        "`");
  }
}
