package guiximport.prose.cutting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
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
    Tool to polish brass knobs using values from the Acme database|45|Tool to polish brass knobs
    Bundle of brass knob certificates in a form that dials read|45|Bundle of brass knob certificates
    Knob testing utilities that are useful in conjunction with dials|55|Knob testing utilities
    Knob polisher with brass dials, steel levers, and a handle|50|Knob polisher
    Knob polisher: twelve tabs for dials and for levers|40|Knob polisher
    Crate for printing knobs, formatted according to their size|50|Crate for printing knobs
    """)
  void aCutIsSureIfTheTopicStays(String text, int limit, String kept) {
    assertThat(best(text, limit)).map(Cut::head).contains(kept);
    assertThat(best(text, limit)).map(Cut::isSure).contains(true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Lightweight library for turning the stiffest knobs|32|Lightweight library
    Simple command line tool that turns the stiffest knobs|40|Simple command line tool
    Knob clients, operations, and parameter types for Acme|30|Knob clients
    Go package that makes working with knobs such as dials easy|45|Go package
    Knob tool that refuses to turn stiff dials|25|Knob tool
    Brass knob helpers to add template based scripting|36|Brass knob helpers
    Tool to sort knobs and estimate for dials how stiff they are|32|Tool to sort knobs
    Helper class for turning knobs in a fire and forget manner|42|Helper class for turning knobs
    Library to part brass knobs from their dials|30|Library to part brass knobs
    Some of the brass knob structures that are missing from Acme|40|Some of the brass knob structures
    Mechanism for showing a list of brass knob values as one dial|52|Mechanism for showing a list of brass knob values
    """)
  void aCutThatMayDropThePointIsWholeButNotSure(String text, int limit, String kept) {
    assertThat(best(text, limit)).map(Cut::head).contains(kept);
    assertThat(best(text, limit)).map(Cut::isSure).contains(false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Library that provides a way to turn stiff knobs|30
    Convert brass knobs into shiny new steel dials|30
    Function to convert a brass knob in old form to a dial|35
    Integrate brass knobs with any steel dial|30
    Reader of brass, iron and steel knobs|25
    Ensure brass knobs at the top level are turned|25
    Knob that allows users to turn brass dials|25
    With no knowledge of brass knobs, you can turn them|40
    Manage the rotation, sorting, and polishing of knobs|25
    Emulate any of Cog, Dial, or Lever|20
    Create alert - error - warning messages|20
    Portable, quick, and handy knob library|20
    """)
  void whatWouldNotBeWholeIsNotCut(String text, int limit) {
    assertThat(best(text, limit)).isEmpty();
  }

  private static Optional<Cut> best(String text, int limit) {
    return Cuts.best(text, head -> head.length() <= limit);
  }
}
