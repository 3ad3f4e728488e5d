package guiximport.importer.egg;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EggCommandTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final EggFixture eggs = new EggFixture(sandbox);

  @Test
  void anEggWithEveryKindOfDependency() {
    sandbox.guixHas(
        "chicken-cog@1.4", "chicken-belt", "chicken-bind", "chicken-test", "sqlite", "zlib");
    eggs.release("gear", "1.9", "", Map.of("gear.egg", "()"))
        .release(
            "gear",
            "1.10",
            "",
            Map.of(
                "tests/run.scm",
                "",
                "gear.egg",
                """
                ;;; gear.egg
                ((synopsis "A box of gears.") (license "LGPL-2.1")
                 (dependencies (chicken "9.0") srfi-4 (cog 1.2) "belt")
                 (build-dependencies bind) (test-dependencies test)
                 (foreign-dependencies "libsqlite3-dev" "a good wrench")
                 (components
                  (extension gear
                   (cond-expand (windows (link-options "-L" "-lssl"))
                                (else (link-options "-L" "-lz"))))))
                """));
    Result result = sandbox.run("egg", "gear");
    result.matchesGolden("egg/gear.scm");
    assertThat(result.err()).contains("needs CHICKEN >= 9.0", "a good wrench");
  }

  @Test
  void aVagueLicenceIsNotGuessed() {
    eggs.release("gear", "1", "", Map.of("gear.egg", "((license \"BSD\"))"));
    Result result = sandbox.run("egg", "gear");
    assertThat(result.field("license")).isEqualTo("#f");
    assertThat(result.err()).contains("too vague");
  }

  @Test
  void theIndexStandsInForAnEggFileThatCannotBeRead() {
    eggs.release("gear", "1", "cog", Map.of("gear.egg", "((synopsis"));
    Result result = sandbox.run("egg", "gear");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list chicken-cog)");
    assertThat(result.err()).contains("gear.egg:1:");
  }

  @Test
  void everyLibraryOfABuildScriptIsFoundOrNamed() {
    sandbox.guixHas("libknob");
    eggs.release(
        "gear",
        "1",
        "",
        Map.of(
            "gear.egg",
            "((components (extension gear (custom-build \"build.sh\"))))",
            "build.sh",
            "csc -L -lknob -L -lm -L -lwrench -library"));
    Result result = sandbox.run("egg", "gear");
    assertThat(result.field("inputs")).isEqualTo("(list libknob)");
    assertThat(result.err()).contains("known for libwrench").doesNotContain("libm", "ibrary");
  }
}
