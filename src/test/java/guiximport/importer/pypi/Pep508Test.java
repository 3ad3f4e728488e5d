package guiximport.importer.pypi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import guiximport.model.SourceTree;
import guiximport.testing.Fuzz;
import guiximport.text.Data;
import guiximport.text.Json;
import guiximport.text.SyntaxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Pep508Test {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "argparse;python_version<\"2.7\"|false",
        "a; os_name == 'nt' or os_name == 'posix' and python_version > '3.9'|true",
        "a[b,c] (>=1) ; 'linux' in sys.platform|true",
        "a @ https://example.org/a;b ; extra == 'x'|false",
        "a; platform_machine not in 'arm'|true"
      })
  void markersAreEvaluatedForGuixsPython(String text, boolean holds) {
    assertThat(Pep508.parse(text).marker().holds(Python.DEFAULT, "")).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "a[b|1:4: expected ']'",
        "a>=|1:4: expected a version",
        "a; colour == 'x'|1:4: expected a marker variable",
        "a b|1:3: expected the end",
        "-a|1:1: expected a project's name"
      })
  void errorsSayWhereAndWhat(String text, String message) {
    assertThatThrownBy(() -> Pep508.parse(text)).hasMessageStartingWith(message);
  }

  @Property(seed = "1", tries = 400)
  void anyTextIsParsedOrRefused(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, line -> Pep508.parse(line).marker().holds(Python.DEFAULT, "test"));
    Fuzz.parsesOrLocates(text, Specifier::parseAll);
    Version.parse(text).ifPresent(version -> assertThat(Version.same(text, " " + text)).isTrue());
    assertThat(
            List.of(
                PipFile.parse(text),
                RequiresTxt.parse(text),
                PkgInfo.parse(text, false),
                Sdist.of(SourceTree.of(Map.of("setup.py", text, "setup.cfg", text)), Python.DEFAULT)
                    .metadata()))
        .doesNotContainNull();
  }

  @Test
  @Tag("shared")
  void agreesWithPythonsPackaging() throws IOException {
    Path file = Path.of("../shared/corpus/files/pep508.jsonl");
    assumeTrue(Files.exists(file), "no shared corpus");
    for (String line : Files.readAllLines(file)) {
      Data answer = Json.parse(line);
      String text = answer.get("requirement").text();
      if (!answer.get("name").isPresent()) {
        assertThatThrownBy(() -> Pep508.parse(text), text).isInstanceOf(SyntaxException.class);
        continue;
      }
      Requirement parsed = Pep508.parse(text);
      assertThat(
              List.of(
                  parsed.name(),
                  parsed.key(),
                  parsed.extras().stream().sorted().toList(),
                  parsed.specifiers().stream()
                      .map(Specifier::toString)
                      .sorted()
                      .collect(joining(",")),
                  parsed.url(),
                  !parsed.marker().equals(Marker.always()),
                  parsed.marker().holds(Python.DEFAULT, ""),
                  parsed.marker().holds(Python.DEFAULT, "test")))
          .as(text)
          .isEqualTo(
              List.of(
                  answer.get("name").text(),
                  answer.get("normalized").text(),
                  answer.get("extras").texts(),
                  answer.get("specifier").text(),
                  answer.get("url").text(),
                  answer.get("marker").isPresent(),
                  answer.get("holds").isTrue(),
                  answer.get("holds_with_extra_test").isTrue()));
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "a",
        "a;",
        "[",
        "]",
        ",",
        "(",
        ")",
        " ",
        "\n",
        ">=",
        "==",
        "1",
        ".1",
        ".*",
        "+a",
        "rc",
        "@",
        "'x'",
        "\"",
        "extra",
        "os_name",
        " and ",
        " or ",
        "not in",
        "-r ",
        "\\",
        "#",
        "=",
        ":",
        "install_requires=[");
  }
}
