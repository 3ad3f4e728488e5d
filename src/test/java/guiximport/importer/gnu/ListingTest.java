package guiximport.importer.gnu;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingTest {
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
  @CsvSource({
    "mdk,v1.3.0/,1.3.0",
    "autogen,rel5.18.16/,5.18.16",
    "gnubg,gnubg-release-1.08.003-sources.tar.gz,1.08.003",
    "osip,libosip2-5.3.1.tar.gz,5.3.1",
    "commoncpp,commoncpp2-1.8.1.tar.gz,1.8.1",
    "freefont,freefont-src-20120503.tar.gz,20120503",
    "gear,gear-1.2-src.tar.xz,1.2"
  })
  void otherSpellingsAreReleasesToo(String name, String file, String version) {
    assertThat(Listing.parse("<a href=\"" + file + "\">", "/", name))
        .containsExactly(new Listing.Item(version, "/" + file));
  }

  @Test
  void aLibraryBesideTheProgramIsAnotherPackage() {
    assertThat(Listing.parse("<a href=\"a-1.tar.gz\"><a href=\"liba-2.tar.gz\">", "/", "a"))
        .map(Listing.Item::version)
        .containsExactly("1");
  }
}
