package guiximport.scheme;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import guiximport.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a . b)",
        "(a b . c)",
        "#(1 2 \"x\")",
        "'()",
        "`(,a ,@b)",
        "#~(list #$a\n        #+@b)",
        "#\\(",
        "#\\space",
        "#{0ad}#",
        "#:tests?",
        "-1.5e3",
        "\"a\\\\b\\n\"",
        "(a ;why\n   b)",
        "(package\n  ;; A note.\n  (name \"x\"))"
      })
  void printsWhatItReads(String text) {
    assertThat(Printer.print(SexpReader.readWithComments(text).get(0))).isEqualTo(text);
  }

  @Test
  void skipsEveryKindOfComment() {
    String text = "#!/bin/sh\n!#\n#| a #| nested |# b |# (x #;(y z) ; w\n [v])";
    Syntax form = SexpReader.read(text).get(0);
    assertThat(form.value()).isEqualTo(Sexp.call("x", Sexp.call("v")));
    assertThat(text.substring(form.children().get(1).start(), form.children().get(1).end()))
        .isEqualTo("[v]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "(a\\n (b)|1:1|close this list",
        "(a))|1:4|found ')'",
        "(a\\n \"b)|2:2|close this string",
        "(a . b c)|1:8|dotted",
        "(a]|1:3|found ']'",
        "'|1:2|an expression"
      })
  void errorsSayWhereAndWhat(String text, String place, String reason) {
    assertThatThrownBy(() -> SexpReader.read(text.replace("\\n", "\n")))
        .hasMessageStartingWith(place + ": expected")
        .hasMessageContaining(reason);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> SexpReader.read("(".repeat(100_000)))
        .hasMessageContaining("nested more than");
  }

  @Test
  void aCommentCannotEndEarly() {
    Sexp form =
        Sexp.call(
            "list",
            Sexp.symbol("a"),
            Sexp.comment("one\n(evil)\rtwo"),
            Sexp.symbol("b"),
            new Sexp.Comment("x\n(evil)", true));
    assertThat(SexpReader.readOne(Printer.print(form)))
        .isEqualTo(Sexp.call("list", Sexp.symbol("a"), Sexp.symbol("b")));
  }

  @Property(seed = "1", tries = 300)
  void anyTreeSurvivesPrinting(@ForAll("trees") Sexp tree) {
    assertThat(SexpReader.readOne(Printer.print(tree))).isEqualTo(tree);
  }

  @Provide
  Arbitrary<Sexp> trees() {
    Arbitrary<String> text =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(8),
            Arbitraries.strings().withChars("a1.+-#{}|'`,@;\"\\ \n()").ofMaxLength(5));
    Arbitrary<Sexp> atom =
        Arbitraries.oneOf(
            text.map(Sexp::symbol),
            text.map(Sexp::text),
            text.map(Sexp::keyword),
            Arbitraries.integers().map(Sexp::number),
            Arbitraries.of("quote", "unquote", "ungexp", "package", "let", "source")
                .map(Sexp::symbol));
    return Arbitraries.recursive(
        () -> atom,
        inner ->
            Arbitraries.oneOf(
                atom,
                inner.list().ofMaxSize(4).map(Sexp::list),
                inner.list().ofMaxSize(2).map(Sexp.Vector::new),
                Combinators.combine(inner, atom).as(Sexp::pair)),
        3);
  }

  @Property(seed = "1", tries = 300)
  void anyTextIsReadOrRefused(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, SexpReader::read);
    Fuzz.parsesOrLocates(text, SexpReader::readWithComments);
    Fuzz.parsesOrLocates(text, SexpReader::readEmacsLisp);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "(", ")", "[", "]", " ", "\n", ".", "'", "#~", "#;", "#|", "|#", "#{", "}#", "\"", "\\",
        "\\x", "#\\", "#(", ";", "a", "1", "?", "#:");
  }

  @Test
  @Tag("shared")
  void theLayoutIsGuixs() throws IOException {
    Path file = Path.of("../shared/corpus/files/layout.scm");
    assumeTrue(Files.exists(file), "no shared corpus");
    String text = Files.readString(file);
    assertThat(
            SexpReader.readWithComments(text).stream()
                .map(form -> Printer.print(form) + "\n\n")
                .collect(joining()))
        .isEqualTo(text);
  }
}
