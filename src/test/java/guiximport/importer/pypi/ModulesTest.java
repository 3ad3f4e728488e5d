package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
  @ParameterizedTest
  @CsvSource({
    "yaml,pyyaml",
    "dateutil.tz,python-dateutil",
    "google.protobuf.message,protobuf",
    "flit_core.buildapi,flit-core",
    "PIL.Image,pillow",
    "zope.interface.verify,zope-interface",
    "poetry.core.masonry.api,poetry-core",
    "poetry,poetry",
    "pkg_resources,setuptools",
    "_pytest.config,pytest",
    "Frob_Knob,frob-knob"
  })
  void theLikeliestProjectComesFirst(String module, String project) {
    assertThat(Modules.providersOf(module)).first().isEqualTo(project);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "os.path",
        "tomllib",
        "__future__",
        "StringIO",
        "zope",
        "_speedups",
        "",
        ".",
        "a b",
        "../x"
      })
  void noProjectHasThese(String module) {
    assertThat(Modules.providersOf(module)).isEmpty();
  }
}
