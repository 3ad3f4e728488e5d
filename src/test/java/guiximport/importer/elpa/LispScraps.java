package guiximport.importer.elpa;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;

/** Scraps of what Emacs packages hold, for the parsers' property tests. */
final class LispScraps {
  private LispScraps() {}

  static Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "(1 ",
        "(a . [(1 -4) ",
        "(",
        ")",
        "]",
        "nil ",
        " . ",
        ":files ",
        ":defaults ",
        ":exclude ",
        "\"*.el\" ",
        "\"[a\" ",
        "\"",
        ";",
        " ",
        "\n",
        "Package-Requires:",
        "Commentary:",
        "9");
  }
}
