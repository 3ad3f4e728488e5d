package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.prose.markup.Markup;
import guiximport.prose.markup.Tidying;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  @Test
  void anAddressThatASentenceNeedsStays() {
    assertThat(
            gear()
                .description("Fetches knobs from <https://example.org>, and turns them.")
                .texts()
                .description())
        .contains("from @url{https://example.org}, and");
  }

  @Test
  void aSummaryThatTitlesTheDescriptionGetsItsFullStop() {
    assertThat(
            gear()
                .summary("Tools for knobs")
                .description("Tools for knobs The Knob Library has many brass dials.")
                .texts()
                .description())
        .isEqualTo(
            "This package provides tools for knobs.  The Knob Library has many brass dials.");
  }

  @Test
  void aLinkThatIsAWholeRemarkGoesWithItsParentheses() {
    String readme =
        "Gear is a parser of knobs ([docs](a.md)) in Knob Text ([KT](b.md)) for `turn()`.";
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().description())
        .isEqualTo("Gear is a parser of knobs in Knob Text (KT) for @code{turn()}.");
  }

  @Test
  void aSubstitutionWithinASentenceIsAWord() {
    assertThat(
            gear()
                .document(Markup.STRUCTURED, "Gear is a |Cog|_-friendly knob parser. |build|")
                .texts()
                .description())
        .isEqualTo("Gear is a Cog-friendly knob parser.");
  }

  @ParameterizedTest
  @EnumSource(names = {"MARKDOWN", "STRUCTURED", "TEXT"})
  void aLineThatLacksItsFullStopEndsASentence(Markup markup) {
    assertThat(
            gear()
                .document(markup, "A library of brass knobs\nDocumentation is elsewhere.")
                .texts()
                .description())
        .isEqualTo("This package provides a library of brass knobs.");
    assertThat(
            gear()
                .document(markup, "A client for the Acme\nCloud service and its\nBrass knobs.")
                .texts()
                .synopsis())
        .isEqualTo("Client for the Acme Cloud service and its Brass knobs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{uri-cog}[Cog]", "{Cog}[https://example.org]"})
  void aLinkInBracesLeavesItsText(String link) {
    assertThat(
            gear()
                .document(
                    Markup.STRUCTURED, "Gear is a parser of brass knobs for " + link + " users.")
                .texts()
                .description())
        .isEqualTo("Gear is a parser of brass knobs for Cog users.");
  }

  static Stream<Arguments> documents() {
    return Stream.of(
        Arguments.of(
            Markup.MARKDOWN,
            "# gear\n\n[![CI](a)](b)\n\nThis repository has been moved to another place.\n\nGear turns **stiff** knobs with `turn`, quietly.\n\n## Install\n\nGear needs nothing else at all."),
        Arguments.of(
            Markup.MARKDOWN,
            "    get gear\n\nand use gear as the name in your code.\n\nGear turns stiff knobs with `turn`, quietly."),
        Arguments.of(
            Markup.STRUCTURED,
            "gear\n====\n\n.. image:: a\n\nGear turns `stiff <https://example.org>`_ knobs with ``turn``, quietly.\n"),
        Arguments.of(
            Markup.STRUCTURED,
            "NAME\n    Gear - knobs\n\nSYNOPSIS\n    gear is used like so here\n\nDESCRIPTION\n    Gear turns stiff knobs with\n    `turn', quietly.\n\n      turn one; turn the other\n"),
        Arguments.of(
            Markup.STRUCTURED,
            "   ━━━━━━\n    GEAR\n   ━━━━━━\n\nGear turns /stiff/ [knobs] with `turn', quietly.\n\n[knobs] <https://example.org>\n"),
        Arguments.of(
            Markup.TEXT,
            "This file is not part of GNU Emacs.\n\nIf you use gear, load it first of all.\n\nGear turns stiff knobs with `turn', quietly.\n\n    (gear-mode is a mode too)\n"));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void aDocumentsIntroductionIsFound(Markup markup, String text) {
    assertThat(gear().summary("Knob library").document(markup, text).texts().description())
        .isEqualTo("Gear turns stiff knobs with @code{turn}, quietly.");
  }

  @Test
  void aBreakInAnHtmlParagraphEndsALine() {
    String readme = "<p><b>A library of brass knobs</b><br>\n  <em>One dial. No springs.</em></p>";
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().synopsis())
        .isEqualTo("Library of brass knobs");
  }

  @Test
  void aTranslationIsASentenceOfItsOwn() {
    assertThat(gear().document(Markup.MARKDOWN, "Gear is a parser for knobs\nGear 是旋钮的解析器").texts())
        .isEqualTo(new Texts("Parser for knobs", "Gear is a parser for knobs."));
  }

  @Test
  void aQuoteWithinCodeDoesNotCloseIt() {
    assertThat(gear().summary("A parser for `knob('a')` calls").texts().synopsis())
        .startsWith("Parser for @code{knob(")
        .endsWith(")} calls");
  }

  @Test
  void aLineThatOpensWithAVerbIsASentenceOfItsOwn() {
    assertThat(
            gear()
                .document(Markup.MARKDOWN, "A library of knob formatters<br>Requires GO v>=1.14")
                .texts()
                .description())
        .isEqualTo("This package provides a library of knob formatters.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div align=\"center\">\n<h1>Gear</h1>\n<b>A parser for brass knobs</b>\n</div>",
        "<h1>Gear</h1>\n<h3>A parser for brass knobs</h3>",
        "# Gear\n\n## A parser for brass knobs\n",
        "<table><tr><td>A tool for sponsors here</td></tr></table>\n<p>A parser for brass knobs</p>",
        "<p><img src=\"a.png\"> A view of some dials</p>\n<p>A parser for brass knobs</p>"
      })
  void aTaglineIsFoundInAnyHtmlBlockOrInASubtitle(String readme) {
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().synopsis())
        .isEqualTo("Parser for brass knobs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A horizontal :straight_ruler: for knobs",
        "A tool to add knobs and ![dial](d.png) to any form",
        "A knob library for <img src=\"go.png\"> and dials"
      })
  void aPictureThatStandsForAWordRaisesADoubt(String readme) {
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().doubt()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    [WIP] A parser for knobs|A parser for knobs
    A parser for knobs [maintainer=@ann]|A parser for knobs
    A parser for the the knobs|A parser for the knobs
    Turns knobs 📌 Works with dials|Turns knobs. Works with dials
    Built with 🦀 Rust|Built with Rust
    Please use https://example.org|Please use https://example.org
    Turns knobs—written in Rust|Turns knobs — written in Rust
    """)
  void whatIsNoPartOfASentenceGoes(String written, String tidy) {
    assertThat(Tidying.tidy(written)).isEqualTo(tidy);
  }
}
