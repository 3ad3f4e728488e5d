package guiximport.importer.cpan;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PodTest {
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

  @Property(seed = "1", tries = 200)
  void anyTextGivesAValue(@ForAll("texts") String text) {
    assertThat(Pod.section(text, "DESCRIPTION")).noneMatch(block -> block.text().contains("\n"));
    assertThat(PerlVersion.compare(text, text)).isZero();
    assertThat(PerlVersion.range(text).allows("")).isTrue();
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
}
