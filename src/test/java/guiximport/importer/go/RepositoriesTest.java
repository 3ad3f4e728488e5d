package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepositoriesTest {
  @ParameterizedTest
  @CsvSource({
    "net/http,''",
    "github.com/a/b/c,github.com/a/b/c github.com/a/b",
    "github.com/a/b/v2/c,github.com/a/b/v2/c github.com/a/b/v2",
    "gopkg.in/a.v1/b,gopkg.in/a.v1/b gopkg.in/a.v1",
    "a.org/b,a.org/b a.org"
  })
  void theModulesThatMayHoldAPackage(String path, String modules) {
    assertThat(String.join(" ", Repositories.possibleModules(path))).isEqualTo(modules);
  }
}
