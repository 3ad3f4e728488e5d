package guiximport.importer.elm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ElmCommandTest {
  private static final String ABOUT = ElmFixture.about("a library of knobs.");
  private static final String APPLICATION =
      """
      {"type": "application", "source-directories": ["src"], "elm-version": "0.19.1",
       "dependencies": {"direct": {"elm/core": "1.0.2"}, "indirect": {"elm/json": "1.1.3"}},
       "test-dependencies": {"direct": {}, "indirect": {}}}
      """;

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final ElmFixture elm = new ElmFixture(sandbox);

  @Test
  void aPackageAndTheVersionOfItsDependencyThatFits() {
    sandbox.guixHas("elm-core@1.0.5", "elm-explorations-test@1.2.2");
    elm.release(
            "Ann/elm-gear",
            "1.0.0",
            ABOUT
                + ElmFixture.needing("dependencies", List.of("elm/core", "bob/cog"))
                + ElmFixture.needing(
                    "test-dependencies", List.of("elm-explorations/test", "bob/fuzz")))
        .release("bob/cog", "1.10.0", ABOUT)
        .release("bob/cog", "2.0.0", ABOUT);
    sandbox.run("elm", "-r", "Ann/elm-gear").matchesGolden("elm/gear.scm");
  }

  private static Map<String, String> application(String page) {
    return Map.of(
        "elm.json",
        APPLICATION,
        "src/Main.elm",
        "main = text",
        "README.md",
        "A panel of knobs for machines.\n",
        page,
        "<link href=\"css/a.css\"><script src=\"/panel.js\"></script><a href=\"https://example.org/b.js\">",
        "css/a.css",
        "");
  }

  @Test
  void anApplicationIsImportedAndUpdatedFromItsRepository() {
    GitFixture repository = new GitFixture().commit(application("index.html")).tag("v1.0.0");
    sandbox.guixHas("elm-core@1.0.5").serve("https://github.com/ann/panel", repository);
    sandbox.run("elm", "ann/panel").matchesGolden("elm/panel.scm");
    sandbox.run("elm", "ann/panel", "--insert=mine.scm").succeeded();
    sandbox.serve(
        "https://github.com/ann/panel",
        repository.commit(application("public/index.html")).tag("v1.1.0"));
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(sandbox.read("mine.scm")).contains("(version \"1.1.0\")");
  }

  @Test
  void aLocalApplicationInstallsTheFolderOfItsPage() {
    application("public/index.html").forEach((path, text) -> sandbox.write("panel/" + path, text));
    Result result = sandbox.run("elm", "./panel");
    assertThat(result.variables()).containsExactly("elm-panel");
    assertThat(result.field("arguments"))
        .contains("--output=public/panel.js", "(copy-recursively \"public/\"");
  }

  @Test
  void aPageOrTheRepositoryOfAPackageStandsForItsName() {
    elm.release("ann/gear", "1.0.0", ABOUT);
    String expected = sandbox.run("elm", "ann/gear").succeeded().out();
    for (String address :
        List.of(
            "https://github.com/ann/gear",
            "https://package.elm-lang.org/packages/ann/gear/latest/")) {
      assertThat(sandbox.run("elm", address).succeeded().out()).isEqualTo(expected);
    }
  }

  @Test
  void aReleaseForAnOldElmIsRefused() {
    elm.release("ann/gear", "1.0.0", Map.of("elm-package.json", "{}"));
    assertThat(sandbox.run("elm", "ann/gear").err()).contains("error", "Elm 0.18");
  }

  @Test
  void aRangeThatGuixMissesIsSaid() {
    sandbox.guixHas("elm-http@2.0.0");
    elm.release(
        "ann/gear", "1.0.0", ABOUT + ElmFixture.needing("dependencies", List.of("elm/http")));
    assertThat(sandbox.run("elm", "ann/gear").succeeded().err()).contains("but Guix has 2.0.0");
  }
}
