package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.SourceTree;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbedsTest {
  private static final SourceTree TREE =
      SourceTree.of(
          Stream.of(
                  "a/v+1.txt",
                  "a/web/1.css",
                  "a/web/2.css",
                  "a/web/3.css",
                  "a/web/x/4.css",
                  "a/nodes",
                  "b/other.txt")
              .collect(Collectors.toMap(path -> path, path -> "")));

  @ParameterizedTest
  @CsvSource({
    "nodes,nodes",
    "*.txt,v\\+1\\.txt",
    "all:web,.*\\.css",
    "web/?.css,1\\.css 2\\.css 3\\.css",
    "web/[a-z]/*,4\\.css",
    "gone,''"
  })
  void aPatternBecomesPatternsOfBaseNames(String pattern, String expected) {
    assertThat(String.join(" ", Embeds.patterns(Embeds.files(TREE, "a", pattern))))
        .isEqualTo(expected);
  }
}
