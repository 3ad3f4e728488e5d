package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static guiximport.prose.Samples.unjudged;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasingTest {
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
    Question Answering on Large Knobs|Question answering on large knobs
    Fast Knob Filters after Kalman|Fast knob filters after Kalman
    """)
  void onlyCommonWordsOfATitleLoseTheirCapitals(String summary, String synopsis) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(synopsis);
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
    assertThat(unjudged("ghc-" + name, name).summary(summary).description(body).texts().synopsis())
        .isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Knob Deobfuscator and Polishing Routines for Dials",
        "Embeddable Knob Database with Microsoft Dial Query Support"
      })
  void aTitleIsNotHalvedAroundWhatMayBeAName(String title) {
    Texts texts = gear().summary(title).texts();
    assertThat(texts.synopsis()).isEqualTo(title);
    assertThat(texts.doubt()).contains("title case");
  }
}
