package guiximport.prose;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.testing.Fuzz;
import guiximport.testing.Lint;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
  private static Prose gear() {
    return Prose.about("python-gear", "gear");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      A fast parser for knobs.|Fast parser for knobs|This package provides a fast parser for knobs.
      turn your knobs|Turn your knobs|This package lets you turn your knobs.
      Parses a knob file|Parse a knob file|This package parses a knob file.
      gear: tools for ann@home {x}|Tools for ann@@home @{x@}|This package provides tools for ann@@home @{x@}.
      Gear is a knob library™ 🎉|Knob library|Gear is a knob library.
      GearBox, a knob library|Knob library|This package provides a knob library.
      Wraps 'libgear' for 'Acme Studio'|Wrap @code{libgear} for Acme Studio|This package wraps @code{libgear} for Acme Studio.
      This repository holds knob utilities|Knob utilities|This package provides knob utilities.
      The gear package enables you to turn knobs|Turn knobs|The gear package enables you to turn knobs.
      A gem for turning knobs|Gem for turning knobs|This is a gem for turning knobs.
      gear-1.2.3|~~|~~
      Wordwrap a string|Wordwrap a string|Wordwrap a string.
      Like the Unix knob utility|Like the Unix knob utility|Like the Unix knob utility.
      The package suppresses knobs|Suppress knobs|The package suppresses knobs.
      Knobs for 24 ℃|Knobs for 24 ℃|This package provides knobs for 24 ℃.
      Tries to turn a knob and ignores errors|Tries to turn a knob and ignores errors|This package tries to turn a knob and ignores errors.
          Gear wheels and other parts|Gear wheels and other parts|Gear wheels and other parts.
          Package gear is a knob library|Knob library|This package provides a knob library.
          Gear aims to turn knobs|Turn knobs|Gear aims to turn knobs.
          UNKNOWN|~~|~~
      "A knob parser."|Knob parser|This package provides a knob parser.
      A knob parser -> https://example.org|Knob parser|This package provides a knob parser.
      R package providing knob tools|R package providing knob tools|This is an R package providing knob tools.
      This small utility turns knobs|Turn knobs|This small utility turns knobs.
      Project gear implements a knob parser|Knob parser|Project gear implements a knob parser.
      A knob parser (removed from core in Rails 4.0)|Knob parser|This package provides a knob parser.
      Description: A knob parser|Knob parser|This package provides a knob parser.
      Convert the knobs to (X)HTML|Convert the knobs to (X)HTML|This package lets you convert the knobs to (X)HTML.
      Oracle driver for knobs|Oracle driver for knobs|This package provides an Oracle driver for knobs.
      Compatibility utilities for knobs|Compatibility utilities for knobs|This package provides compatibility utilities for knobs.
      Robot Framework library for knobs|Robot Framework library for knobs|This package provides a Robot Framework library for knobs.
      A powerful, accurate, and small knob parser|Accurate and small knob parser|This package provides an accurate and small knob parser.
      Gear hooks for Acme|Gear hooks for Acme|Gear hooks for Acme.
      A knob parser for the API.Does not need a key.|Knob parser for the API|This package provides a knob parser for the API.
      Seamlessly turn your knobs|Turn your knobs|This package lets you turn your knobs.
      A parser that works seamlessly with knobs|Parser that works with knobs|This package provides a parser that works with knobs.
      Provides a brass knob to any dial|Provide a brass knob to any dial|This package provides a brass knob to any dial.
      It's a knob parser [beta]|Knob parser|This package is a knob parser.
      Contains tables of knobs|Tables of knobs|This package contains tables of knobs.
      Return the first knob|Return the first knob|This package returns the first knob.
      A simple and very fast knob parser|Simple and fast knob parser|This package provides a simple and fast knob parser.
      A knob parser for Python 3.9+|Knob parser for Python|This package provides a knob parser for Python.
      A knob parser, supporting Ruby 2.7 or later|Knob parser|This package provides a knob parser.
      A client for Acme <https://example.org>|Client for Acme|This package provides a client for Acme.
      Objective-C bindings for knobs|Objective-C bindings for knobs|This package provides Objective-C bindings for knobs.
      Knobify a dial|Knobify a dial|This package lets you knobify a dial.
      Gear, a port of Cog, is used to turn knobs|Turn knobs|Gear, a port of Cog, is used to turn knobs.
      Gear, a port of Cog, turns the knobs|Turn the knobs|Gear, a port of Cog, turns the knobs.
      Automatic knob rotation for dials|Automatic knob rotation for dials|This package provides automatic knob rotation for dials.
      Knob rotation using brass dial|Knob rotation using brass dial|This package provides knob rotation using brass dial.
      kbx is a knob parser|Knob parser|@code{kbx} is a knob parser.
      Find stiff knobs|Find stiff knobs|This package lets you find stiff knobs.
      Serves the knobs|Serve the knobs|This package serves the knobs.
      Package cog provides a knob parser|Knob parser|This package provides a knob parser.
      Tries to turn any knob that sticks|Turn any knob that sticks|This package tries to turn any knob that sticks.
      Package gear is a package for turning knobs|Package for turning knobs|This is a package for turning knobs.
      A few knob functions|Some knob functions|A few knob functions.
      *nix knob module|@code{*nix} knob module|This package provides a *nix knob module.
      Gear can turn brass knobs|Turn brass knobs|Gear can turn brass knobs.
      A knob client for Acme 2.6 and up|Knob client for Acme|This package provides a knob client for Acme.
      A parser for 30+ knobs|Parser for 30+ knobs|This package provides a parser for 30+ knobs.
      Package gear bundles up knob routines|Bundle up knob routines|This package bundles up knob routines.
      A couple of knob classes|Some knob classes|This package provides a couple of knob classes.
      A simple, yet powerful, knob parser|Simple knob parser|This package provides a simple knob parser.
      Makes knobs turn|Make knobs turn|This package makes knobs turn.
      Low level bindings for knobs|Low level bindings for knobs|This package provides low level bindings for knobs.
      Keeps its knobs in order|Keeps its knobs in order|This package keeps its knobs in order.
      A knob parser for Python 2 and 3|Knob parser for Python|This package provides a knob parser for Python.
      Knob parser for Ruby 1.9|Knob parser for Ruby|This package provides a knob parser for Ruby.
      A client for Acme 6+|Client for Acme|This package provides a client for Acme.
      Gear a knob parser|Knob parser|This package provides a knob parser.
      A knob parser (online documentation here)|Knob parser|This package provides a knob parser.
      An ultra performant knob parser|Performant knob parser|This package provides a performant knob parser.
      An ultra-light knob parser|Knob parser|This package provides a knob parser.
      A readable, beautiful, and strict knob parser|Readable and strict knob parser|This package provides a readable and strict knob parser.
      Implements the Acme knob format|Implementation of the Acme knob format|This package implements the Acme knob format.
      A parser for /stiff/ knobs|Parser for stiff knobs|This package provides a parser for stiff knobs.
      A changelog generator|Changelog generator|This package provides a changelog generator.
      """)
  void aSummaryAloneGivesBothTexts(String summary, String synopsis, String description) {
    assertThat(gear().summary(summary).texts()).isEqualTo(new Texts(synopsis, description));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Store information about any knob.",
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
    Knob turning done right|praise
    Make beautiful knobs|praise
    Tools that we use to turn knobs|first person
    Turns stiff knobs It also reads dials|run together
    Parser for {stiff knobs}|markup
    Knob parser by Ann <ann@example.org>|markup
    Parser of =knob= files|markup
    Parser of knobs 旋钮|markup
    Parser of knobs !CI|markup
    Turns stiff knobs Based on the dial library|run together
    When you want to turn knobs|no sentence
    Gear is a rewrite of Cog|plainly
    Copy static knobs, prototype knobs, and brass dials from one old machine to another one|cut off
    Knob parser that Ruby 1.9 lacks|version
    Parser for knobs, built on the and Cog|gap
    Simple library for the turning of the stiffest and oldest of all brass and steel knobs|cut off
    The turner|no sentence
    Python Gear|plainly
    Gear package|plainly
    Your knobs as a navigable graph|praise
    JWT WITH KNOB LIFE AND DEVICE BINDING|title case
    Framework that empowers you to turn knobs|praise
    Tool to undo ANY knob mistake|praise
    Make stiff knobs feel lighter, faster, and safer|praise
    Knob spinner, now with method chaining|plainly
    A project in active development|plainly
    Gear, knobs and dials, focused on comfort|plainly
    Adapter using Acme Server 2012 or higher|version
    Lint your knobs with the fantastic Cog|praise
    Library for benchmarking knobs>|markup
    Parser for the DOT_ language|markup
    Used to build and run knobs|no sentence
    DEPRECATED A knob parser|plainly
    Fast Temporal Index of Knobs|title case
    Knob turning for grownups|praise
    Turn knobs in 3 lines of code|praise
    Knob parser that simply works|praise
    Torque meets comfort|praise
    More knobs, less grease|praise
    The missing knob parser|praise
    An Acme plugin. Turns knobs.|what the package is for
    Knob parser made with ♥ by Ann|markup
    Knob adapter with styling for|no sentence
    Fire up your API|what the package is for
    """)
  void aFlawThatStaysIsNamed(String summary, String reason) {
    assertThat(gear().summary(summary).texts().doubt()).contains(reason);
  }

  @Test
  void aPlainSentenceIsTakenOverAFlawedSummary() {
    assertThat(
            gear()
                .summary("Knob turning done right")
                .document(Markup.MARKDOWN, "Gear is a library for turning knobs.")
                .texts())
        .isEqualTo(new Texts("Library for turning knobs", "Gear is a library for turning knobs."));
  }

  @Test
  void anAddressThatASentenceNeedsStays() {
    assertThat(
            gear()
                .description("Fetches knobs from <https://example.org>, and turns them.")
                .texts()
                .description())
        .contains("from @url{https://example.org}, and");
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    A library for turning knobs|Gear is a tool for polishing brass dials.|Gear is a tool for polishing brass dials.
    A library for TCP knobs|Gear turns TCP/IP-based dials in any machine.|Gear turns TCP/IP-based dials in any machine.
    A library for turning knobs|Prints a banner with the time of day.|This package provides a library for turning knobs.  It prints a banner with the time of day.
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
        .isEqualTo("This package provides Rails integration for Cog.");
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
  void aTitleIsTheLastResort() {
    Texts texts = gear().document(Markup.MARKDOWN, "# Knob library for Go\n\n- One\n").texts();
    assertThat(texts.synopsis()).isEqualTo("Knob library for Go");
    assertThat(texts.doubt()).isNotEmpty();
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
  void aPluralInAListIsNoVerb() {
    assertThat(gear().summary("Gear types, maps, and support").texts().synopsis())
        .isEqualTo("Gear types, maps, and support");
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

  @Test
  void aDefinitionThatIsAnAsideIsQuotedIfThereIsNoOther() {
    Texts texts = gear().document(Markup.MARKDOWN, "Gear is a parser that I use at home.").texts();
    assertThat(texts.description()).isEqualTo("Gear is a parser that I use at home.");
    assertThat(texts.doubt()).isNotEmpty();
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Brass Knob Protocol Client|Gear is a client that speaks the Brass Knob Protocol.|Brass Knob Protocol client
    Headless Knob Unit Tester|Gear is an Asynchronous Knob Unit Testing Framework.|Headless knob unit tester
    Knob Smart-HTTP Server Handler|Gear is a server of knobs.|Knob Smart-HTTP server handler
    """)
  void aTitleKeepsOnlyANameThatTheBodyHasWhole(String title, String body, String synopsis) {
    assertThat(gear().summary(title).description(body).texts().synopsis()).isEqualTo(synopsis);
  }

  @Test
  void aSecondVerbGoesWithTheFirst() {
    assertThat(gear().summary("Gear is a knob parser and prints a tree.").texts().synopsis())
        .isEqualTo("Knob parser");
  }

  @Test
  void aSecondClauseIsNoPartOfWhatThePackageIs() {
    assertThat(gear().summary("Gear is a knob parser, and it prints a tree.").texts().synopsis())
        .isEqualTo("Knob parser");
  }

  @Test
  void aNameThatASynopsisNeedsStaysAsCode() {
    assertThat(Prose.about("gear").summary("gear implementation in Rust").texts().synopsis())
        .isEqualTo("@code{gear} implementation in Rust");
  }

  @Test
  void aSloganDoesNotStandForTheDescription() {
    assertThat(
            gear()
                .summary("Knob benchmarks")
                .description("Go faster, off the beaten path")
                .texts()
                .description())
        .isEqualTo("Knob benchmarks.");
  }

  @Test
  void aQuestionKeepsItsVerb() {
    Texts texts = gear().summary("Is a given knob a dial?").texts();
    assertThat(texts.synopsis()).isEqualTo("Is a given knob a dial");
    assertThat(texts.doubt()).isNotEmpty();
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

  @Test
  void keywordsDecideBetweenSentences() {
    String readme =
        "Machines are everywhere. Gear prints a banner.\n\n# About\n\nGear polishes brass.";
    assertThat(gear().keywords(List.of("brass,polish")).document(Markup.MARKDOWN, readme).texts())
        .isEqualTo(new Texts("Polish brass", "Gear polishes brass."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Small, strict, thorough implementation of the Acme knob-turning interchange protocol|Thorough implementation of the Acme knob-turning interchange protocol
    Tiny Go package which wraps Acme knob turning handlers of the newer brass machines|Wrap Acme knob turning handlers of the newer brass machines
    """)
  void aSummaryWithoutAJointLosesItsStart(String summary, String synopsis) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(synopsis);
  }

  @Test
  void aCutThatDropsWhatThePackageIsNamedAfterIsInDoubt() {
    String summary =
        "Modules to read and change many brass knob formats, which are used by Acme machines";
    assertThat(gear().summary(summary).texts().doubt()).isEmpty();
    assertThat(Prose.about("python-acme").summary(summary).texts().doubt()).contains("cut off");
  }

  @Test
  void theDescriptionServesWhereTheSummaryCannotBeCut() {
    Texts texts =
        gear()
            .summary(
                "Fast, small, portable, lock-free, data-agnostic, content-addressable, disk-based knob")
            .description("Gear keeps brass dials on a shelf.")
            .texts();
    assertThat(texts.synopsis()).isNotEmpty();
    assertThat(texts.doubt()).isNotEmpty();
  }

  @Test
  void aLongSummaryIsCutAtAClause() {
    assertThat(
            gear()
                .summary(
                    "Library for turning the knobs of machines, which also remembers where each of them stood before")
                .texts()
                .synopsis())
        .isEqualTo("Library for turning the knobs of machines");
  }

  @Test
  void aTitleKeepsOnlyTheCapitalsOfNames() {
    assertThat(
            gear()
                .title(
                    "Fast Bayesian Knob-Turning for 'Tidy' Acme Machines in XML",
                    "Drives the machines of Acme.")
                .texts()
                .synopsis())
        .isEqualTo("Fast Bayesian knob-turning for Tidy Acme machines in XML");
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
  @ValueSource(
      strings = {
        "Install it with `pip install gear`.",
        "See below for details.",
        "Version 2 was released on 1 May.",
        "It requires Python 3.9.",
        "Copyright 2020 Acme.",
        "It has a free licence of its own.",
        "Gear is a set of tools for dials and levers.",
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
        "It is simple, tried and true.",
        "It turns dials faster than Cog does.",
        "It has been first written for dials.",
        "The core was rewritten over a weekend.",
        "Keep pressing the key until it turns.",
        "It turns all the brass dials listed in [1].",
        "This package provides two main tools.",
        "It currently turns only brass dials.",
        "It lacks steel dials at this time.",
        "It implements the core functionality.",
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
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Fast Tools to Install and Run Python Knobs|Fast tools to install and run Python knobs
    Knob client for Acme Studio|Knob client for Acme Studio
    Client for Acme Studio|Client for Acme Studio
    Bindings to Brass Foundation for Linux|Bindings to Brass Foundation for Linux
    Rust Bindings for Tesseract OCR|Rust bindings for Tesseract OCR
    Immutable Collections|Immutable collections
    LibKnob Ruby Bindings|LibKnob Ruby bindings
    Client for the Knob Markup Language|Client for the Knob Markup Language
    Client Library for Amazon Product Advertising|Client library for Amazon Product Advertising
    Google Cloud Client Library|Google Cloud client library
    Fast Wrapper for the Discord API|Fast wrapper for the Discord API
    Knob Components for React Native|Knob components for React Native
    Fast JSON Schema Generator|Fast JSON Schema generator
    Python Bindings for the NVIDIA Management Library|Python bindings for the NVIDIA Management Library
    Bayesian Graphical Knob Models|Bayesian graphical knob models
    Helpers for Developing Brass Knobs|Helpers for developing brass knobs
    Fast Knob Filters after Kalman|Fast knob filters after Kalman
    """)
  void onlyCommonWordsOfATitleLoseTheirCapitals(String summary, String synopsis) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(synopsis);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It has these parts:\n\nGear works under water too.",
        "In other words, Gear makes a library of your knobs.",
        "## Usage\n\nCreates a handle from one or more patterns.",
        "Gear extends this, and provides handles.",
        "Gear serves those kinds of machine.",
        "Gear is a knob package that aims to provide its users:\n\n- Speed",
        "Umbrella project: Acme Foundation",
        "Gear is an extension to brass machines that offers",
        "Gear lets every machine do just that.",
        "This is a plugin, so you also need to have brass knobs.",
        "This library paints such brass knobs in many colours.",
        "This is a library to make it play with dials and levers.",
        "Gear will quietly make stiff knobs safe to turn by hand.",
        "\"Think of dials, turn brass knobs\"",
        "Cog is a platform for tracing machines.",
        "This library is not meant to stand alone.",
        "## What is it?\n\nConsider a library of knobs of the form",
        "Customize `knob-face` to suit your knobs.",
        "This file implements `turn`, `read` and `polish`.",
        "Give Gear a knob and get a list of brass dials.",
        "Gear is a knob library that provides two main features:\n\n- Speed",
        "Gear supports brass knobs, in particular the functions\n\n    turn",
        "All they do is turn knobs at compile time.",
        "Gear, the god of dials but now also known as a turner of knobs.",
        "## Usage\n\nThis package includes a small script to list the knobs of a library.",
        "Turn, polish, and sort them on your own terms."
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

  @ParameterizedTest
  @ValueSource(strings = {"Fast Temporal Index of Knobs", "Stack Layout Component for Express"})
  void aTitleThatMayHoldANameStaysWholeAndInDoubt(String title) {
    Texts texts = gear().summary(title).texts();
    assertThat(texts.synopsis()).isEqualTo(title);
    assertThat(texts.doubt()).contains("title case");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Fast Reader of Knob Markup Language (KML)|Fast reader of Knob Markup Language (KML)
    Fast Reader of KML (Knob Markup Language)|Fast reader of KML (Knob Markup Language)
    Bindings for the Simple KnobMedia Layer|Bindings for the Simple KnobMedia Layer
    A bit-level Reader and Writer for knobs|Bit-level Reader and Writer for knobs
    """)
  void aLongerNameKeepsAllItsCapitals(String summary, String synopsis) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(synopsis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    copy|Copy directories of knobs|@code{Copy} directories of knobs
    health|Health checker for knobs|@code{Health} checker for knobs
    bloom|Bloom filters implemented in Go|@code{Bloom} filters implemented in Go
    """)
  void aFirstWordThatIsAlsoTheNameStays(String name, String summary, String synopsis) {
    assertThat(Prose.about(name).summary(summary).texts().synopsis()).isEqualTo(synopsis);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Helps turning the knobs",
        "Tells you when a knob sticks",
        "Features a brass dial"
      })
  void aVerbThatMakesNoCommandKeepsItsPerson(String summary) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Write a short summary, because RubyGems requires one.",
        "A short synopsis",
        "file: README.md",
        "Initial project template from stack",
        "Please see the README on the web"
      })
  void aTemplatesWordsAreNoSummary(String placeholder) {
    assertThat(gear().summary(placeholder).description(placeholder).texts())
        .isEqualTo(new Texts("", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Package gear provides knob definitions.", "Tools and tricks for knob owners."})
  void aDefinitionFurtherOnIsTakenOverABriefFirstSource(String brief) {
    assertThat(
            gear()
                .description(brief)
                .document(Markup.MARKDOWN, "Gear is a binary format for the state of knobs.")
                .texts())
        .isEqualTo(
            new Texts(
                "Binary format for the state of knobs",
                "Gear is a binary format for the state of knobs."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Use gear to turn the knobs|Turn the knobs|This package lets you turn the knobs.
    – A parser for knobs|Parser for knobs|This package provides a parser for knobs.
    Lightweight middleware for knobs|Lightweight middleware for knobs|This package provides lightweight middleware for knobs.
    A parser for @knob@ files|Parser for @code{knob} files|This package provides a parser for @code{knob} files.
    Just knob parser|Just knob parser|Just knob parser.
    Scan your knobs and displays a list|Scan your knobs and displays a list|Scan your knobs and displays a list.
    Turn your knobs with this small tool|Turn your knobs with this small tool|Turn your knobs with this small tool.
    Gear is a knob parser, it reads any dial|Knob parser|Gear is a knob parser, it reads any dial.
    A knob parser (version 1.2 or later)|Knob parser|This package provides a knob parser.
    A knob parser (brass, steel...)|Knob parser (brass, steel...)|This package provides a knob parser (brass, steel...).
    """)
  void aSummaryIsFreedOfWhatTiesItToItsPlace(String summary, String synopsis, String description) {
    assertThat(gear().summary(summary).texts()).isEqualTo(new Texts(synopsis, description));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear is a simple Go package.",
        "A better knob parser.",
        "60+ Elegant knobs for Go."
      })
  void whatNamesNoTopicOrOnlyPraisesIsQuotedInDoubt(String only) {
    Texts texts = gear().description(only).texts();
    assertThat(texts.doubt()).isNotEmpty();
    assertThat(texts.description()).doesNotStartWith("This package");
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
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    halide-knobs|Integration between Halide and knobs|It joins halide-knobs to the halide compiler.
    telegram-knobs|Library for building Telegram knobs|It sends knobs to a telegram channel.
    flycheck-pyre|Support Pyre in flycheck|It runs pyre on each buffer.
    knobs|Implementation of "Brass Knobs and Dials"|It turns knobs and dials.
    kmp|Knob Message Payload|A knob message payload is small.
    gear|Convert Open Knob Sheet OKS to CSV|It reads an open knob sheet.
    gear|CLI for Postgres|It talks to postgres.
    gear|Determine if a knob is a Buffer|It looks into the buffer.
    """)
  void aNameStaysThoughTheBodyHasItInLowerCase(String name, String summary, String body) {
    assertThat(
            Prose.about("ghc-" + name, name).summary(summary).description(body).texts().synopsis())
        .isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear is the fastest of all.\n\n# Community\n\nGear is a big community of friends.",
        "Learn Turning from Scratch: The School of Knobs and Dials",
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
  void aLooseFirstLineIsInDoubt() {
    assertThat(gear().document(Markup.MARKDOWN, "Present in the list of lists").texts().doubt())
        .isNotEmpty();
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
    gear|A tool for sorting dates|This function shifts the day to a given hour.
    """)
  void whatIsNotOfTheWholePackageFollowsTheSummary(String name, String summary, String body) {
    assertThat(
            Prose.about("ghc-" + name, name)
                .summary(summary)
                .description(body)
                .texts()
                .description())
        .startsWith("This package provides")
        .endsWith("  " + body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    parse-gear|Parse gear files from the disk
    write|Write files to disk
    knobrewrite|Knob rewrite rules with guards
    ngram|Ngram models for compressing text
    """)
  void aNameThatIsSpeltOutIsNoSubject(String name, String summary) {
    assertThat(Prose.about("node-" + name, name).summary(summary).texts().synopsis())
        .isEqualTo(summary);
  }

  @Test
  void aVerbThatThePackageIsNamedAfterGetsNoLead() {
    assertThat(Prose.about("react-knobs").summary("React specific rules").texts().description())
        .isEqualTo("React specific rules.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Go package for determining the greatest stiffness of each brass knob of a machine|Determine the greatest stiffness of each brass knob of a machine
    Returns true if a value has the characteristics of a valid brass knob descriptor|Check if a value has the characteristics of a valid brass knob descriptor
    Returns an array of all enumerable knob properties found directly upon a given old object|Return an array of all enumerable knob properties
    High performance, high precision, zero allocation fixed-point knob library for machines|Zero allocation fixed-point knob library for machines
    Library for storing knob vectors in a representation that lends itself to saving space|Library for storing knob vectors
    Collects and displays all brass knob system metrics and optionally relays to Graphite|Collects and displays all brass knob system metrics
    Ruby library for creating brass knob navigations for your Rails, Sinatra or Padrino applications|Ruby library for creating brass knob navigations
    Gear has been established as a means to hold knobs|Gear has been established as a means to hold knobs
    """)
  void aSynopsisNeverBreaksOff(String summary, String synopsis) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(synopsis);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear is a set of knob libraries.  This package contains the brass side of them.",
        "Given a list of knobs, Gear provides a set of functions to group them."
      })
  void noPronounLosesWhatItStandsFor(String description) {
    assertThat(gear().description(description).texts().description()).isEqualTo(description);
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

  @Test
  void aCutLeavesNoVerbWithoutItsComplement() {
    assertThat(
            gear()
                .summary(
                    "KnobRecord comes with `turn_each` / `turn_in_batches` / `in_batches` methods to turn all knobs")
                .texts()
                .synopsis())
        .doesNotEndWith("comes");
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "Gear ",
        "python-gear ",
        "is ",
        "a ",
        "The ",
        "turns ",
        "knobs",
        " ",
        " ",
        ". ",
        ".",
        ",",
        ":",
        "\n",
        "\n\n",
        "`",
        "'",
        "\"",
        "(",
        ")",
        "[",
        "]",
        "@",
        "{",
        "}",
        "*",
        "_",
        "<",
        "# ",
        "====",
        "https://a.example/",
        "camelCase",
        "allows to ",
        "etc.",
        "™",
        "é",
        "ß",
        "中",
        "\\",
        "$");
  }

  @Property(seed = "1", tries = 300)
  void anyTextPassesLintOrGivesNothing(@ForAll("texts") String text, @ForAll Markup markup) {
    for (Prose prose :
        List.of(
            gear().summary(text),
            gear().title(text, text).description(markup, text),
            gear().document(markup, text))) {
      Texts texts = prose.texts();
      Lint.check(
          "python-gear",
          new Texts(
              texts.synopsis().isEmpty() ? "None" : texts.synopsis(),
              texts.description().isEmpty() ? "None." : texts.description()));
    }
  }
}
