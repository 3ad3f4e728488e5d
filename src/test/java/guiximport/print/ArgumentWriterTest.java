package guiximport.print;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArgumentWriterTest {
  private static String written(Amendment... amendments) {
    return Imports.oneLine(Sexp.list(ArgumentWriter.of(List.of(amendments))));
  }

  @Test
  void skipsBecomeOnePatternAndFlagsStandOnce() {
    assertThat(
            written(
                Amendment.skipTests(Change.Runner.GO, List.of("TestA"), ""),
                Amendment.testFlags(List.of("-vet=off"), ""),
                Amendment.skipTests(Change.Runner.GO, List.of("TestB", "TestA"), ""),
                Amendment.testFlags(List.of("-vet=off"), "")))
        .isEqualTo("(#:test-flags #~(list \"-skip\" \"TestA|TestB\" \"-vet=off\"))");
  }

  @Test
  void anOptionKeepsItsValue() {
    assertThat(
            written(
                Amendment.testFlags(List.of("-p", "a"), ""),
                Amendment.testFlags(List.of("-p", "b", "-p", "a"), "")))
        .isEqualTo("(#:test-flags #~(list \"-p\" \"a\" \"-p\" \"b\"))");
  }

  @Test
  void homeIsSetOnceAndAsEarlyAsAnyoneAsked() {
    assertThat(
            written(
                Amendment.setHomeForTests(""),
                Amendment.argument("a", Sexp.bool(true), ""),
                Amendment.setHome(""),
                Amendment.setHomeForTests("")))
        .isEqualTo(
            "(#:a #t #:phases #~(modify-phases %standard-phases (add-after 'unpack 'set-HOME (lambda _ (setenv \"HOME\" \"/tmp\")))))");
  }

  @Test
  void itemsGoBeforeTheDefaults() {
    assertThat(
            written(
                Amendment.argument("include", SexpReader.readOne("#~%default-include"), ""),
                Amendment.items("include", List.of("a"), "")))
        .isEqualTo("(#:include #~(cons* \"a\" %default-include))");
  }
}
