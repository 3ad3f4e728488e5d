package guiximport.importer.cran;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.Catalog;
import guiximport.catalog.Index;
import guiximport.model.Dependency;
import guiximport.model.Licensing;
import guiximport.model.SourceTree;
import guiximport.scheme.Printer;
import guiximport.testing.Fuzz;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CranParsersTest {
  private static final Catalog NOTHING = Catalog.of(new Index.Builder().build());

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GPL-2;gpl2",
        "GPL (>=2);gpl2+",
        "GPL (== 2);gpl2",
        "GPL (> 2);gpl3+",
        "GPL (>= 2, < 3);gpl2",
        "GPL;gpl2+",
        "GPL-2 | GPL-3;gpl2 gpl3",
        "GPL-3 + file LICENSE;gpl3",
        "LGPL (>= 2);lgpl2.0+",
        "LGPL-2.1;lgpl2.1",
        "AGPL (>= 3);agpl3+",
        "MIT+file LICENCE;expat",
        "BSD_3_clause + file LICENSE;bsd-3",
        "Apache License (>= 2);asl2.0",
        "Apache License (== 2.0) | file LICENSE;asl2.0",
        "Artistic-2.0;artistic2.0",
        "CC BY 4.0;cc-by4.0",
        "CC0;cc0",
        "MPL (>= 2);mpl2.0",
        "Part of R 4.5.2;gpl2+",
        "CC BY-NC 4.0;''",
        "file LICENSE;''",
        "Ask Ann;''"
      })
  void licences(String field, String variables) {
    assertThat(
            RLicense.decide(field, SourceTree.EMPTY).licenses().stream()
                .map(Printer::print)
                .collect(joining(" ")))
        .isEqualTo(variables);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GNU make, C++17|''|0", "libcurl: libcurl-devel (rpm) or libcurl4-openssl-dev (deb)|curl|0",
            "tiff and jpeg libraries|libtiff libjpeg-turbo|0",
        "GNU GSL; pandoc (optional)|gsl|0", "Header files for libmagic|file|0",
            "Acme (see https://example.org/gsl, or ask)|''|1"
      })
  void systemRequirements(String field, String variables, int unknown) {
    SystemRequirements read = SystemRequirements.read(field, NOTHING);
    assertThat(read.dependencies().stream().map(Dependency::name).distinct().collect(joining(" ")))
        .isEqualTo(variables);
    assertThat(read.unknown()).hasSize(unknown);
  }

  @Test
  void recordsContinuationsAndComments() {
    List<Dcf.Stanza> stanzas = Dcf.parse("A: one\n# no\n\ttwo\n .\n three\n\n\nb:x\n");
    assertThat(stanzas)
        .extracting(Dcf.Stanza::fields)
        .containsExactly(Map.of("a", "one\ntwo\n\nthree"), Map.of("b", "x"));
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

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValueOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, Dcf::parse);
    Fuzz.parsesOrLocates(text, Description::parse);
    assertThat(SystemRequirements.read(text, NOTHING).unknown()).doesNotContain("");
    Licensing licensing = RLicense.decide(text, SourceTree.EMPTY);
    assertThat(licensing.licenses().isEmpty() && licensing.doubt().isEmpty()).isFalse();
  }
}
