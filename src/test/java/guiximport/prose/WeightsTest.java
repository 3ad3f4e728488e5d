package guiximport.prose;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.prose.judging.Question;
import guiximport.prose.judging.Weights;
import guiximport.prose.markup.Markup;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain cases of each kind, which any weights that we ship must get right. */
class WeightsTest {
  private static Prose gear() {
    return Prose.about("python-gear", "gear");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A parser for TOML configuration files",
        "Convert Markdown documents to HTML",
        "Python bindings for the SQLite database engine",
        "Generate random identifiers",
        "HTTP client with connection pooling and retries",
        "Command-line tool that renames photos by the date in their metadata, with a preview of each change"
      })
  void aPlainSummaryIsTrusted(String summary) {
    assertThat(gear().summary(summary).texts().doubt()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hand-crafted comfort",
        "Build better things, together",
        "Life is too short",
        "Fire up your API",
        "Gear package",
        "Python Gear",
        "Gear is a simple Go package",
        "Gear is a rewrite of Cog",
        "The official repository of Gear",
        "An Acme plugin. Renames photos.",
        "A simple library for the conversion of the very oldest and rarest of all scanned image formats"
      })
  void aSloganAMereNameOrALostPointIsInDoubt(String summary) {
    assertThat(gear().summary(summary).texts().doubt()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Hand-crafted comfort", "Gear package", "Ship things, sleep well"})
  void aDefinitionIsTakenOverThose(String summary) {
    String definition = "Gear is a library for parsing TOML configuration files.";
    assertThat(gear().summary(summary).document(Markup.MARKDOWN, definition).texts())
        .isEqualTo(new Texts("Library for parsing TOML configuration files", definition));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    It supports nested tables, arrays and comments.|true
    It preserves whitespace and the order of keys.|true
    It is simple, tried and true.|false
    It has been first written for a talk.|false
    It makes your team happier and more productive.|false
    It powers many services at Acme.|false
    """)
  void aDescriptionGoesOnWithFactsAlone(String next, boolean kept) {
    String first = "Gear is a library for parsing TOML configuration files.";
    assertThat(gear().document(Markup.MARKDOWN, first + " " + next).texts().description())
        .isEqualTo(kept ? first + "  " + next : first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear will ask you for a password the first time.",
        "Give Gear a file and see what happens.",
        "Gear, the god of clocks but now also known as a parser.",
        "Umbrella project: Acme Foundation"
      })
  void aSideRemarkDoesNotOpen(String readme) {
    assertThat(descriptionBesideSummary(readme))
        .startsWith("This package provides a parser for TOML configuration files.");
  }

  @Test
  void theTableIsSortedAndHasAWeightForEachQuestion() throws IOException {
    try (InputStream table = Weights.class.getResourceAsStream("weights.tsv")) {
      assertThat(
              new String(table.readAllBytes(), US_ASCII)
                  .lines()
                  .filter(row -> !row.startsWith("#"))
                  .toList())
          .isNotEmpty()
          .isSorted()
          .allMatch(row -> row.matches("[ -~]+(\t-?\\d+){" + Question.values().length + "}"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "To install it, run the usual command.",
        "Gear is no longer maintained.",
        "Gear is released under the MIT license.",
        "See the wiki for a guide to TOML files."
      })
  void theJudgeConfirmsAnAside(String readme) {
    assertThat(descriptionBesideSummary(readme))
        .isEqualTo("This package provides a parser for TOML configuration files.");
  }

  @Test
  void theJudgeOverrulesACueInAPlainDefinition() {
    String readme = "A command-line tool for managing stacked branches and pull requests.";
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().doubt()).isEmpty();
  }

  @Test
  void aCutLeavesNoNounWithoutTheClauseThatExplainsIt() {
    String summary =
        "Library for storing knob vectors in a representation that lends itself to saving space";
    assertThat(gear().summary(summary).texts().synopsis())
        .isEqualTo("Library for storing knob vectors");
  }

  private static String descriptionBesideSummary(String readme) {
    Prose prose = gear().summary("A parser for TOML configuration files");
    return prose.document(Markup.MARKDOWN, readme).texts().description();
  }
}
