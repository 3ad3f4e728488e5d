package guiximport.source.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''|v1.0 cog/v3.0|1.0
      ''|gear-1.0 gear-1.1|1.1
      ''|release-1.2 cog@4.0|1.2
      py/gear|v5.0 gear-v1.0 cog-v3.0|1.0
      py/gear|v5.0 py/gear/v1.1|1.1
      py/gear|v5.0 cog-v6.0|5.0
      py/gear|cog-v6.0 pin-v7.0|''
      python|gear-v1.2|1.2
      """)
  void aProjectDoesNotGetAnothersTag(String directory, String tags, String version) {
    assertThat(Tags.newest(Tags.of(directory, List.of(tags.split(" ")))).orElse(""))
        .isEqualTo(version);
  }
}
