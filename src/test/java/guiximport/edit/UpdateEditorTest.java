package guiximport.edit;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.testing.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateEditorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      value = {
        "^^|cabal-revision|(list #:cabal-revision '(\"2\"))",
        "(arguments `(#:tests? #f #:cabal-revision (\"1\")))|cabal-revision|`(#:tests? #f #:cabal-revision (\"2\"))",
        "(arguments `(#:cabal-revision (\"1\")))|other|^^",
        "(arguments (list #:cabal-revision '(\"1\") #:tests? #f))|other|(list #:tests? #f)",
        "(arguments `(#:go ,go-1.9))|go|`(#:go ,go-1.25)",
        "(arguments (list #:go go-1.26))|go|(list #:go go-1.26)",
        "(arguments (list #:tests? #f))|go|(list #:go go-1.25 #:tests? #f)"
      })
  void argumentsThatBelongToAVersionFollowIt(String before, String keyword, String after) {
    Splice splice =
        new Splice("(define-public x (package (source #f) (build-system b) " + before + "))");
    Release release =
        Release.builder("x", "2", new Source.Other(Sexp.bool(false)), "b")
            .argument(keyword, SexpReader.readOne(keyword.equals("go") ? "go-1.25" : "'(\"2\")"))
            .build();
    UpdateEditor.followArguments(
        new ArgumentEditor(splice, new Result(0, splice.text(), "").last()),
        release,
        warning -> {});
    assertThat(new Result(0, splice.apply(), "").field("arguments")).isEqualTo(after);
  }
}
