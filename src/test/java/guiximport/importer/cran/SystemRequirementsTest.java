package guiximport.importer.cran;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.Catalog;
import guiximport.catalog.Index;
import guiximport.model.Dependency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemRequirementsTest {
  private static final Catalog NOTHING = Catalog.of(new Index.Builder().build());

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
}
