package guiximport.importer.composer;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ComposerCommandTest {
  private static final String USUAL = PackagistFixture.USUAL;

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final PackagistFixture packagist = new PackagistFixture(sandbox);

  @Test
  void platformAndVirtualPackagesAreNoInputs() {
    packagist
        .release(
            "ann-b/gear",
            "v1.0.0",
            USUAL
                + """
            ,"require": {"php": ">=8.1", "ext-json": "*", "ext-redis": "*", "bob/cog": "~1.2",
                         "psr/log-implementation": "^1"},
            "require-dev": {"phpunit/phpunit": "^9", "phpstan/phpstan": "^1"}
            """,
            "phpunit.xml.dist")
        .release("bob/cog", "1.3.0", "\"description\":\"Cogs for gears\",\"license\":[\"MIT\"]")
        .release("bob/cog", "2.0.0", USUAL);
    Result result = sandbox.run("composer", "-r", "Ann-B/Gear");
    result.matchesGolden("composer/gear.scm");
    assertThat(result.err())
        .contains("ext-redis", "psr/log-implementation")
        .doesNotContain("ext-json");
  }

  @Test
  void theNewestStableReleaseThatRunsIsTaken() {
    packagist
        .release("ann/gear", "1.9.0", USUAL)
        .release("ann/gear", "1.10.0", USUAL + ",\"require\":{\"php\":\"^99\"}")
        .release("ann/gear", "2.0.0-alpha1", USUAL + ",\"abandoned\":\"bob/gear\"");
    Result result = sandbox.run("composer", "ann/gear");
    assertThat(result.text("version")).isEqualTo("1.9.0");
    assertThat(result.err()).contains("1.10.0, does not run");
    assertThat(sandbox.run("composer", "ann/gear@v2.0.0-alpha1").succeeded().err())
        .contains("pre-release", "abandoned it for bob/gear");
  }

  @Test
  void withPhpUnitTheTestsGetTheirLibrariesAndNoAnalysers() {
    sandbox.guixHas("php-phpunit-phpunit", "php-mockery-mockery", "php-phpstan-phpstan-phpunit");
    packagist.release(
        "ann/gear",
        "1.0.0",
        USUAL + ",\"require-dev\":{\"mockery/mockery\":\"*\",\"phpstan/phpstan-phpunit\":\"*\"}",
        "phpunit.xml.dist");
    assertThat(sandbox.run("composer", "ann/gear").field("native-inputs"))
        .isEqualTo("(list php-mockery-mockery php-phpunit-phpunit)");
  }
}
