package guiximport.importer.elpa;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class MakefileTest {
  @Test
  void aTargetsWorkHasThatOfItsPrerequisites() {
    Makefile file =
        Makefile.parse(
            "E ?= emacs\nEL = a.el \\\n b.el\ntest check: $(EL:.el=.elc)\n\t${E} run\n%.elc: %.el\n\tcompile\nother:\n\tunrelated\n");
    assertThat(file.workOf("check"))
        .contains("emacs run", "b.elc", "compile")
        .doesNotContain("unrelated");
  }

  @Property(seed = "1", tries = 200)
  void anyTextEndsWithinBounds(@ForAll("texts") String text) {
    assertThat(Makefile.parse(text).workOf("a")).startsWith("a\n").hasSizeLessThan(1 << 22);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "\na: a ", "\nA = $(A)$(A)$(A)", "$(A)", "$(A:a=b)", "\n\t", "\\", "$", ":", "#");
  }
}
