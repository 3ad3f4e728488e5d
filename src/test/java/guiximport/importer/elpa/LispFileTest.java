package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LispFileTest {
  @Test
  void onlyCodeRequires() {
    LispFile file =
        LispFile.parse(
            "a.el",
            """
        (require 'one) ; (require 'comment)
        (eval-when-compile
          (require 'two)
          (when x (require 'maybe)))
        (require 'soft nil t)
        (defun f ()
          "Put this in your file:
        (require 'prose)"
          (list ?\\" ?; (require 'late)))
        """);
    assertThat(file.required()).containsExactly("one", "two");
    assertThat(file.wanted()).containsExactly("late", "maybe", "one", "two");
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsScanned(@ForAll("texts") String text) {
    LispFile file = LispFile.parse("a.el", text);
    assertThat(file.wanted()).containsAll(file.required());
    assertThat(text).startsWith(Lisp.firstList(text));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf("(require 'a", "(", ")", "\"", "\\", "?", ";", "\n", " ");
  }
}
