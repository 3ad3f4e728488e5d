package guiximport.edit;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.Catalog;
import guiximport.catalog.Entry;
import guiximport.catalog.Index;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.print.Style;
import guiximport.scheme.SexpReader;
import guiximport.testing.Result;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmendmentEditorTest {
  private static final Catalog CATALOG =
      Catalog.of(
          new Index.Builder()
              .add(new Entry("zlib", "zlib", "1", "gnu packages compression", ""))
              .build());
  private static final Map<String, Amendment> AMENDMENTS =
      Map.of(
          "vet", Amendment.testFlags(List.of("-vet=off"), ""),
          "skip", Amendment.skipTests(Change.Runner.GO, List.of("TestB"), ""),
          "deselect", Amendment.skipTests(Change.Runner.PYTEST, List.of("t.py::b"), ""),
          "embed", Amendment.items("embed-files", List.of("a", "b"), ""),
          "home", Amendment.setHome(""),
          "test-home", Amendment.setHomeForTests(""),
          "off", Amendment.of(new Change.NoTests(), ""),
          "zlib", Amendment.input(Dependency.system("zlib", Role.LINK, "")));

  private static AmendmentEditor.Outcome apply(String fields, Amendment... amendments) {
    return AmendmentEditor.apply(
        SchemeFile.parse(
            "(define-module (m))\n(define-public x\n  (package\n    (source (origin (uri u)))\n    (build-system b)\n    "
                + fields
                + "))\n",
            ""),
        "x",
        List.of(amendments),
        new Style("", "m", false),
        CATALOG);
  }

  private static String field(AmendmentEditor.Outcome outcome, String name) {
    return new Result(0, outcome.file().text(), "").field(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '^',
      textBlock =
          """
      (outputs o)¦vet¦(list #:test-flags #~(list "-vet=off"))
      (arguments '())¦vet¦'(#:test-flags (list "-vet=off"))
      (arguments (list))¦off¦(list #:tests? #f)
      (arguments `(#:a 1))¦off¦`(#:tests? #f #:a 1)
      (arguments '(#:test-flags '("-x")))¦skip¦'(#:test-flags '("-x" "-skip" "TestB"))
      (arguments (list #:test-flags #~(list "-skip" "TestA")))¦skip¦(list #:test-flags #~(list "-skip" "TestA|TestB"))
      (arguments (list #:test-flags #~(list "-skip=TestA")))¦skip¦(list #:test-flags #~(list "-skip=TestA|TestB"))
      (arguments (list #:test-flags #~(list "-skip" (string-join (list "TestA") "|"))))¦skip¦(list #:test-flags #~(list "-skip" (string-join (list "TestA" "TestB") "|")))
      (arguments (list #:test-flags #~(list "-skip" (f))))¦skip¦(list #:test-flags #~(list "-skip" (string-append (f) "|TestB")))
      (arguments (list #:test-flags #~(list)))¦deselect¦(list #:test-flags #~(list "--deselect=t.py::b"))
      (arguments (list #:embed-files #~(list "b")))¦embed¦(list #:embed-files #~(list "b" "a"))
      (arguments '(#:a 1))¦home¦'(#:a 1 #:phases (modify-phases %standard-phases (add-after 'unpack 'set-HOME (lambda _ (setenv "HOME" "/tmp")))))
      (arguments (list #:phases #~(modify-phases p (add-before 'check 'set-home (lambda _ (setenv "HOME" "."))))))¦home¦(list #:phases #~(modify-phases p (add-after 'unpack 'set-home (lambda _ (setenv "HOME" ".")))))
      """)
  void mergesWithWhatIsThereAndOnlyOnce(String before, String amendment, String after) {
    Amendment change = AMENDMENTS.get(amendment);
    AmendmentEditor.Outcome outcome = apply(before, change, change);
    assertThat(field(outcome, "arguments")).isEqualTo(after);
    assertThat(outcome.applied()).containsExactly(change);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '^',
      textBlock =
          """
      (outputs o)¦(list zlib)
      (inputs (list bzip2))¦(list bzip2 zlib)
      (inputs `(("a" ,a)))¦`(("a" ,a) ("zlib" ,zlib))
      (inherit y)¦(modify-inputs (package-inputs y) (prepend zlib))
      (inputs (modify-inputs i (delete "a")))¦(modify-inputs i (delete "a") (prepend zlib))
      """)
  void addsAnInputWithItsModule(String before, String after) {
    AmendmentEditor.Outcome outcome = apply(before, AMENDMENTS.get("zlib"));
    assertThat(field(outcome, "inputs")).isEqualTo(after);
    assertThat(outcome.file().text()).contains("#:use-module (gnu packages compression)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '^',
      textBlock =
          """
      (arguments (substitute-keyword-arguments a))¦vet
      (arguments (list #:test-flags flags))¦vet
      (arguments (list #:phases my-phases))¦home
      (inputs (append a b))¦zlib
      """)
  void refusesWhatIsComputed(String before, String amendment) {
    AmendmentEditor.Outcome outcome = apply(before, AMENDMENTS.get(amendment).commented("Why."));
    assertThat(outcome.refused()).hasSize(1);
    assertThat(outcome.file().text()).isEqualTo(apply(before).file().text());
  }

  @Test
  void aHomeThatThePackagerSetsIsEnough() {
    assertThat(
            apply(
                    "(arguments (list #:phases #~(modify-phases p (add-before 'check 'pre (lambda _ (setenv \"HOME\" d))))))",
                    AMENDMENTS.get("test-home"))
                .applied())
        .isEmpty();
  }

  @Test
  void laysItsAdditionsOutAsByHand() {
    Amendment snippet =
        Amendment.of(
                new Change.Snippet(List.of(), List.of(SexpReader.readOne("(delete-file \"a\")"))),
                "")
            .commented("Generated.");
    Amendment second =
        Amendment.of(
            new Change.Snippet(
                List.of("ice-9 ftw"), List.of(SexpReader.readOne("(delete-file \"b\")"))),
            "");
    new Result(
            0,
            apply(
                    "(arguments\n     (list\n      ;; Mine.\n      #:import-path \"p\"))  ;kept\n    (inputs (list bzip2))",
                    snippet,
                    second,
                    AMENDMENTS.get("vet").commented("Vet objects."),
                    AMENDMENTS.get("skip").commented("Needs the network."),
                    AMENDMENTS.get("home").commented("Writes there."),
                    AMENDMENTS.get("zlib").commented("For zlib.h."))
                .file()
                .text(),
            "")
        .matchesGolden("core/amended.scm");
  }
}
