package guiximport.importer.pypi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void versionsAreInTheOrderOfPep440() {
    List<Version> versions =
        Stream.of(
                "0.9 1.dev0 1.0a1.dev2 1.0a1 1.0-beta.2 1.0b2.post3.dev1 1.0b2.post3 1.0c1 1.0 1.0+abc 1.0+abc.5 1.0+5 1.0.post1.dev0 1.0-1 1.0.15 1.1.dev1 99999999999999999999 1!0.1"
                    .split(" "))
            .map(text -> Version.parse(text).orElseThrow())
            .toList();
    for (int i = 1; i < versions.size(); i++) {
      assertThat(versions.get(i - 1)).isLessThan(versions.get(i));
    }
    assertThat(Version.same("V1.00.0-RC01", "1rc1")).isTrue();
    assertThat(Version.parse("1.0-final")).isEmpty();
  }
}
