package guiximport.importer.go;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GoInputsTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private GoFixture gear() {
    return new GoFixture(sandbox, "github.com/ann/gear");
  }

  @Test
  void importsDecideTheField() {
    sandbox.guixHas("pkg-config", "zlib", "go-github-com-stretchr-testify@1.9.0");
    Stream.of("run", "inner", "test", "helper", "command")
        .forEach(name -> sandbox.guixHas("go-a-org-" + name + "@1.0.0"));
    gear()
        .goMod(
            Stream.of(
                        "run",
                        "inner",
                        "test",
                        "helper",
                        "command",
                        "windows",
                        "tools",
                        "nested",
                        "generator")
                    .map(name -> "require a.org/" + name + " v1.0.0\n")
                    .collect(joining())
                + "require a.org/far v1.0.0 // indirect\nrequire github.com/stretchr/testify v1.9.0\ntool a.org/generator/cmd")
        .file(
            "doc.go",
            GoFixture.source(
                "gear",
                "fmt",
                "a.org/run/sub",
                "github.com/ann/gear/internal/used",
                "github.com/stretchr/testify/assert"))
        .file(
            "c.go",
            "package gear\n// #cgo linux pkg-config: zlib\n// #cgo darwin LDFLAGS: -lssl\nimport \"C\"")
        .file("a_test.go", GoFixture.source("gear", "a.org/test", "a.org/run"))
        .file("a_windows.go", GoFixture.source("gear", "a.org/windows"))
        .file("tools.go", "//go:build tools\n\n" + GoFixture.source("gear", "a.org/tools"))
        .file("internal/used/a.go", GoFixture.source("used", "a.org/inner"))
        .file("internal/testing/a.go", GoFixture.source("testing", "a.org/helper"))
        .file("cmd/gear/a.go", GoFixture.source("main", "a.org/command"))
        .file("nested/go.mod", "")
        .file("nested/a.go", GoFixture.source("nested", "a.org/other"))
        .file("testdata/a.go", GoFixture.source("data", "a.org/data"))
        .file("b_darwin.go", GoFixture.source("gear", "a.org/nested"))
        .release("v1.0.0")
        .run("--module=(demo)")
        .matchesGolden("go/inputs.scm");
  }

  @Test
  void replacementsApplyOnlyToWhatIsRequired() {
    Result result =
        gear()
            .library("a.org/sibling", "a.org/forked", "a.org/kept")
            .goMod(
                """
        require (
          a.org/sibling v0.0.0-00010101000000-000000000000
          a.org/forked v1.0.0
          a.org/kept v1.0.0
        )
        replace a.org/sibling => ../sibling
        replace a.org/forked => b.org/fork v1.1.0
        replace a.org/kept v0.9.0 => b.org/old v1.0.0
        replace a.org/unused => b.org/unused v1.0.0
        """)
            .release("v1.0.0")
            .run();
    assertThat(result.field("propagated-inputs"))
        .isEqualTo("(list go-a-org-kept go-a-org-sibling go-b-org-fork)");
    assertThat(result.out()).contains("go.mod replaces a.org/forked with b.org/fork.");
  }

  @Test
  void withoutGoModTheModulesOfImportsAreWorkedOut() {
    new GoFixture(sandbox, "b.org/x/crypto").library().release("v1.0.0");
    sandbox.guixHas("go-a-org-known", "go-github-com-ann-cog");
    assertThat(
            gear()
                .file(
                    "a.go",
                    GoFixture.source(
                        "gear",
                        "a.org/known/sub",
                        "b.org/x/crypto/scrypt",
                        "github.com/ann/cog/v2/sub",
                        "github.com/ann/belt/sub",
                        "golang.org/x/sys/windows"))
                .release("v1.0.0")
                .run()
                .field("propagated-inputs"))
        .isEqualTo(
            "(list go-a-org-known go-b-org-x-crypto go-github-com-ann-belt go-github-com-ann-cog-v2)");
  }

  @Test
  void testsThatCannotCompileAreSwitchedOff() {
    Result result =
        gear()
            .goMod("require a.org/test v1.0.0")
            .file("sub/a.go", GoFixture.source("sub"))
            .file("sub/a_test.go", GoFixture.source("sub", "a.org/test"))
            .release("v1.0.0")
            .run();
    assertThat(result.field("arguments")).contains("#:tests? #f", "#:skip-build? #t");
    assertThat(result.out()).contains("needs go-a-org-test");
  }

  @Test
  void goModIsBelievedWhereNoFileExplainsIt() {
    assertThat(
            gear()
                .library()
                .goMod("require (\nexample.org/cog v1.0.0\nexample.org/belt v1.1.0 // indirect\n)")
                .release("v1.0.0")
                .run()
                .field("propagated-inputs"))
        .isEqualTo("(list go-example-org-cog)");
  }
}
