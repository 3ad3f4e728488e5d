package guiximport.importer.texlive;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.license.LicenseNames;
import guiximport.model.Licensing;
import guiximport.scheme.Printer;
import guiximport.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueLicenseTest {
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
}
