package guiximport.importer.common.cargo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cfg(unix)                                           | true
      cfg(windows)                                        | false
      x86_64-apple-darwin                                 | false
      cfg(any(target_os = "macos", target_os="linux",))   | true
      cfg(all(unix, not(target_env = "gnu")))             | false
      cfg(any(                                            | true
      """)
  void targets(String target, boolean holds) {
    assertThat(Platform.isLinux(target)).isEqualTo(holds);
  }
}
