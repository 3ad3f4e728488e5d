package guiximport.importer.cpan;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Constraint;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerlVersionTest {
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
}
