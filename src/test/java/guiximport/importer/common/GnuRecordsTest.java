package guiximport.importer.common;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GnuRecordsTest {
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
