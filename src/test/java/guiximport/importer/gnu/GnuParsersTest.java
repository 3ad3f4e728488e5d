package guiximport.importer.gnu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GnuParsersTest {
  @Test
  void aListingGivesTheBestArchiveOfEachVersion() {
    String html =
        Stream.of(
                "a-1.9.tar.gz",
                "a-1.10.tar.gz",
                "/gnu/a/a-1.10.tar.xz",
                "a-1.10a.tar.gz",
                "a-2.0-rc1.tar.gz",
                "a-3.tar.gz.sig",
                "a-doc-4.tar.gz",
                "a-latest.tar.gz",
                "1.0/",
                "?C=N")
            .map(file -> "<A HREF=\"" + file + "\">")
            .collect(joining());
    assertThat(Listing.parse(html, "/", "a"))
        .map(Listing.Item::url)
        .containsExactly(
            "/a-2.0-rc1.tar.gz", "/a-1.10a.tar.gz", "/a-1.10.tar.xz", "/a-1.9.tar.gz", "/1.0/");
  }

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

  @Test
  void anUnreadableKeyHidesNoOther() {
    ByteArrayOutputStream keyring = new ByteArrayOutputStream();
    keyring.writeBytes(new byte[] {(byte) 0x98, 6, 4, 0, 0, 0, 0, 99});
    keyring.writeBytes(new Maintainer("one").certificate());
    assertThat(Keyring.parse(keyring.toByteArray()).certificates())
        .last()
        .matches(
            ring ->
                Long.toHexString(ring.getPublicKey().getKeyID())
                    .equalsIgnoreCase(new Maintainer("one").keyId().replaceFirst("^0+", "")));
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
