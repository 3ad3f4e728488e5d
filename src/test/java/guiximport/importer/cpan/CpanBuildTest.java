package guiximport.importer.cpan;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CpanBuildTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private Result gear(Map<String, String> files, String... needs) {
    CpanFixture.release(sandbox, "Gear-1.0", CpanFixture.USUAL, files, needs);
    return sandbox.guixHas("openssl", "bash-minimal", "perl-db-file@1.858").run("cpan", "Gear");
  }

  @Test
  void testsThatLoadWhatGuixLacksAreRemoved() {
    assertThat(
            gear(
                    Map.of(
                        "t/a.t",
                        "use Test::Rare;",
                        "t/b.t",
                        "use Test::Requires 'Test::Rare';\nuse Test::Rare;",
                        "t/c.t",
                        "use Test::Rarely;"),
                    "test requires Test::Rare 0")
                .field("arguments"))
        .contains("(delete-file \"t/a.t\")")
        .doesNotContain("b.t", "c.t", "#:tests?");
  }

  @Test
  void aHelperThatLoadsItStopsAllTests() {
    assertThat(
            gear(
                    Map.of("t/a.t", "", "t/lib/Help.pm", "use Test::Rare;"),
                    "test requires Test::Rare 0")
                .field("arguments"))
        .contains("#:tests? #f")
        .doesNotContain("delete-file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      t/a.t       | use File::HomeDir;                    | set-HOME
      t/a.t       | local $ENV{HOME} = tempdir();         | ~~
      Makefile.PL | use inc::Help;                        | PERL_USE_UNSAFE_INC
      Makefile.PL | do 'inc/Help.pm';                     | PERL_USE_UNSAFE_INC
      Makefile.PL | use lib '.'; use inc::Help;           | ~~
      Makefile.PL | my $at = $ENV{OPENSSL_PREFIX};        | (setenv "OPENSSL_PREFIX" #$(this-package-input "openssl"))
      Makefile.PL | EXE_FILES => ['bin/gear']             | wrap-program
      """)
  void aPhaseNeedsEvidence(String file, String code, String expected) {
    String arguments =
        gear(Map.of(file, code, "inc/Help.pm", "", "Gear.xs", "", "bin/gear", ""))
            .field("arguments");
    assertThat(arguments).contains(expected);
    assertThat(arguments.isEmpty()).isEqualTo(expected.isEmpty());
  }

  @Test
  void coreModulesThatPerlIsBuiltWithout() {
    Result result =
        gear(
            Map.of("Makefile.PL", ""),
            "runtime requires DB_File 0",
            "runtime requires GDBM_File 0");
    assertThat(result.field("propagated-inputs")).isEqualTo("(list perl-db-file)");
    assertThat(result.err()).contains("needs GDBM_File, which Guix's Perl is built without");
  }

  @Test
  void aRecommendationCannotFailTheImport() {
    sandbox
        .server()
        .stubFor(get(urlMatching(".*/module/Nice.*")).willReturn(aResponse().withStatus(502)));
    assertThat(gear(Map.of("Makefile.PL", ""), "runtime recommends Nice 0").succeeded().err())
        .contains("going on without the recommended Nice");
  }

  @ParameterizedTest
  @CsvSource({"A::B::C,A-B-C A-B A", "DB_File,DB_File", "File::Spec,''"})
  void providers(String module, String distributions) {
    assertThat(String.join(" ", Prerequisites.providersOf(module))).isEqualTo(distributions);
  }
}
