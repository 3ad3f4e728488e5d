package guiximport.importer.cpan;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Constraint;
import guiximport.testing.Fuzz;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpanParsersTest {
  @ParameterizedTest
  @CsvSource({
    "0.2,0.19,1",
    "1.10,1.1,0",
    "1.002003,v1.2.3,0",
    "5.008,5.36.0,-1",
    "5.038,5.36.0,1",
    "1.23_01,1.23,1",
    "v1.10,v1.9,1",
    "2,1.999,1"
  })
  void versionOrder(String left, String right, int sign) {
    assertThat(Integer.signum(PerlVersion.compare(left, right))).isEqualTo(sign);
  }

  @Test
  void ranges() {
    assertThat(
            Stream.of("1.1", "1.2", "1.5", "1.9", "2.0")
                .filter(PerlVersion.range(">= 1.2, != 1.5, < 2.0")::allows))
        .containsExactly("1.2", "1.9");
    assertThat(PerlVersion.range("0")).isEqualTo(Constraint.ANY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "B<I<very> bold>;very bold",
        "C<$a-E<gt>b>;`$a->b`",
        "L<A::B>, L<text|A/b> and L</Usage>;A::B, text and Usage",
        "caf E<eacute>X<index>;caf é",
        "a < b;a < b"
      })
  void formattingCodes(String pod, String plain) {
    assertThat(Pod.plain(pod)).isEqualTo(plain);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "=head1 DESCRIPTION\n\n",
        "=cut",
        "\n",
        " ",
        "C<",
        "E<",
        "L<< ",
        ">",
        " >>",
        "|",
        "/",
        "1",
        ".",
        "v",
        "_",
        ",",
        ">=");
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValue(@ForAll("texts") String text) {
    assertThat(Pod.section(text, "DESCRIPTION")).noneMatch(block -> block.text().contains("\n"));
    assertThat(PerlVersion.compare(text, text)).isZero();
    assertThat(PerlVersion.range(text).allows("")).isTrue();
  }
}
