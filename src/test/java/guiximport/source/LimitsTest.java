package guiximport.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Packed;
import guiximport.testing.Sandbox;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Hostile archives are refused, and huge ones streamed, by a process with a small heap. */
class LimitsTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private static byte[] header(String name, long size) {
    TarArchiveEntry entry = new TarArchiveEntry(name);
    entry.setSize(size);
    byte[] header = new byte[512];
    entry.writeEntryHeader(header);
    return header;
  }

  private static byte[] deflate(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  /** Writes gzip members one after another, which is one stream and takes no time. */
  private void writeRepeated(byte[] first, byte[] repeated, int times) throws IOException {
    byte[] member = deflate(repeated);
    try (OutputStream out = Files.newOutputStream(sandbox.path("gear.tar.gz"))) {
      out.write(deflate(first));
      for (int i = 0; i < times; i++) {
        out.write(member);
      }
    }
  }

  private String importWithSmallHeap(String operand) throws Exception {
    Process process = sandbox.process(List.of("-Xmx256m"), "pypi", operand).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8)
        + "status "
        + process.waitFor();
  }

  @Test
  void aBombIsRefused() throws Exception {
    writeRepeated(header("gear/zeros", 4L << 30), new byte[16 << 20], 256);
    assertThat(importWithSmallHeap("./gear.tar.gz"))
        .contains("exceeds the limit of 200 times its packed size")
        .endsWith("status 1");
  }

  @Test
  void tooManyEntriesAreRefused() throws Exception {
    byte[] block = new byte[512 * 1000];
    for (int i = 0; i < 1000; i++) {
      System.arraycopy(header("gear/" + i, 0), 0, block, 512 * i, 512);
    }
    writeRepeated(new byte[0], block, 501);
    assertThat(importWithSmallHeap("./gear.tar.gz"))
        .contains("exceeds the limit of 500000 files")
        .endsWith("status 1");
  }

  @Test
  void aHugeManifestIsRefused() throws Exception {
    writeRepeated(header("gear/PKG-INFO", 128L << 20), new byte[16 << 20], 8);
    assertThat(importWithSmallHeap("./gear.tar.gz"))
        .contains("PKG-INFO in", "exceeds the limit of 4 MiB")
        .endsWith("status 1");
  }

  @Test
  void aGigabyteIsStreamed() throws Exception {
    try (RandomAccessFile file = new RandomAccessFile(sandbox.path("gear.tar").toFile(), "rw")) {
      file.write(header("gear/data", 1L << 30));
      file.seek(512 + (1L << 30));
      file.write(Packed.tar("gear", Map.of("PKG-INFO", "Name: gear\nVersion: 1.0\n")));
    }
    assertThat(importWithSmallHeap("./gear.tar"))
        .contains("(define-public python-gear")
        .endsWith("status 0");
  }

  @Test
  void lzipIsReadAcrossItsMembers() throws IOException {
    byte[] members =
        HexFormat.of()
            .parseHex(
                "4c5a4950010c00379b88ce7c1107fffffbc540004961ac23040000000000000028000000000000004c5a4950010c003a1dca2c7763fffff7800000668aca1103000000000000002700000000000000");
    assertThat(Decompression.open(new ByteArrayInputStream(members), "test")).hasContent("one two");
  }

  @Test
  void membersAreOnlyNamesAndDamageIsOneError() {
    sandbox
        .write(
            "sub/odd.tar.gz",
            Packed.tarGz("", Map.of("PKG-INFO", "Name: gear\nVersion: 1\n", "../escaped", "x")))
        .write("cut.tar.gz", Arrays.copyOf(Packed.tarGz("a", Map.of("b", "c".repeat(5000))), 900))
        .write("page.tar.gz", "<html>");
    assertThat(sandbox.run("pypi", "./sub/odd.tar.gz").variables()).containsExactly("python-gear");
    assertThat(sandbox.path("escaped")).doesNotExist();
    for (String name : List.of("./cut.tar.gz", "./page.tar.gz")) {
      assertThat(sandbox.run("pypi", name).err())
          .contains("expected a tar or zip archive")
          .hasLineCount(1);
    }
  }
}
