package guiximport.importer.gnu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigureScriptTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      PKG_CHECK_MODULES([A], [glib-2.0 >= $V gtk+-3.0 >= MIN_GTK])|pkg-config glib-2.0 gtk+-3.0
      PKG_CHECK_MODULES(A, zlib, [have=yes], [have=no])|pkg-config zlib?
      AC_CHECK_LIB([gmp], [f], [], [AC_MSG_ERROR([no, (really)])])|gmp
      AC_SEARCH_LIBS([tgetent], [ncurses termcap])|ncurses?
      if test x; then\\n AM_PATH_PYTHON\\nfi\\nAM_GNU_GETTEXT([external])|python-wrapper? gettext
      AS_IF([test x], [AC_PATH_PROG(P, perl)])|perl?
      dnl AM_GNU_GETTEXT\\n# GUILE_PKG\\necho what if\\nAM_MISSING_PROG(M, makeinfo)|texinfo
      """)
  void configureAsksPlainlyOrNot(String script, String expected) {
    assertThat(
            ConfigureScript.checks(script.replace("\\n", "\n")).stream()
                .map(check -> check.name() + (check.plain() ? "" : "?"))
                .collect(joining(" ")))
        .isEqualTo(expected);
  }

  @Property(seed = "1", tries = 200)
  void anyTextIsScanned(@ForAll("texts") String text) {
    assertThat(ConfigureScript.checks(text)).noneMatch(check -> check.name().isEmpty());
    assertThat(Listing.parse(text, "/", "a")).allMatch(item -> item.url().contains(item.version()));
    assertThat(Keyring.parse(text.getBytes(UTF_8)).certificates()).isEmpty();
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "AC_CHECK_LIB(",
        "PKG_CHECK_MODULES",
        "(",
        ")",
        "[",
        "]",
        ",",
        "if ",
        "fi",
        "\n",
        " ",
        "href=\"",
        "a-1",
        ".1",
        ".tar.gz\"",
        "/",
        "-----BEGIN PGP ");
  }
}
