package guiximport.prose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Small knob parser with a focus on being quick and right|45|Small knob parser
    Small knob parser, making it simple to turn any dial|40|Small knob parser
    Brass knob polisher for dials, such as those of radios|40|Brass knob polisher for dials
    Library that provides a way to turn stiff knobs|30|
    Convert brass knobs into shiny new steel dials|30|
    Lightweight library for turning the stiffest knobs|32|
    Knob client, operations, and parameter types for Acme|30|
    Tool to polish brass knobs using values from the Acme database|45|Tool to polish brass knobs
    Go package that makes working with knobs such as dials easy|45|
    Function to convert a brass knob in old form to a dial|35|
    Knob testing utilities that are useful in conjunction with dials|55|
    Bundle of brass knob certificates in a form that dials read|45|Bundle of brass knob certificates
    Knob tool that refuses to turn stiff dials|25|
    Brass knob helpers to add template based scripting|36|
    Knob type to pass either a brass dial or a string|40|
    """)
  void whatIsLeftIsWholeOrNothingIs(String text, int limit, @Nullable String kept) {
    assertThat(Cuts.best(text, head -> head.length() <= limit))
        .isEqualTo(Optional.ofNullable(kept));
  }
}
