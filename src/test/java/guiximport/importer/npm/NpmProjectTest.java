package guiximport.importer.npm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.GitFixture;
import guiximport.testing.Packed;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packages that are read from directories, repositories and lock files. */
class NpmProjectTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static String json(String text) {
    return text.replace('\'', '"');
  }

  private static String manifest(String name, String more) {
    return json("{'name':'" + name + "','version':'1.0.0'," + NpmFixture.USUAL + more + "}");
  }

  private NpmFixture named(String name) {
    return new NpmFixture(sandbox, name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "file:../cog | local-file",
        "link:../cog | local-file",
        "workspace:^ | local-file",
        "^1.0.0 | local-file",
        "ann/cog | git-fetch",
        "github:ann/cog#semver:^1 | git-fetch",
        "git+ssh://git@github.com/ann/cog.git#v1.0.0 | git-fetch",
        "https://example.org/cog.tgz | https://example.org/cog.tgz"
      })
  void aDependencyComesFromItsOwnSource(String written, String source) {
    named("cog").release("1.0.0");
    Map<String, String> files = Map.of("package.json", manifest("cog", ""));
    sandbox
        .serve("https://github.com/ann/cog", new GitFixture().commit(files).tag("v1.0.0"))
        .serve("https://example.org/cog.tgz", Packed.tarGz("package", files))
        .write("all/package.json", json("{'workspaces':['packages/*']}"))
        .write("all/packages/cog/package.json", manifest("cog", ""))
        .write(
            "all/packages/gear/package.json",
            manifest("gear", ",'dependencies':{'cog':'" + written + "'}"));
    Result result = sandbox.run("npm-binary", "-r", "./all/packages/gear").succeeded();
    assertThat(result.variables()).containsExactly("node-cog", "node-gear");
    assertThat(result.out().substring(0, result.out().indexOf("node-gear")))
        .contains(source)
        .doesNotContain(NpmFixture.REGISTRY);
  }

  @Test
  void whatHasToBeBuiltIsRefused() {
    Result result =
        sandbox
            .write(
                "gear/package.json",
                manifest("gear", ",'main':'dist/index.js','scripts':{'build':'tsc'}"))
            .run("./gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("lacks dist/index.js, which its 'build' script makes", "npm pack");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'lockfileVersion':3,'packages':{'':{'dependencies':{'belt':'1','cog':'2'}},'node_modules/belt':{'version':'1.0.0','dependencies':{'cog':'*'}},'node_modules/belt/node_modules/cog':{'version':'1.0.0'},'node_modules/cog':{'version':'2.0.0'},'node_modules/lint':{'version':'1.0.0','dev':true}}}",
        "{'lockfileVersion':1,'dependencies':{'cog':{'version':'2.0.0'},'belt':{'version':'1.0.0','requires':{'cog':'*'},'dependencies':{'cog':{'version':'1.0.0'}}},'lint':{'version':'1.0.0','dev':true}}}"
      })
  void pinningKeepsTheLockFilesTree(String lock) {
    named("cog").release("1.0.0").release("2.0.0").release("3.0.0");
    named("belt").release("1.0.0", "'dependencies':{'cog':'*'}").release("1.1.0");
    sandbox.guixHas("node-cog@2.0.0").write("package-lock.json", json(lock));
    Result result = sandbox.run("npm-binary", "-t", "--pin-versions", "package-lock.json");
    assertThat(flat(result)).contains("(inputs (list node-cog-1.0.0))").doesNotContain("1.1.0");
    assertThat(result.variables()).containsExactly("node-cog-1.0.0", "node-belt");
    assertThat(result.err()).contains("only serve development: lint");
  }

  @Test
  void aLockFileHasHashesAndSourcesOfItsOwn() {
    Stream.of("cog", "belt", "dial", "knob").forEach(name -> named(name).release("1.0.0"));
    GitFixture repository = new GitFixture().commit(Map.of("package.json", manifest("belt", "")));
    sandbox
        .serve("https://github.com/ann/belt", repository)
        .write("libs/dial/package.json", manifest("dial", ""))
        .serve(
            "https://other.example.org/knob/-/knob-1.0.0.tgz",
            Packed.tarGz("package", Map.of("package.json", manifest("knob", ""))))
        .write(
            "app.json",
            json(
                "{'packages':{'node_modules/cog':{'version':'1.0.0','integrity':'sha1-AAAA'},"
                    + "'node_modules/belt':{'version':'1.0.0','resolved':'git+ssh://git@github.com/ann/belt.git#"
                    + repository.head()
                    + "'},"
                    + "'node_modules/knob':{'version':'1.0.0','resolved':'https://other.example.org/knob/-/knob-1.0.0.tgz'},"
                    + "'node_modules/mac':{'version':'1.0.0','os':['darwin']},"
                    + "'node_modules/dial':{'resolved':'libs/dial','link':true},'libs/dial':{'version':'1.0.0'}}}"));
    Result result = sandbox.run("npm-binary", "--requirements=app.json");
    assertThat(result.variables()).containsExactlyInAnyOrder("node-belt", "node-dial", "node-knob");
    assertThat(result.out())
        .contains(repository.head(), "libs/dial\"", "other.example.org")
        .doesNotContain(NpmFixture.REGISTRY);
    assertThat(result.err()).contains("other platforms: mac", "000000");
    assertThat(result.status()).isEqualTo(1);
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
