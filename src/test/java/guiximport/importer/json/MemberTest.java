package guiximport.importer.json;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MemberTest {
  @Property(seed = "1", tries = 200)
  void anyTextParsesOrIsLocated(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, json -> Member.parse(json, "p.json"));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "{",
        "}",
        "[",
        "]",
        ",",
        "\"name\":",
        "\"version\":",
        "\"a\"",
        "1",
        "null",
        "\n",
        "{\"name\":\"a\",\"version\":1}");
  }
}
