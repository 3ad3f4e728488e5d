package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesTest {
  @ParameterizedTest
  @CsvSource({
    "dash,dash",
    "helm-lib,helm-lib helm",
    "tex-site,auctex tex-site tex",
    "org-roam,org-roam",
    "compat,compat",
    "subr-x,''",
    "eieio-core,''",
    "semantic/db,''"
  })
  void providersComeLikeliestFirst(String feature, String packages) {
    assertThat(String.join(" ", Features.providersOf(feature))).isEqualTo(packages);
  }
}
