package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.prose.judging.Question;
import guiximport.prose.markup.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Knob turning done right|praise
    Make beautiful knobs|praise
    Tools that we use to turn knobs|first person
    Turns stiff knobs It also reads dials|run together
    Parser for knobs Currently, It reads dials|run together
    Parser for brass levers.Cog reads them too|run together
    Brass knob turning engine which can be specialized to drive any of Cog, Dial, Lever, or Spring|cut off
    Create neat looking knobs|praise
    Super powered knob parser|praise
    Parser for knobs _and/or_ dials|markup
    Parser for {stiff knobs}|markup
    Knob parser by Ann <ann@example.org>|markup
    Parser of =knob= files|markup
    Parser of knobs 旋钮|markup
    Parser of knobs !CI|markup
    Turns stiff knobs Based on the dial library|run together
    When you want to turn knobs|praise
    Knob parser that Ruby 1.9 lacks|version
    Parser for knobs, built on the and Cog|gap
    The turner|no sentence
    Make your brass knobs dance!|praise
    Knobs for all of your turning needs|praise
    Makes knobs suuuuper easy|praise
    Turns any knob of a brass machine while delivering stunning speeds|praise
    Acme Linux A modern system for knobs|run together
    Knob library for Python versions 2.6 and 2.7|version
    Parser of knobs, based on our Brass talk|first person
    Gear: Torque meets comfort|praise
    Your knobs as a navigable graph|praise
    JWT WITH KNOB LIFE AND DEVICE BINDING|title case
    Framework that empowers you to turn knobs|praise
    Tool to undo ANY knob mistake|praise
    Make stiff knobs feel lighter, faster, and safer|praise
    Knob spinner, now with method chaining|plainly
    A project in active development|plainly
    Adapter using Acme Server 2012 or higher|version
    Lint your knobs with the fantastic Cog|praise
    Library for benchmarking knobs>|markup
    Parser for the DOT_ language|markup
    Used to build and run knobs|no sentence
    DEPRECATED A knob parser|plainly
    Fast Temporal Index of Knobs|title case
    Knob turning for grownups|praise
    Turn knobs in 3 lines of code|praise
    Knob parsing that simply works|praise
    Torque meets comfort|praise
    More knobs, less grease|praise
    The missing knob parser|praise
    Knob parser made with ♥ by Ann|markup
    Knob adapter with styling for|no sentence
    """)
  void aFlawThatStaysIsNamed(String summary, String reason) {
    assertThat(gear().summary(summary).texts().doubt()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    SYNOPSIS|Tools for knobs|what the package is for
    SYNOPSIS|Modules for knobs to read and change many brass formats, which are used by Acme machines|cut off
    OPENING|Tools for knobs|plainly
    """)
  void aRiskyTextWithNothingSaferIsInDoubt(Question question, String summary, String reason) {
    Prose prose = gear().judgedBy(Samples.wary("knobs", 0.6, question));
    assertThat(prose.summary(summary).texts().doubt()).contains(reason);
  }

  @Test
  void aNoticeInTheSummaryVouchesForNothing() {
    String notice = "No longer maintained - use Cog instead.";
    assertThat(gear().summary(notice).description(notice).texts().doubt()).isNotEmpty();
  }

  @Test
  void aDescriptionThatNeverComesToThePackageIsInDoubt() {
    assertThat(
            gear()
                .description("Knobs are hard to turn. Dials are even harder to read.")
                .texts()
                .doubt())
        .isNotEmpty();
  }

  @Test
  void aDefinitionThatIsAnAsideIsQuotedIfThereIsNoOther() {
    Texts texts = gear().document(Markup.MARKDOWN, "Gear is a parser that I use at home.").texts();
    assertThat(texts.description()).isEqualTo("Gear is a parser that I use at home.");
    assertThat(texts.doubt()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Alternatively, to install it, run the script.",
        "This project is no longer maintained.",
        "The Go language comes with dials, but no knobs."
      })
  void whatDoesNotSayWhatThePackageIsComesWithADoubt(String only) {
    assertThat(gear().summary(only).texts())
        .satisfies(texts -> assertThat(texts.doubt()).isNotEmpty())
        .extracting(Texts::description)
        .isEqualTo(only);
  }

  @ParameterizedTest
  @ValueSource(strings = {"A better knob parser.", "60+ Elegant knobs for Go."})
  void whatOnlyPraisesIsQuotedInDoubt(String only) {
    Texts texts = gear().description(only).texts();
    assertThat(texts.doubt()).isNotEmpty();
    assertThat(texts.description()).doesNotStartWith("This package");
  }

  @Test
  void aFlawedDefinitionIsQuotedBeforeALineFromFurtherDown() {
    Texts texts =
        gear()
            .document(
                Markup.MARKDOWN,
                "# Gear\n\nGear is the fastest way to turn knobs.\n\n## Community\n\nGear is a big community of knob lovers.")
            .texts();
    assertThat(texts.description()).isEqualTo("Gear is the fastest way to turn knobs.");
    assertThat(texts.doubt()).isNotEmpty();
  }
}
