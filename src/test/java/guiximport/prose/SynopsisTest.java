package guiximport.prose;

import static guiximport.prose.Samples.gear;
import static guiximport.prose.Samples.unjudged;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Texts;
import guiximport.prose.judging.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SynopsisTest {
  @Test
  void aPluralInAListIsNoVerb() {
    assertThat(gear().summary("Gear types, maps, and support").texts().synopsis())
        .isEqualTo("Gear types, maps, and support");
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
    assertThat(unjudged("gear").summary("gear implementation in Rust").texts().synopsis())
        .isEqualTo("@code{gear} implementation in Rust");
  }

  @Test
  void aQuestionKeepsItsVerb() {
    Texts texts = gear().summary("Is a given knob a dial?").texts();
    assertThat(texts.synopsis()).isEqualTo("Is a given knob a dial");
    assertThat(texts.doubt()).isNotEmpty();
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
  void theDescriptionServesWhereTheSummaryCannotBeCut() {
    Texts texts =
        gear()
            .summary(
                "Fast, small, portable, lock-free, data-agnostic, content-addressable, disk-based knob")
            .description("Gear keeps brass dials on a shelf.")
            .texts();
    assertThat(texts.synopsis()).isEqualTo("Keep brass dials on a shelf");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Coherent, zero-dependency, lazy, simple, Acme over Brass Knob Protocol compliant server and client",
        "Open source specification and implementation of an Acme- and Cogwheel-based brass knob platform",
        "Language that compiles to brass knob and steel dial expressions and aims to be more readable",
        "Detect issues with the brass knobs and steel dials that could prevent Acme from working"
      })
  void noCutLeavesAWordWithoutWhatItCallsFor(String summary) {
    assertThat(gear().summary(summary).texts().synopsis()).doesNotMatch(".*(Acme-?|aims)");
  }

  @Test
  void anObjectIsNotTakenForThePackage() {
    String summary = "Adds Cog, a knob framework, to Acme";
    assertThat(gear().summary(summary).texts().synopsis()).endsWith(summary.substring(4));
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
    assertThat(unjudged(name).summary(summary).texts().synopsis()).isEqualTo(synopsis);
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
    assertThat(unjudged("node-" + name, name).summary(summary).texts().synopsis())
        .isEqualTo(summary);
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
    Tool for building, changing, and versioning brass knobs and dials safely and efficiently|Tool for building, changing, and versioning brass knobs and dials
    Collects and displays all brass knob system metrics and optionally relays to Graphite|Collects and displays all brass knob system metrics
    Ruby library for creating brass knob navigations for your Rails, Sinatra or Padrino applications|Ruby library for creating brass knob navigations
    Gear has been established as a means to hold knobs|Gear has been established as a means to hold knobs
    """)
  void aSynopsisNeverBreaksOff(String summary, String synopsis) {
    assertThat(gear().summary(summary).texts().synopsis()).isEqualTo(synopsis);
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    butter|Send knobs to Acme machines - soft as butter|Send knobs to Acme machines
    dreamers|Brass knob polisher (for dreamers)|Brass knob polisher
    experimental|Experimental - a knob server for the Acme API|Knob server for the Acme API
    dials|Library for turning brass knobs with levers in machines without dials or any other controls|Library for turning brass knobs with levers in machines
    machines|Library for turning brass knobs with levers in machines without dials or any other controls|Library for turning brass knobs with levers
    """)
  void theJudgeChoosesAmongTheWaysToShortenASummary(String risky, String summary, String synopsis) {
    Texts texts =
        gear().judgedBy(Samples.wary(risky, 0.6, Question.SYNOPSIS)).summary(summary).texts();
    assertThat(texts.synopsis()).isEqualTo(synopsis);
    assertThat(texts.doubt()).isEmpty();
  }

  @Test
  void aSmallRiskOfBadEnglishOutweighsALongerCut() {
    Prose prose = gear().judgedBy(Samples.wary("machines", 0.03, Question.GRAMMAR));
    String summary =
        "Library for turning brass knobs with levers in machines that have neither dials nor any other controls";
    assertThat(prose.summary(summary).texts().synopsis())
        .isEqualTo("Library for turning brass knobs with levers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Gear provides knob support to Acme machines|Provide knob support to Acme machines
    Gear provides knobs of brass to Python developers|Provide knobs of brass to Python developers
    Gear provides access to knobs|Access to knobs
    The date is bad|The date is bad
    Knob cache with an elegant syntax|Knob cache
    Knob cache with very little overhead|Knob cache with very little overhead
    Knobs for Python 3.3+ with some support for Python 2.5+|Knobs for Python 3.3+ with some support for Python 2.5+
    This brass knob library is a polisher of dials|Polisher of dials
    """)
  void noWordGoesThatTheRestNeeds(String summary, String synopsis) {
    assertThat(gear().judgedBy(signs -> question -> 0).summary(summary).texts().synopsis())
        .isEqualTo(synopsis);
  }
}
