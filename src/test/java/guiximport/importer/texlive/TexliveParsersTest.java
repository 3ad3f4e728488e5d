package guiximport.importer.texlive;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.license.LicenseNames;
import guiximport.model.Licensing;
import guiximport.scheme.Printer;
import guiximport.testing.Fuzz;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexliveParsersTest {
  @ParameterizedTest
  @CsvSource({
    "lppl1.3,lppl1.3+,''",
    "gpl2 pd,gpl2 public-domain,''",
    "mit other-free,expat,another licence",
    "other-free,'',too vague",
    "noinfo,'',unknown",
    "lppl nosell,'',not free",
    "cc-by-nc-4,'',not free",
    "'','',no licence"
  })
  void licences(String keys, String variables, String doubt) {
    Licensing licensing = CatalogueLicense.decide(keys);
    assertThat(licensing.licenses().stream().map(Printer::print).collect(joining(" ")))
        .isEqualTo(variables);
    assertThat(licensing.doubt()).contains(doubt);
  }

  @Test
  void everyLicenceOfTheTableExists() {
    assertThat(
            Table.rows(CatalogueLicense.class, "licenses.tsv").stream()
                .flatMap(row -> row.words(1).stream()))
        .allMatch(word -> word.equals("!") || LicenseNames.isVariable(word));
  }

  private static List<String> locations(String... paths) {
    return Locations.of(
        new Tlpdb.Item(
            "gear",
            Map.of("runfiles", Stream.of(paths).map(path -> "texmf-dist/" + path).toList())));
  }

  @Test
  void nestedDirectoriesAreDroppedAndSharedOnesSplit() {
    assertThat(locations("tex/a/x", "tex/a/b/y", "tex/a-b/z", "web2c/gear.cnf"))
        .containsExactly("tex/a-b/", "tex/a/", "web2c/gear.cnf");
  }

  @Test
  void aPathMustStayInTheTree() {
    assertThatThrownBy(() -> locations("../x/y")).hasMessageContaining("expected a plain path");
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

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValueOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(
        text, database -> assertThat(Tlpdb.parse(database).closure(List.of("a"))).contains("a"));
    assertThat(TexText.plain(text).chars().filter(c -> c == '`').count()).isEven();
  }
}
