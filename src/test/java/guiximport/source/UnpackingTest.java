package guiximport.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guiximport.model.ImportException;
import guiximport.model.Sha256;
import guiximport.net.Download;
import guiximport.net.Tap;
import guiximport.testing.Packed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackingTest {
  private static final Sha256 HASH = Sha256.of(new byte[0]);

  @TempDir Path directory;

  private static byte[] archive(String note) {
    byte[] noise = new byte[3 << 20];
    new Random(1).nextBytes(noise);
    return Packed.gzip(
        Packed.tar(new TreeMap<>(Map.of("gear/data", noise, "gear/note", note.getBytes(UTF_8)))));
  }

  private static void feed(Tap tap, byte[] body, int length) {
    try (Tap.Flow flow = tap.open()) {
      for (int start = 0; start < length; start += 10_000) {
        byte[] part = Arrays.copyOfRange(body, start, Math.min(length, start + 10_000));
        flow.write(part, part.length);
      }
      if (length == body.length) {
        flow.finish(HASH);
      }
    }
  }

  private Download stored(byte[] body) throws IOException {
    return new Download(
        "https://example.org/gear.tar.gz", "", Files.write(directory.resolve("body"), body), HASH);
  }

  @Test
  void theTryThatCameWholeIsReadAsItArrives() throws IOException {
    Unpacking unpacking = new Unpacking(() -> Selection.whole("note"));
    feed(unpacking, archive("broken off"), 2 << 20);
    byte[] body = archive("whole");
    feed(unpacking, body, body.length);
    assertThat(unpacking.tree(stored(new byte[0])).text("note")).contains("whole");
  }

  @Test
  void whatDidNotArriveIsReadFromItsFile() throws IOException {
    assertThat(
            new Unpacking(() -> Selection.whole("note"))
                .tree(stored(archive("cached")))
                .text("note"))
        .contains("cached");
  }

  @Test
  void aLargeBodyThatIsNoArchiveIsReportedByItsAddress() throws IOException {
    byte[] body = new byte[8 << 20];
    new Random(1).nextBytes(body);
    Unpacking unpacking = new Unpacking(() -> Selection.NONE);
    feed(unpacking, body, body.length);
    Download download = stored(body);
    assertThatThrownBy(() -> unpacking.tree(download))
        .isInstanceOfSatisfying(
            ImportException.class,
            e -> assertThat(e.problem().toString()).contains(download.url()));
  }
}
