package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static guiximport.prose.Samples.unjudged;
import static guiximport.prose.Samples.wary;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.prose.judging.Question;
import guiximport.prose.markup.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTest {
  @Test
  void aPlainSentenceIsTakenOverAFlawedSummary() {
    assertThat(
            gear()
                .summary("Knob turning done right")
                .document(Markup.MARKDOWN, "Gear is a library for turning knobs.")
                .texts())
        .isEqualTo(new Texts("Library for turning knobs", "Gear is a library for turning knobs."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    A library for turning knobs|Gear is a tool for polishing brass dials.|Gear is a tool for polishing brass dials.
    A library for TCP knobs|Gear turns TCP/IP-based dials in any machine.|Gear turns TCP/IP-based dials in any machine.
    A library for turning knobs|All knobs are checked for rust and wear.|This package provides a library for turning knobs.  All knobs are checked for rust and wear.
    Bindings to Gear|Gear is a library for polishing brass dials.|This package provides bindings to Gear.  Gear is a library for polishing brass dials.
    A library for turning knobs|Gear (forked from Cog) is a tool for turning brass dials.|Gear is a tool for turning brass dials.
    """)
  void theSummaryOpensUnlessTheDescriptionCan(String summary, String description, String written) {
    assertThat(gear().summary(summary).description(description).texts().description())
        .isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Knob tools|Gear is a library for casting beautiful brass knobs of any size and weight.|Gear is a library for casting brass knobs of any size and weight.
    Knob tools|Gear is a scalable brass knob polishing framework that takes the pain away.|Gear is a scalable brass knob polishing framework.
    Knob tools|Gear (formerly Cog) is a library for polishing brass knobs.|Gear is a library for polishing brass knobs.
    Knob tools|Gear, or `gr`, is a library for polishing brass knobs.|Gear, or @code{gr}, is a library for polishing brass knobs.
    Knob tools|Gear is an (experimental) binding to brass knobs and dials.|Gear is a binding to brass knobs and dials.
    Knob engine|Gear Studio is a workshop for casting brass knobs and steel dials.|Gear Studio is a workshop for casting brass knobs and steel dials.
    Knob tools|Gear is a library for polishing brass knobs, with support for:|Gear is a library for polishing brass knobs.
    Knob rotation|Fast brass knob rotation in plain portable code.|This package provides fast brass knob rotation in plain portable code.
    A knob library|Cogwheel is a knob library with brass dials and steel levers.|Cogwheel is a knob library with brass dials and steel levers.
    """)
  void aRealDescriptionIsTakenOverTheSynopsisAgain(String summary, String readme, String written) {
    assertThat(gear().summary(summary).document(Markup.MARKDOWN, readme).texts().description())
        .isEqualTo(written);
  }

  @Test
  void aDefinitionOfWhatThePackageServesIsNotItsOwn() {
    assertThat(
            gear()
                .summary("Rails integration for Cog")
                .document(Markup.MARKDOWN, "Cog is a library for making brass knobs.")
                .texts()
                .description())
        .startsWith("This package provides Rails integration for Cog.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    OPENING|0.01|Gear polishes every brass dial and steel lever by hand.
    OPENING|0.5|This package provides a library for turning knobs.  Gear polishes every brass dial and steel lever by hand.
    SEQUEL|0.5|Gear polishes every brass dial and steel lever by hand.
    """)
  void aSentenceThatIsTooRiskyToOpenMayFollow(Question question, double risk, String written) {
    assertThat(
            gear()
                .judgedBy(wary("polishes", risk, question))
                .summary("A library for turning knobs")
                .document(
                    Markup.MARKDOWN, "Gear polishes every brass dial and steel lever by hand.")
                .texts()
                .description())
        .isEqualTo(written);
  }

  @Test
  void aDescriptionEndsBeforeItsFirstRiskySentence() {
    String readme =
        "Gear is a knob library. It reads brass dials. It adores owners. It sorts steel levers.";
    assertThat(
            gear()
                .judgedBy(wary("adores", 0.3, Question.SEQUEL))
                .document(Markup.MARKDOWN, readme)
                .texts()
                .description())
        .isEqualTo("Gear is a knob library.  It reads brass dials.");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,Hand-crafted comfort",
    "0.15,Brass knob polishing tool",
    "0.9,Brass knob polishing tool"
  })
  void theSummaryGivesTheSynopsisUnlessAnotherIsClearlySafer(double risk, String synopsis) {
    Texts texts =
        gear()
            .judgedBy(wary("comfort", risk, Question.SYNOPSIS))
            .summary("Hand-crafted comfort")
            .description("A brass knob polishing tool.")
            .texts();
    assertThat(texts.synopsis()).isEqualTo(synopsis);
    assertThat(texts.doubt()).isEmpty();
  }

  @Test
  void noSourceIsReadAfterOneThatWillDo() {
    assertThat(
            gear()
                .description(
                    "Gear is a library for turning brass knobs, steel dials and old levers by hand or by motor.")
                .document(
                    () -> {
                      throw new AssertionError("read");
                    })
                .texts()
                .description())
        .startsWith("Gear is a library");
  }

  @Test
  void aDefinitionDoesWithoutTheListThatItLeadsTo() {
    assertThat(
            gear()
                .document(
                    Markup.MARKDOWN,
                    "Gear is a knob parser with the following features:\n\n- Speed")
                .texts())
        .isEqualTo(new Texts("Knob parser", "Gear is a knob parser."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Knob/dial console support\n\nThis repository provides a library of knobs.\n\n## Report Issues\n\nTo learn how to send changes, ask on the list.",
        "> This is an automatically published copy of another.\n\n# Gear\n\nGear is a library of knobs.",
        "#Gear\nGear is a library of knobs.",
        "# Gear\n\nThe Go language comes with dials, but no knobs. Gear is a library of knobs."
      })
  void withoutASummaryTheSentenceAboutThePackageServes(String readme) {
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().synopsis())
        .isEqualTo("Library of knobs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "In other words, Gear makes a library of your knobs.",
        "## Usage\n\nCreates a handle from one or more patterns.",
        "Gear extends this, and provides handles.",
        "Gear serves those kinds of machine.",
        "Gear is a knob package that aims to provide its users:\n\n- Speed",
        "Gear is an extension to brass machines that offers",
        "Gear lets every machine do just that.",
        "This is a plugin, so you also need to have brass knobs.",
        "This library paints such brass knobs in many colours.",
        "This is a library to make it play with dials and levers.",
        "\"Think of dials, turn brass knobs\"",
        "## What is it?\n\nConsider a library of knobs of the form",
        "Gear is a knob library that provides two main features:\n\n- Speed",
        "Gear supports brass knobs, in particular the functions\n\n    turn"
      })
  void aSideFeatureDoesNotWinForBeingNew(String later) {
    assertThat(
            gear()
                .summary("A library of knobs")
                .document(Markup.MARKDOWN, "# Gear\n\nA library of knobs.\n\n" + later)
                .texts()
                .description())
        .isEqualTo("This package provides a library of knobs.");
  }

  @Test
  void aDefinitionOfTheTopicDoesNotOpen() {
    assertThat(
            gear()
                .summary("Gear codec for Go")
                .document(Markup.MARKDOWN, "Gear is a notation for the positions of knobs.")
                .texts()
                .description())
        .startsWith("This package provides a ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear is the fastest of all.\n\n# Community\n\nGear is a big community of friends.",
        "Often knob makers type blocks of text between two brass dials.",
        "Gear then scans your files for brass dials and levers."
      })
  void whatNothingVouchesForStaysOut(String readme) {
    assertThat(
            gear()
                .summary("A tool for turning knobs")
                .document(Markup.MARKDOWN, readme)
                .texts()
                .description())
        .isEqualTo("This package provides a tool for turning knobs.");
  }

  @Test
  void theLibraryThatAPackageBindsDoesNotOpen() {
    assertThat(
            gear()
                .summary("Functions for turning knobs")
                .document(Markup.MARKDOWN, "Gear is a C++ library for turning brass knobs by rule.")
                .texts()
                .description())
        .startsWith("This package provides functions for turning knobs.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    gear-wheel|Bindings for Gear Wheel|Gear Wheel is a user interface library for brass machines.
    gear|A client for the Gear API|The Gear is a repository of brass dials and levers.
    gear|A decoder for Gear files|Gear encodes brass dials as pairs of levers.
    """)
  void whatIsNotOfTheWholePackageFollowsTheSummary(String name, String summary, String body) {
    assertThat(
            unjudged("ghc-" + name, name).summary(summary).description(body).texts().description())
        .startsWith("This package provides")
        .endsWith("  " + body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    gear-desktop|Ann Smith, Permanent Record\\n\\nGear is a knob blocker for Linux.|Knob blocker for Linux
    acme-provider-gear|The Acme Gear provider is a plugin for brass knobs.|Plugin for brass knobs
    gear|A Git hooks manager for brass knobs.|Git hooks manager for brass knobs
    gear|Brass at rest, steel in motion\\n\\nA viewer for knob files.|Viewer for knob files
    """)
  void aDefinitionIsFoundByAnyOfItsNames(String name, String readme, String synopsis) {
    Texts texts = unjudged(name).document(Markup.MARKDOWN, readme.translateEscapes()).texts();
    assertThat(texts.synopsis()).isEqualTo(synopsis);
    assertThat(texts.doubt()).isEmpty();
  }

  @Test
  void aDefinitionIsTakenOverASlogan() {
    assertThat(
            gear()
                .summary("Your friendly knob library")
                .document(
                    Markup.MARKDOWN, "Knobs, at last! Gear is a library for turning brass knobs.")
                .texts())
        .isEqualTo(
            new Texts(
                "Library for turning brass knobs", "Gear is a library for turning brass knobs."));
  }
}
