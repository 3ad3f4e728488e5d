package guiximport.importer.npm;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.net.Request;
import guiximport.testing.Fuzz;
import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Configuration configuration(Optional<String> flag) {
    return new Configuration(
        sandbox
            .world(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false)
            .host(),
        flag);
  }

  private String registry(String name) {
    return configuration(Optional.empty()).registry(name);
  }

  @Test
  void withNoRegistryItSaysHowToSetOne() {
    Result result = sandbox.run("npm-binary", "frob");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("no npm registry is set", "--registry=URL");
  }

  @Test
  void eachPlaceBeatsThoseBeforeIt() {
    sandbox
        .write("bin/npm", "#!/bin/sh\necho https://program.example/$1/$2/$3/\n")
        .env("PATH", sandbox.path("bin").toString());
    assertThat(sandbox.path("bin/npm").toFile().setExecutable(true)).isTrue();
    assertThat(registry("frob")).isEqualTo("https://program.example/config/get/registry");
    sandbox
        .env("HOME", sandbox.path("home").toString())
        .write(
            "home/.npmrc",
            "registry = https://user.example ; mine\r\n@ann:registry=\"https://ann.example/\"");
    assertThat(registry("frob")).isEqualTo("https://user.example");
    sandbox
        .write("package.json", "{}")
        .write(".npmrc", "# registry=no\nregistry=https://${PLACE}.example${UNSET?}")
        .env("PLACE", "project");
    assertThat(registry("frob")).isEqualTo("https://project.example");
    sandbox.env("NPM_CONFIG_REGISTRY", "https://variable.example");
    assertThat(registry("@bob/frob")).isEqualTo("https://variable.example");
    Configuration flagged = configuration(Optional.of("https://flag.example"));
    assertThat(List.of(flagged.registry("frob"), flagged.registry("@ann/frob")))
        .containsExactly("https://flag.example", "https://ann.example");
  }

  @ParameterizedTest
  @CsvSource({
    "https://a.example/team/frob/-/frob.tgz,Bearer token",
    "https://a.example/frob,Basic YW5uOnB3",
    "https://a.example.org/team/frob,",
    "https://b.example/a.example/team/frob,"
  })
  void credentialsGoToTheirOwnAddressOnly(String url, String header) {
    sandbox.write(
        ".npmrc",
        "//a.example/team/:_authToken=token\n//a.example/:username=ann\n//a.example/:_password=cHc=");
    assertThat(configuration(Optional.empty()).authorize(Request.metadata(url)).authorization())
        .isEqualTo(header);
  }

  @Test
  void aPasswordInTheRegistrysAddressIsNeverPrinted() {
    new NpmFixture(sandbox, "frob").release("1.0.0");
    Result result =
        sandbox.run(
            "npm-binary", "-v", "--registry=https://ann:secret@npm.example.org", "frob", "ghost");
    assertThat(result.variables()).containsExactly("node-frob");
    assertThat(result.out() + result.err()).doesNotContain("secret");
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "a", "=", "${", "}", "?", "\"", "'", "\\", ";", "\n", "[", "@", "/", "@npm:", "workspace:");
  }

  @Property(seed = "1", tries = 200)
  void parsersNeverFail(@ForAll("texts") String text) {
    assertThat(Npmrc.parse(text, Map.of("a", "$1\\")).size()).isLessThanOrEqualTo(text.length());
    Specifier.parse(text)
        .ifPresent(specifier -> assertThat(text).startsWith(specifier.name().installed()));
  }
}
