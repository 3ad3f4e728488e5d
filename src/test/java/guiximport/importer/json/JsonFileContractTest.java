package guiximport.importer.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.importer.ImporterContract;
import guiximport.testing.GitFixture;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import guiximport.text.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFileContractTest extends ImporterContract {
  private static final String HASH = "0mdqa9w1p6cmli6976v4wi0sw9r4p5prkj7lzfd1877wk11c9c73";

  @Override
  protected void publish(List<Fake> packages) {
    for (Fake fake : packages) {
      String rest =
          fake.sparse()
              ? "\"license\":null,\"inputs\":null"
              : "\"license\":\"expat\",\"home-page\":\"https://example.org\",\"synopsis\":%s,\"description\":%s"
                  .formatted(Sandbox.json(fake.text()), Sandbox.json(fake.text() + "."));
      sandbox
          .serve("https://example.org/a.tar.gz", "")
          .write(
              fake.name() + ".json",
              "{\"name\":\"%s\",\"version\":\"%s\",\"source\":\"https://example.org/a.tar.gz\",\"build-system\":\"gnu\",%s}"
                  .formatted(fake.name(), fake.version(), rest));
    }
  }

  @Override
  protected List<String> command(String name, String version) {
    return List.of("json", name + ".json");
  }

  @Override
  protected String variable(String name) {
    return name;
  }

  @Override
  protected Set<Ability> abilities() {
    return EnumSet.of(Ability.REGISTRY);
  }

  /** Imports a package that has these fields on its second line, and the usual ones otherwise. */
  private Result with(String fields) {
    return sandbox
        .write(
            "p.json",
            "{\"name\":\"p\",\"version\":1.10,\"source\":false,\"build-system\":\"gnu\",\n"
                + fields
                + "}")
        .run("json", "p.json");
  }

  @Test
  void membersReferToEachOtherInAnyOrderAndEncoding() {
    sandbox
        .guixHas("glib")
        .guixHas("guile-2.2", "guile", "2.2.7", URI.create("a:b"))
        .guixHas("guile-3.0", "guile", "3.0.9", URI.create("a:b"))
        .serve("https://ftp.gnu.org/gnu/gear/gear-1.2.tar.gz", "")
        .serve("https://example.org/cog", new GitFixture().commit(Map.of("a", "b")).tag("v0.1"));
    String json =
        """
        [{"name": "gear", "version": "1.2", "source": "mirror://gnu/gear/gear-1.2.tar.gz", "build-system": "asdf/sbcl",
          "native-inputs": ["pkg-config"], "inputs": ["guile@2", "glib:bin"], "propagated-inputs": ["cog@0.1"],
          "arguments": {"tests?": false, "configure-flags": ["-x"], "guile": {"package": "guile@3.0"}, "plan": [["a", "b/"]]},
          "properties": {"upstream-name": "Gear", "hidden?": true}, "outputs": ["out", "doc"],
          "home-page": "https://example.org", "synopsis": "Façade", "description": "It has @code{turn}.", "license": ["gpl3+", "MIT OR ISC"]},
         {"name": "cog", "version": "0.1", "build-system": "luanti-mod", "license": "GPL-3.0+",
          "source": {"method": "git-fetch", "uri": {"url": "https://example.org/cog", "commit": "v0.1"}, "patches": ["cog-fix.patch"]}}]
        """;
    Result result = sandbox.stdin(json).run("json", "--module=(my packages)", "-");
    result.matchesGolden("json/gear.scm");
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      sandbox.write("p.json", ("\uFEFF" + json.replace("\n", "\r\n")).getBytes(charset));
      assertThat(sandbox.run("json", "--module=(my packages)", "p.json").out())
          .isEqualTo(result.out());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "build-system":"cmak"|2:16: expected a build system such as "gnu" in "build-system", found "cmak"; did you mean "cmake"?
      "source":null|2:10: expected a URL or an origin in "source", found nothing
      "source":"file:///a"|2:10: expected a URL with the scheme
      "source":{"method":"git-fetch","uri":"https://example.org"}|2:38: expected an object with "url" and "commit" in "source.uri"
      "source":{"uri":"https://example.org","sha256":"x"}|2:48: expected a SHA-256 hash
      "inputs":"zlib"|2:10: expected an array in "inputs"
      "inputs":["ghost"]|2:11: expected a package of Guix or of this file in "inputs", found "ghost"
      "inputs":["zlib@2"]|2:11: expected a version that Guix has of zlib (1.0)
      "synopsis":7|2:12: expected a string in "synopsis", found a number
      "name":"a b"|2:8: expected a package name
      "a":,|2:5: invalid JSON
      """)
  void aMistakeIsLocated(String fields, String message) {
    sandbox.guixHas("zlib");
    Result result = with(fields);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("p.json:" + message);
  }

  @Test
  void anUnknownKeyOrLicenceIsAWarning() {
    Result result = with("\"homepage\":\"x\",\"license\":\"Frob-1.0\"");
    assertThat(result.text("version")).isEqualTo("1.10");
    assertThat(result.field("license")).isEqualTo("#f");
    assertThat(result.err())
        .contains(
            "p.json:2:12: unknown key \"homepage\" is ignored; did you mean \"home-page\"?",
            "Frob-1.0");
  }

  @Test
  void aGivenHashNeedsNoRequest() {
    assertThat(
            with("\"source\":{\"uri\":\"https://example.org/x\",\"file-name\":\"p-1.10.zip\",\"sha256\":{\"base32\":\""
                    + HASH
                    + "\"}}")
                .field("source"))
        .contains(HASH, "(file-name (string-append \"p-\" version \".zip\"))");
    assertThat(
            with("\"source\":{\"method\":\"svn-fetch\",\"uri\":{\"url\":\"svn://example.org/x\",\"revision\":7},\"sha256\":\""
                    + HASH
                    + "\"}")
                .field("source"))
        .contains("(revision 7)");
    assertThat(sandbox.server().getAllServeEvents()).isEmpty();
  }

  @Test
  void aPackageMayBeBothANativeInputAndAnInput() {
    sandbox.guixHas("guile");
    Result result = with("\"native-inputs\":[\"guile\"],\"inputs\":[\"guile\"]");
    assertThat(List.of(result.field("native-inputs"), result.field("inputs")))
        .containsOnly("(list guile)");
  }

  @Test
  void theSchemaListsTheKeysThatAreRead() throws IOException {
    assertThat(
            Json.parse(Files.readString(Path.of("docs", "package.schema.json")))
                .get("$defs", "package", "properties")
                .fields()
                .keySet())
        .containsExactlyElementsOf(Member.KEYS);
  }
}
