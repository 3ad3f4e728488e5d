package guiximport.closure;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.pypi.PypiFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.text.Data;
import guiximport.text.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The policy that all importers share, seen through PyPI. */
class PolicyTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @BeforeEach
  void guixHasTheBuildSystem() {
    sandbox.guixHas("python-setuptools");
  }

  private void publish(String name, String... requirements) {
    PypiFixture project = new PypiFixture(name).usual();
    project
        .sdist(
            "1.0",
            Map.of(
                "PKG-INFO",
                project.pkgInfo("1.0", requirements),
                "tests/test_it.py",
                "import pytest\n"))
        .publish(sandbox);
  }

  @Test
  void aMissingInputStaysWithAHint() {
    publish("gear", "cog");
    Result result = sandbox.run("pypi", "gear");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-cog)");
    assertThat(result.err())
        .contains("warning: python-gear: Guix lacks python-cog", "hint: use --recursive");
  }

  @Test
  void testDependenciesAreImportedOnlyForWhatTheUserNamed() {
    publish("gear", "cog", "probe; extra == 'test'");
    publish("cog", "gauge; extra == 'test'");
    publish("probe");
    Result result = sandbox.guixHas("python-pytest").run("pypi", "-r", "gear").succeeded();
    assertThat(result.variables()).containsExactly("python-cog", "python-probe", "python-gear");
    assertThat(result.out())
        .contains(";; The tests also want python-gauge, which Guix lacks.")
        .doesNotContain("#:tests?");
    Result without = sandbox.run("pypi", "-rt", "gear");
    assertThat(without.variables()).containsExactly("python-cog", "python-gear");
    assertThat(without.field("arguments")).isEqualTo("(list #:tests? #f)");
    assertThat(without.field("native-inputs")).isEqualTo("(list python-setuptools)");
  }

  @Test
  void withoutTheirRunnerTheTestsAreOff() {
    publish("gear");
    assertThat(sandbox.run("pypi", "gear").out()).contains("#:tests? #f", "needs python-pytest");
  }

  @Test
  void aCycleLosesItsTestEdgeEvenIfAnotherClosesIt() {
    publish("gear", "probe; extra == 'test'");
    publish("probe", "gear");
    Result result = sandbox.guixHas("python-pytest").run("pypi", "-r", "gear").succeeded();
    assertThat(result.variables()).containsExactly("python-gear", "python-probe");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list python-gear)");
  }

  @Test
  void aMisfitIsAWarningUntilVersionsArePinned() {
    PypiFixture.plain("gear", "1.0", "cog>=2,<3", "belt").publish(sandbox);
    PypiFixture.plain("belt", "1.0", "cog>=3").publish(sandbox);
    PypiFixture.plain("cog", "2.5").release("3.1").publish(sandbox.guixHas("python-cog@1.0"));
    assertThat(sandbox.run("pypi", "gear").err())
        .contains("needs python-cog >=2,<3, but Guix has 1.0");
    Result pinned = sandbox.run("pypi", "-r", "--pin-versions", "gear").succeeded();
    assertThat(pinned.variables())
        .containsExactly("python-cog-3.1", "python-belt", "python-cog-2.5", "python-gear");
    assertThat(pinned.err()).isEmpty();
    sandbox.guixHas("python-cog-2", "python-cog", "2.0", URI.create("https://example.org"));
    assertThat(sandbox.run("pypi", "gear").field("propagated-inputs"))
        .isEqualTo("(list python-belt python-cog-2)");
  }

  @Test
  void operandsShareTheirDependenciesAndReferToEachOther() {
    PypiFixture.plain("gear", "1.0", "cog", "belt").publish(sandbox);
    PypiFixture.plain("belt", "1.0", "cog").publish(sandbox.guixHas("python-belt@0.1"));
    PypiFixture.plain("cog", "1.0").publish(sandbox);
    assertThat(sandbox.run("pypi", "-r", "gear", "Belt", "belt").succeeded().variables())
        .containsExactly("python-cog", "python-belt", "python-gear");
  }

  @Test
  void anInterruptedRunResumesFromTheCache() {
    PypiFixture.plain("gear", "1.0", "cog").publish(sandbox);
    assertThat(sandbox.run("pypi", "-r", "gear").status()).isEqualTo(1);
    sandbox.server().resetAll();
    PypiFixture.plain("cog", "1.0").publish(sandbox);
    assertThat(sandbox.run("pypi", "-r", "gear").succeeded().variables())
        .containsExactly("python-cog", "python-gear");
  }

  @ParameterizedTest
  @CsvSource({"scheme,report.scm", "json,report.json", "tree,report.txt", "dot,report.dot"})
  void everyFormatShowsTheWholeGraph(String format, String golden) {
    publish("gear", "cog", "belt>=2", "ghost", "probe; extra == 'test'");
    PypiFixture.plain("cog", "1.0", "gear")
        .publish(sandbox.guixHas("python-belt@1.5", "python-pytest@8.0"));
    PypiFixture.plain("probe", "0.3", "cog").publish(sandbox);
    Result result =
        sandbox.run("pypi", "-r", "--module=(my packages)", "--format=" + format, "gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .endsWith("guix-import: error: no package named 'ghost' in PyPI (needed by python-gear)\n");
    new Result(0, result.out(), "").matchesGolden("core/" + golden);
  }

  @Test
  void theSchemaDescribesEveryFieldOfTheReport() throws IOException {
    Data schema = Json.parse(Files.readString(Path.of("docs/report.schema.json")));
    conforms(
        Json.parse(Files.readString(Path.of("tests-fixtures/golden/core/report.json"))),
        schema,
        schema);
  }

  private static void conforms(Data value, Data rule, Data schema) {
    Data resolved =
        rule.get("$ref").isPresent()
            ? schema.get(rule.get("$ref").text().substring(2).split("/"))
            : rule;
    assertThat(value.fields().keySet())
        .containsAll(resolved.get("required").texts())
        .isSubsetOf(resolved.get("properties").fields().keySet());
    if (resolved.get("enum").isPresent()) {
      assertThat(value.text()).isIn(resolved.get("enum").texts());
    }
    value
        .fields()
        .forEach((key, field) -> conforms(field, resolved.get("properties", key), schema));
    value.items().forEach(item -> conforms(item, resolved.get("items"), schema));
  }
}
