package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static guiximport.prose.Samples.unjudged;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.prose.judging.Question;
import guiximport.prose.markup.Markup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescriptionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Store information about any knob.",
        "A easy knob parser.",
        "Template Haskell functions for knobs.",
        "Generate Small, Modular Knobs in Express.",
        "Small knob watcher weighing about a pound.",
        "An knob parser.",
        "Hast utility to sort knobs.",
        "Preprocessor translating knob notation into C.",
        "Building machines with knobs.",
        "Testing, turning and dating knobs.",
        "Derives for the knob crate.",
        "Recursive knob extending.",
        "Circular buffer for knobs.",
        "Knob parsing and printing library.",
        "Insertion ordered multimap.",
        "Test CLI applications.",
        "Separate knob code from dials.",
        "Circuit breaker in Go.",
        "Knob type checking helpers.",
        "Accessing knob variables with a module.",
        "(Acme) Utility to parse knobs.",
        "Acme Imaging Library.",
        "Bundles shared calls to knobs.",
        "The state of a knob often starts with rust.",
        "Compile time checks that a knob turns.",
        "Mdast extension for knobs.",
        "Nvidia driver for knobs.",
        "React floating knobs.",
        "Canvas plugin for knobs.",
        "Cross-Platform toolkit for knobs.",
        "Easy to write knobs in style.",
        "Markup as knobs.",
        "Horizon plugin for knobs.",
        "Pass binding of knobs implicitly.",
        "Set blocking knobs.",
        "Attributes on plain knobs.",
        "Brace expansion for knobs.",
        "A knob that turns needs a dial.",
        "Package cog provide knob sdk for go.",
        "Live visualization of knobs.",
        "Go test output for knobs.",
        "Easily and safely send knobs.",
        "First pure knob parser.",
        "Web APIs for knobs.",
        "Transport agnostic knob objects.",
        "Set up a knob app with one command.",
        "Get easily stdlib knob client.",
        "Web application testing in Ruby.",
        "Transpile C code to Go code.",
        "Function and class decorators.",
        "Knob parser and/or with dials.",
        "Shake rules for building knobs.",
        "Compile time knob interpolation.",
        "Write buffer.",
        "Load module from string.",
        "Sample values from knobs.",
        "Reasoning about stiff knobs.",
        "Cog transpiles knob templates to code.",
        "Types that are parametric in knobs that turn are like dials that can spin.",
        "OLD A simple knob parser.",
        "Sort small lists with knobs.",
        "Access serial knobs for reading.",
        "Series of knobs with dials.",
        "Fuse-Box a knob that does well.",
        "Barebone knob server for dials.",
        "Gear - the knob turning platform - for Ruby.",
        "Move a knob, even works across dials.",
        "Define your knobs and the scheduler will turn them.",
        "Developer's manual for knobs.",
        "A knob library - turn your dials.",
        "Knob interface for Go quickly separates dials from levers.",
        "Lexically clean knob paths.",
        "Cache Machine provides automatic knobs.",
        "Location for shared knobs.",
        "Snowball stemmers for knobs.",
        "Reproject astronomical knobs.",
        "Knob playback for Python.",
        "List oriented knob operations.",
        "Handle HTTP proxy in Go.",
        "Turn your knobs and don't look back.",
        "Turn your knobs, works with any dial.",
        "Get the first knob, then clean up after itself."
      })
  void nothingIsSplicedOntoWhatMayNotBearIt(String summary) {
    assertThat(gear().summary(summary).texts().description()).isEqualTo(summary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    It remembers where each dial stood.|It remembers where each dial stood.
    Supports brass dials and steel levers.|It supports brass dials and steel levers.
    It can be used with any brass dial.|It can be used with any brass dial.
    """)
  void aDescriptionGoesOnWithWhatThePackageDoes(String next, String written) {
    assertThat(
            gear()
                .document(Markup.MARKDOWN, "Gear is a library of knobs. " + next)
                .texts()
                .description())
        .isEqualTo("Gear is a library of knobs.  " + written);
  }

  @Test
  void aSentenceThatMayHaveASubjectOfItsOwnGetsNoOther() {
    assertThat(
            gear()
                .description("Gear is a knob library. Slings store brass dials for later use.")
                .texts()
                .description())
        .isEqualTo("Gear is a knob library.");
  }

  @Test
  void aDescriptionIsSpacedCorrectedAndEndsAtReleaseNotes() {
    assertThat(
            gear()
                .description(
                    "Gear allows to call turn(), e.g. Twice. It has a small dial. This is release 2, with fixes.")
                .texts()
                .description())
        .isEqualTo("Gear allows one to call @code{turn()}, e.g. Twice.  It has a small dial.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Install it with `pip install gear`.",
        "See below for details.",
        "Cogwheel is a parser of brass dials and steel levers.",
        "It turns brass dials as told in this post.",
        "Version 2 was released on 1 May.",
        "It requires Python 3.9.",
        "Copyright 2020 Acme.",
        "It has a free licence of its own.",
        "It is the fastest of all.",
        "I take no credit for it.",
        "Contributions are welcome.",
        "It was forked from Cog.",
        "Home: https://example.org/gear",
        "It can do these things:",
        "Wow, what dials! node.js will not have them.",
        "It turns the knobs in the table below.",
        "中文版本说明",
        "It works on every brass machine.",
        "It supports Ruby 3 and its dials.",
        "It turns dials faster than Cog does.",
        "The core was rewritten over a weekend.",
        "Keep pressing the key until it turns.",
        "It turns all the brass dials listed in [1].",
        "This package provides two main tools.",
        "It currently turns only brass dials.",
        "It lacks steel dials at this time.",
        "It is a widely used turner of brass dials."
      })
  void aDescriptionEndsBeforeWhatDoesNotBelong(String aside) {
    assertThat(
            gear()
                .document(Markup.MARKDOWN, "Gear is a library of knobs. " + aside)
                .texts()
                .description())
        .isEqualTo("Gear is a library of knobs.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Including a dial and many brass levers.",
        "Designed for brass machines with brass machines.",
        "Handy for exploring old brass machines.",
        "Brass levers, steel dials, no springs.",
        "May be used with any brass dial.",
        "Similar to Cog, but without the dials."
      })
  void aFragmentDoesNotFollowASentence(String fragment) {
    assertThat(gear().description("Gear is a knob library. " + fragment).texts().description())
        .isEqualTo("Gear is a knob library.");
  }

  @Test
  void nothingFollowsAnOpeningThatLostItsEnd() {
    String readme =
        "Gear is a brass knob server that was forked from Cog. It has the same model of dials.";
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().description())
        .isEqualTo("Gear is a brass knob server.");
  }

  @Test
  void whatAPackageRequiresIsLeftOut() {
    assertThat(
            gear()
                .summary("A knob game")
                .description("This package requires brass dials and steel levers.")
                .texts()
                .description())
        .doesNotContain("requires");
  }

  @ParameterizedTest
  @CsvSource({"0.01,This package provides tools for knobs.", "0.1,Tools for knobs."})
  void aSmallRiskRulesALeadOut(double risk, String written) {
    Prose prose = gear().judgedBy(Samples.wary("tools", risk, Question.LEAD));
    assertThat(prose.summary("Tools for knobs").texts().description()).isEqualTo(written);
  }

  @Test
  void aVerbThatThePackageIsNamedAfterGetsNoLead() {
    assertThat(unjudged("react-knobs").summary("React specific rules").texts().description())
        .isEqualTo("React specific rules.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear is a set of knob libraries.  This package contains the brass side of them.",
        "Given a list of knobs, Gear provides a set of functions to group them."
      })
  void noPronounLosesWhatItStandsFor(String description) {
    assertThat(gear().description(description).texts().description()).isEqualTo(description);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Is this a brass knob?|"Is this a brass knob?".
    This repository relies on the following projects:|This repository relies on the following projects...
    Effects for brass knobs, based on|Effects for brass knobs, based on...
    """)
  void aQuestionOrHalfASentenceIsNotMadeToLookWhole(String readme, String written) {
    assertThat(gear().document(Markup.MARKDOWN, readme).texts().description()).isEqualTo(written);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Notify you when knobs stick",
        "Hooks add brass knobs to dials",
        "A small framework on top of Acme it is",
        "The knob interface of the basic Acme library combines frame-based rendering with dials"
      })
  void whatMayBeASentenceGetsNoLead(String summary) {
    assertThat(gear().judgedBy(signs -> question -> 0).summary(summary).texts().description())
        .isEqualTo(summary + ".");
  }

  @ParameterizedTest
  @CsvSource({"0.01, true", "0.1, false"})
  void aDescriptionDigressesOnlyWhereTheJudgeIsSure(double risk, boolean kept) {
    String first = "Gear is a library for polishing brass knobs.";
    String next = "It uses steel wool to reach every groove.";
    Prose prose = gear().judgedBy(Samples.wary("wool", risk, Question.SEQUEL));
    assertThat(prose.document(Markup.MARKDOWN, first + " " + next).texts().description())
        .isEqualTo(kept ? first + "  " + next : first);
  }
}
