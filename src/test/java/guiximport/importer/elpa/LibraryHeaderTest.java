package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LibraryHeaderTest {
  @Property(seed = "1", tries = 200)
  void anyTextIsAHeader(@ForAll("texts") String text) {
    LibraryHeader header = LibraryHeader.parse(text);
    assertThat(header.text()).contains(header.commentary());
    header.requirements().ifPresent(needs -> assertThat(needs).doesNotContainKey(""));
  }

  @Provide
  Arbitrary<String> texts() {
    return LispScraps.texts();
  }
}
