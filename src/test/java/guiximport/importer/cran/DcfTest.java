package guiximport.importer.cran;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.Catalog;
import guiximport.catalog.Index;
import guiximport.model.Licensing;
import guiximport.model.SourceTree;
import guiximport.testing.Fuzz;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DcfTest {
  private static final Catalog NOTHING = Catalog.of(new Index.Builder().build());

  @Test
  void recordsContinuationsAndComments() {
    List<Dcf.Stanza> stanzas = Dcf.parse("A: one\n# no\n\ttwo\n .\n three\n\n\nb:x\n");
    assertThat(stanzas)
        .extracting(Dcf.Stanza::fields)
        .containsExactly(Map.of("a", "one\ntwo\n\nthree"), Map.of("b", "x"));
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValueOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, Dcf::parse);
    Fuzz.parsesOrLocates(text, Description::parse);
    assertThat(SystemRequirements.read(text, NOTHING).unknown()).doesNotContain("");
    Licensing licensing = RLicense.decide(text, SourceTree.EMPTY);
    assertThat(licensing.licenses().isEmpty() && licensing.doubt().isEmpty()).isFalse();
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "Package: a\nVersion: 1\n",
        "Imports:",
        "Encoding: ",
        "latin2",
        "GPL",
        " ",
        "\n",
        "\r",
        ",",
        "(",
        ")",
        ">=",
        "1.0",
        "a",
        "|",
        "+ file LICENSE",
        "#",
        "é",
        "<tr>",
        "<td>");
  }
}
