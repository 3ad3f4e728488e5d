package guiximport.importer.npm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpmBinaryTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private NpmFixture named(String name) {
    return new NpmFixture(sandbox, name);
  }

  @ParameterizedTest
  @CsvSource({
    "'',1.9.0",
    "@latest,1.9.0",
    "@next,3.0.0-rc.1",
    "@>=1,1.9.0",
    "@^2,2.0.0",
    "@2.1.0,2.1.0",
    "@<1.9 || 5,1.0.0"
  })
  void choosesAsNpmDoes(String wanted, String version) {
    named("@ann/frob")
        .release("1.0.0")
        .release("2.0.0")
        .release("2.1.0", "'deprecated':'Broken'")
        .release("3.0.0-rc.1")
        .release("1.9.0")
        .tag("next", "3.0.0-rc.1");
    assertThat(sandbox.run("npm-binary", "@ann/frob" + wanted).text("version")).isEqualTo(version);
  }

  @Test
  void everyKindOfDependency() {
    sandbox.guixHas("node-peer@1.0.0");
    named("dial").release("1.0.0").release("2.0.0");
    named("frob-linux").release("1.0.0", "'os':['linux']");
    named("frob-windows").release("1.0.0", "'os':['!linux']");
    named("host").release("1.0.0", "'dependencies':{'@ann/frob':'1'}");
    named("@ann/frob")
        .release(
            "1.0.0",
            "'repository':{'url':'git+ssh://git@example.org/ann/frob.git'}",
            "'scripts':{'prepare':'tsc'}",
            "'dependencies':{'dial':'^2','dial-old':'npm:dial@1','inside':'1','fork':'github:ann/fork'}",
            "'bundleDependencies':['inside']",
            "'optionalDependencies':{'frob-linux':'1.0.0','frob-windows':'1.0.0','ghost':'1'}",
            "'peerDependencies':{'peer':'*','host':'1','maybe':'1'}",
            "'peerDependenciesMeta':{'maybe':{'optional':true}}");
    sandbox.serve(
        "https://github.com/ann/fork",
        new GitFixture()
            .commit(
                Map.of(
                    "package.json",
                    "{\"name\":\"fork\",\"version\":\"2.0.0\"," + NpmFixture.USUAL + "}")));
    Result result = sandbox.run("npm-binary", "-r", "--module=(demo)", "@ann/frob");
    result.matchesGolden("npm/dependencies.scm");
    assertThat(result.out()).contains("takes fork from https://github.com/ann/fork.");
  }

  @Test
  void versionsLiveSideBySideAndBesideThoseOfGuix() {
    sandbox.guixHas("node-dial@1.0.0");
    named("dial").release("1.0.0").release("2.0.0").release("3.0.0");
    named("belt").release("1.0.0", "'dependencies':{'dial':'1.0.0'}");
    named("cog").release("1.0.0", "'dependencies':{'dial':'~2.0'}");
    named("frob")
        .release("1.0.0", "'dependencies':{'dial':'3','belt':'latest','cog':'workspace:*'}");
    Result result = sandbox.run("npm-binary", "-r", "frob").succeeded();
    assertThat(result.variables())
        .containsExactlyInAnyOrder(
            "node-belt", "node-cog", "node-dial-2.0.0", "node-dial-3.0.0", "node-frob");
    assertThat(result.out())
        .contains("(inputs (list node-dial))", "(inputs (list node-dial-2.0.0))");
  }

  @Test
  void aScopeIsNotAHyphen() {
    named("@ann/dial").release("1.0.0");
    named("ann-dial").release("1.0.0");
    named("frob").release("1.0.0", "'dependencies':{'@ann/dial':'1','ann-dial':'1'}");
    assertThat(sandbox.run("npm-binary", "-r", "-i", "mine.scm", "frob").status()).isZero();
    named("@ann/dial").release("1.0.0").release("1.1.0");
    sandbox.freshCache().run("update", "mine.scm").succeeded();
    assertThat(new Result(0, sandbox.read("mine.scm"), "").packages())
        .map(form -> form.text("version").orElseThrow())
        .containsExactlyInAnyOrder("1.1.0", "1.0.0", "1.0.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      'license':'(MIT OR ISC)'                         | license   | (list license:expat license:isc)
      'license':null,'licenses':[{'type':'ISC'}]       | license   | license:isc
      'license':'UNLICENSED'                           | license   | #f
      'repository':'gitlab:ann/frob'                   | home-page | "https://gitlab.com/ann/frob"
      'repository':{'url':'git://example.org/f.git#x'} | home-page | "https://example.org/f"
      'homepage':''                                    | home-page | "https://npm.example.org/frob"
      """)
  void metadata(String fields, String field, String value) {
    named("frob").release("1.0.0", fields);
    assertThat(sandbox.run("npm-binary", "frob").field(field)).isEqualTo(value);
  }

  @Test
  void aTarballMustMatchItsIntegrity() {
    sandbox.serve(
        named("frob").release("1.0.0").tarball("1.0.0"), Packed.tarGz("package", Map.of("a", "")));
    Result result = sandbox.run("npm-binary", "frob");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("SHA-512");
  }
}
