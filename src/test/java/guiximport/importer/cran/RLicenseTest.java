package guiximport.importer.cran;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.SourceTree;
import guiximport.scheme.Printer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RLicenseTest {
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
}
