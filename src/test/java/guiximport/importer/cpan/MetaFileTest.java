package guiximport.importer.cpan;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Result;
import guiximport.testing.Sandbox;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Distributions that are read from their own files. */
class MetaFileTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "META.json | {\"name\":\"Gear-Box\",\"version\":\"v1.10\",\"license\":[\"perl_5\"],\"prereqs\":{\"runtime\":{\"requires\":{\"Cog\":\"0\"}}}}",
        "META.yml | {name: Gear-Box, version: 1.10, license: perl, requires: {Cog: 0, strict: 0}}"
      })
  void bothVersionsOfTheMetadataAreRead(String file, String text) {
    Result result =
        sandbox
            .write("gear/" + file, text)
            .write("gear/Makefile.PL", "")
            .write("gear/cpanfile", "requires 'Cog',\n  git => 'https://example.org/cog';\n")
            .run("./gear");
    assertThat(flat(result))
        .contains(
            "(name \"perl-gear-box\") (version \"1.10\")",
            "(list perl-cog)",
            "license:perl-license");
    assertThat(result.err()).contains("may ask for more modules", "a source of its own for Cog");
  }

  @ParameterizedTest
  @CsvSource({"Makefile.PL, perl Makefile.PL", "Build.PL, perl Build.PL", "dist.ini, dzil build"})
  void withoutMetadataItSaysWhatToRun(String file, String command) {
    Result result = sandbox.write("gear/" + file, "").run("cpan", "./gear");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("has no META.json", command);
  }

  private static String flat(Result result) {
    return result.succeeded().out().replaceAll("\\s+", " ");
  }
}
