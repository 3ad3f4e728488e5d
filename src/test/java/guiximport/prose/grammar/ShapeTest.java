package guiximport.prose.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.prose.words.Phrase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    A small parser for knobs|NOUN_PHRASE
    Python bindings to libgear|NOUN_PHRASE
    Support for brass knobs|NOUN_PHRASE
    Fast and small knob library|NOUN_PHRASE
    Generate knobs|COMMAND
    Easily turn your knobs|COMMAND
    Read and write the dials|COMMAND
    Parses and prints knobs|PREDICATE
    Allows to turn knobs|PREDICATE
    Knobs are everywhere|SENTENCE
    Timestamp parsing/formatting is quick|SENTENCE
    Cog gives the dials a turn|SENTENCE
    Cog makes it easy|SENTENCE
    Cog aims to turn knobs|SENTENCE
    """)
  void wordClassesDecide(String text, Shape shape) {
    assertThat(Shape.of(Phrase.of(text))).isEqualTo(shape);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alternatively, to install it, use pip",
        "Frob stands for free robots",
        "The dials turn",
        "Cog knobifies the dials",
        "Think of knobs as dials",
        "Pretty-print tabular data",
        "When you want knobs",
        "Inspired by Cog"
      })
  void whatMayBeSomethingElseIsNoNounPhrase(String text) {
    assertThat(Shape.of(Phrase.of(text))).isNotEqualTo(Shape.NOUN_PHRASE);
  }
}
