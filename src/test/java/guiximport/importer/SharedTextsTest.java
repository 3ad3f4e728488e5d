package guiximport.importer;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedTextsTest {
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Use @code{a@@b} or @dfn{@emph{c}}.|true
      Parts:\\n@itemize\\n@item One\\n@end itemize|true
      @table @code\\n@item a\\n@end table|true
      ann@home|false
      A {set}|false
      @code{open|false
      @item alone|false
      @itemize\\n@end table|false
      """)
  void tellsTexinfoFromPlainText(String text, boolean expected) {
    assertThat(Verbatim.isTexinfo(text.replace("\\n", "\n"))).isEqualTo(expected);
  }

  @Test
  void readsRecutilsRecords() {
    assertThat(
            GnuRecords.parse(
                "%rec: x\n\n# note: no\npackage: a\nurl: one\nurl: two\n+ more\nblurb: x\n+ y\\\nz\n\npackage: b"))
        .isEqualTo(
            Map.of(
                "a",
                Map.of("package", "a", "url", "one", "blurb", "x\nyz"),
                "b",
                Map.of("package", "b")));
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesRecordsAndValidTexinfo(@ForAll("texts") String text) {
    GnuRecords.parse(text)
        .forEach((name, fields) -> assertThat(fields).containsEntry("package", name));
    assertThat(Verbatim.isTexinfo(Verbatim.texinfo(text))).isTrue();
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "package: a", "\n", "+ ", ":", "\\", "@", "@code{", "}", "@itemize", "@end itemize");
  }
}
