package guiximport.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceUrlsTest {
  @ParameterizedTest
  @CsvSource({
    "http://ftp.gnu.org/pub/gnu/a/a-1.tar.gz, mirror://gnu/a/a-1.tar.gz",
    "ftp://ftp.gnupg.org/gcrypt/a.tar.bz2, mirror://gnupg/a.tar.bz2",
    "https://example.org/ftp.gnu.org/gnu/a, https://example.org/ftp.gnu.org/gnu/a"
  })
  void aMirrorIsUsedWhereGuixHasOne(String url, String expected) {
    assertThat(SourceUrls.contracted(url)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "https://github.com/a/b/archive/refs/tags/v1.2.tar.gz, https://github.com/a/b v1.2",
    "https://github.com/a/b/archive/1.2%2B3.zip, https://github.com/a/b 1.2+3",
    "https://example.org/a/b/c/-/archive/1.2/c-1.2.tar.gz, https://example.org/a/b/c 1.2",
    "https://github.com/a/b/releases/download/1.2/b-1.2.tbz, ''"
  })
  void aGeneratedArchiveNamesItsRevision(String url, String expected) {
    assertThat(
            SourceUrls.generatedFrom(url)
                .map(revision -> revision.url() + " " + revision.ref())
                .orElse(""))
        .isEqualTo(expected);
  }
}
