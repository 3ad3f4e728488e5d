package guiximport.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerbatimTest {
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
}
