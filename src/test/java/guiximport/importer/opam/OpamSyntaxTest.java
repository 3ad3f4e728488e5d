package guiximport.importer.opam;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.testing.Fuzz;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpamSyntaxTest {
  @Test
  void readsStringsCommentsAndSections() {
    OpamFile file =
        OpamSyntax.parse(
            "\uFEFF# c\r\nx-1: \"a\\\"\\x41\\066\\\n  z\" (* (* c *) *) env: [[A += \"b\"]]\nd: \"\"\"say \"hi\" \"\"\"\ns \"n\" { k: [a:b 1] }");
    assertThat(List.of(file.text("x-1"), file.text("d"), file.section("s n").text("k")))
        .containsExactly("a\"ABz", "say \"hi\" ", "a:b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a: "b; 1:4: expected this string to end
      a: [b; 1:6: expected ']'
      a b; 1:3: expected ':' or '{'
      (* a; 1:1: expected this comment to end
      """)
  void locatesAMistake(String text, String message) {
    assertThatThrownBy(() -> OpamSyntax.parse(text)).hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      "a" {>= "1" & build & < "2"} "b"; a >= 1 & < 2, b
      "a" {= version}; a = 7
      "a" {with-test | != "1"}; a != 1
      "a" {os != "win32" & (< "1" | > "2")} "b" {!(os = "linux")}; a (< 1 | > 2)
      "a" {undefined} "b" {!undefined} "c" {post} "d" {?os}; d
      "a" {os = "macos"} | "b" & "c" | "d"; b, c
      """)
  void reducesAFormula(String formula, String expected) {
    assertThat(
            atoms("depends: [" + formula + "]").stream()
                .map(atom -> (atom.name() + " " + atom.constraint().text()).strip())
                .collect(joining(", ")))
        .isEqualTo(expected);
  }

  private static List<Formula.Atom> atoms(String text) {
    return new Formula(Filters.USUAL.with("version", "7"), atom -> 0)
        .atoms(OpamSyntax.parse(text).get("depends"));
  }

  @Test
  void ordersVersions() {
    List<String> ordered =
        List.of(
            "~~",
            "~",
            "~beta2",
            "~beta10",
            "0.1",
            "1.0~beta",
            "1.0",
            "1.0-test",
            "1.0.1",
            "1.0.10",
            "dev",
            "trunk");
    for (int i = 1; i < ordered.size(); i++) {
      assertThat(OpamVersion.compare(ordered.get(i - 1), ordered.get(i)))
          .as(ordered.get(i))
          .isNegative();
    }
  }

  @Property(seed = "1", tries = 200)
  void anyTextParsesOrIsLocated(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, OpamSyntax::parse);
    Fuzz.parsesOrLocates("depends: [\"a\" {" + text + "}]", OpamSyntaxTest::atoms);
    assertThat(OpamVersion.compare(text, text + "~")).isPositive();
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "a", ":", "\"", "\"1\"", "[", "]", "(", ")", "{", "}", "&", "|", "!", ">=", " ", "\n", "(*",
        "*)", "#", "\\");
  }
}
