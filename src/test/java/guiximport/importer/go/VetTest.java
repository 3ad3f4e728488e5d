package guiximport.importer.go;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VetTest {
  private static final String HEAD =
      """
      package gear
      import ("fmt"; "log"; "testing"; "a.org/other")
      const fixed = "a"
      const (
        one, two = "b", "c"
      )
      type Knob struct { Size int }
      type Logger interface { Tellf(string, ...any) }
      func (k *Knob) Turn() {}
      func (k *Knob) Tellf(format string, args ...interface{}) { log.Printf(format, args...) }
      func New() *Knob { return nil }
      func innerLog(level int, format string, args ...any) { outerf(format, args...) }
      func outerf(format string, args ...any) { _ = fmt.Sprintf(format, args...) }
      """;

  private static String fault(String code) {
    return Vet.firstFault(
            "a.org/gear",
            new TreeMap<>(Map.of("a_test.go", GoFile.parse(HEAD + code))),
            file -> true)
        .map(Vet.Finding::fault)
        .orElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      fmt.Printf(text)                         | non-constant
      fmt.Fprintf(w, "a" + text)               | non-constant
      t.Errorf(err.Error())                    | non-constant
      innerLog(1, text)                        | non-constant
      knob.Tellf(text)                         | non-constant
      other.Errorf(text)                       | non-constant
      fmt.Printf("%s %d", text)                | does not fit
      t.Fatalf("done", text)                   | does not fit
      fmt.Printf("100%")                       | unknown verb
      t.Errorf("%w", err)                      | %w outside
      t.Fatal("got %v", text)                  | formatting verb
      fmt.Println("done\\n")                   | redundant newline
      for i := 0; ; { _ = string(i) }          | integer to a string
      """)
  void rejects(String statement, String words) {
    assertThat(fault("func TestA(t *testing.T) {\n" + statement + "\n}")).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fmt.Printf(fixed + two)",
        "const local = `a`; fmt.Printf(local)",
        "fmt.Printf(other.Format)",
        "fmt.Printf(text, 1)",
        "fmt.Printf(text, args...)",
        "fmt.Printf(\"%*d%% %[1]d\", 1, 2)",
        "fmt.Printf(\"%s\" +\n \"%d\",\n f(1, 2), []int{1, 2},\n)",
        "_ = fmt.Errorf(\"a: %w\", err)",
        "// fmt.Printf(text)",
        "_ = `fmt.Printf(text)`",
        "_ = '\"'; _ = '\\''",
        "fmt.Print(\"done\\n\")",
        "t.Log(\"a%20b\")",
        "var l Logger; l.Tellf(text)",
        "var r rune; _ = string(r)"
      })
  void accepts(String statement) {
    assertThat(fault("func TestA(t *testing.T) {\n" + statement + "\n}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Example(),true",
    "Example_second(),true",
    "ExampleNew(),true",
    "ExampleNew_large(),true",
    "ExampleKnob_Turn_twice(),true",
    "ExampleKnob_Size(),true",
    "Testify(n int),true",
    "ExampleGone(),false",
    "Example_Second(),false",
    "ExampleNew_Turn(),false",
    "ExampleKnob_Push(),false",
    "ExampleKnob_Turn_Twice(),false",
    "ExampleNew(t *testing.T),false",
    "ExampleNew() error,false",
    "Testturn(t *testing.T),false"
  })
  void namesOfTestsAndExamples(String signature, boolean wellFormed) {
    assertThat(fault("func " + signature + " {}").isEmpty()).isEqualTo(wellFormed);
  }

  @Property(seed = "1", tries = 150)
  void aFindingIsOnALineOfTheFile(@ForAll("texts") String text) {
    Vet.firstFault(
            "a.org/gear",
            new TreeMap<>(Map.of("a_test.go", GoFile.parse(HEAD + text))),
            file -> true)
        .ifPresent(
            finding ->
                assertThat(finding.line()).isBetween(1, (HEAD + text).split("\n", -1).length));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "func ",
        "Example",
        "const ",
        "(",
        ")",
        "{",
        "}",
        "fmt.Printf(",
        "\"%",
        "\"",
        "'",
        "`",
        ",",
        "...",
        "\n",
        "a ",
        "/*",
        "//go:embed ");
  }

  @ParameterizedTest
  @CsvSource({"gear.outerf(text),true", "outerf(text),false"})
  void aWrapperBelongsToItsPackage(String call, boolean rejected) {
    GoFile user = GoFile.parse("package b\nimport \"a.org/gear\"\nfunc f() { " + call + " }");
    assertThat(
            Vet.firstFault(
                    "a.org/gear",
                    new TreeMap<>(Map.of("a.go", GoFile.parse(HEAD), "b/b.go", user)),
                    file -> true)
                .isPresent())
        .isEqualTo(rejected);
  }
}
