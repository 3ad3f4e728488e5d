package guiximport.importer.common;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.model.Dependency;
import guiximport.model.Role;
import guiximport.testing.Fuzz;
import guiximport.text.Table;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeLibrariesTest {
  @ParameterizedTest
  @CsvSource({
    "z,zlib,LINK,''",
    "libssl-dev,openssl,LINK,''",
    "libxml-2.0,libxml2,LINK,''",
    "FFTW3,fftw,LINK,''",
    "gtk+-2.0,gtk+-2,LINK,''",
    "ssh2,libssh2,LINK,''",
    "libzstd,zstd,LINK,lib",
    "cmake,cmake-minimal,BUILD,''"
  })
  void names(String name, String variable, Role role, String output) {
    assertThat(NativeLibraries.find(name, "why"))
        .hasValue(Dependency.system(variable, role, "why").withOutput(output));
  }

  @ParameterizedTest
  @ValueSource(strings = {"m", "libpthread", "make", "C++20"})
  void whatEveryBuildHasIsNoInput(String name) {
    assertThat(NativeLibraries.isImplicit(name)).isTrue();
    assertThat(NativeLibraries.find(name, "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "LIBS = -lzstd -lm -lunknown;zstd",
        "# -lz;''",
        "ls --long-lz;''",
        "`gsl-config --libs`;gsl",
        "$(PKG_CONFIG) --libs cairo freetype2;pkg-config cairo freetype",
        "PKG_CONFIG_NAME=\"libcurl\";pkg-config curl",
        "PKG_CHECK_MODULES([GLIB], [fftw3 >= 3]);pkg-config fftw"
      })
  void buildScripts(String script, String variables) {
    assertThat(
            NativeLibraries.inBuildScript(script, "Makefile").stream()
                .map(Dependency::name)
                .distinct()
                .collect(joining(" ")))
        .isEqualTo(variables);
  }

  @Test
  void noNameMeansTwoThings() {
    assertThat(
            Table.rows(NativeLibraries.class, "native-libraries.tsv").stream()
                .flatMap(row -> Stream.concat(Stream.of(row.cell(0)), row.words(2).stream())))
        .doesNotHaveDuplicates();
  }

  @Provide
  Arbitrary<String> scripts() {
    return Fuzz.textsOf(
        "-l", "z", "1", ".", " ", "\n", "#", "-config", "pkg-config ", "PKG_CHECK_MODULES(", ",");
  }

  @Property(seed = "1", tries = 200)
  void anyScriptGivesSystemDependencies(@ForAll("scripts") String script) {
    assertThat(NativeLibraries.inBuildScript(script, "Makefile")).allMatch(Dependency::system);
  }
}
