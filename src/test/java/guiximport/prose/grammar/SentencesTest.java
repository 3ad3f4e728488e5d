package guiximport.prose.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentencesTest {
  /** A bar stands for the space between two sentences. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Turns knobs.|It reads dials.",
        "Written in modern C++.|supports knobs",
        "Built on vue.js.|supports knobs",
        "Reads XML.|12 dials.",
        "Written in C.|It turns knobs.",
        "Turns knobs (see Acme.)|It reads dials.",
        "Turns knobs, e.g. Brass ones, vs. Acme.",
        "By Ann C. Smith et al. in 2020.",
        "Knobs, dials, etc. are turned.",
        "Provides println! and write! for knobs.",
        "An easier (and safer!) API for knobs.",
        "Turns `a. B` into knobs.",
        "Knobs... and dials."
      })
  void aTextIsPartedOnlyWhereASentenceEnds(String marked) {
    assertThat(Sentences.of(marked.replace('|', ' '))).containsExactly(marked.split("\\|"));
  }
}
