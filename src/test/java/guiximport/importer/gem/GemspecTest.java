package guiximport.importer.gem;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class GemspecTest {
  @Test
  void aRequirementMayBeAnAlias() {
    Gemspec spec =
        Gemspec.parse(
            """
        name: gear
        dependencies:
        - name: cog
          version_requirements: &id001 !ruby/object:Gem::Requirement
            requirements:
            - - ~>
              - version: 1.10
          requirement: *id001
        """);
    assertThat(spec.runtime().get(0).constraint().text()).isEqualTo("~> 1.10");
  }

  @Property(seed = "1", tries = 200)
  void anyTextGivesASpecificationOrALocatedError(@ForAll("texts") String text) {
    Fuzz.parsesOrLocates(text, Gemspec::parse);
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "~>", ">=", "=", " ", ",", "1", ".", "a", "-", "name: a\n", "dependencies:\n- ", "[", "\n");
  }
}
