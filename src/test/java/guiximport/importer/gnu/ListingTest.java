package guiximport.importer.gnu;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
}
