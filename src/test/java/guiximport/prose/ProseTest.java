package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.prose.markup.Markup;
import guiximport.testing.Fuzz;
import guiximport.testing.Lint;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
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
      A brass knob queue -- Extracted from Acme|Brass knob queue|This package provides a brass knob queue.
      A knob linter for humans|Knob linter|This package provides a knob linter.
      Gear is intended to help you turn knobs|Turn knobs|Gear is intended to help you turn knobs.
      A plug 'n' play knob parser|Plug and play knob parser|This package provides a plug and play knob parser.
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
      A client for [Acme](https://example.org)|Client for Acme|This package provides a client for Acme.
      [![Build](https://example.org/a.svg)](https://example.org) A knob parser|Knob parser|This package provides a knob parser.
      A small,modular knob parser|Small, modular knob parser|This package provides a small, modular knob parser.
      A knob parser for Objective-C. Run it now|Knob parser for Objective-C|This package provides a knob parser for Objective-C.
      A knob parser (WIP)|Knob parser|This package provides a knob parser.
      A knob system based on Perl 6|Knob system based on Perl 6|This package provides a knob system based on Perl 6.
      A changelog generator|Changelog generator|This package provides a changelog generator.
      """)
  void aSummaryAloneGivesBothTexts(String summary, String synopsis, String description) {
    assertThat(gear().summary(summary).texts()).isEqualTo(new Texts(synopsis, description));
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
