package guiximport.build.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import guiximport.testing.Fuzz;
import guiximport.testing.Packed;
import guiximport.testing.ScriptedGuix;
import guiximport.text.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;

class LogReaderTest {
  private static final String LOG =
      "starting phase `configure'\nNo package 'harmless' found\nphase `configure' succeeded after 0.1 seconds\n"
          + ScriptedGuix.log("build", "ld: cannot find -lz: No such file or directory");

  private static Reading read(byte[] log) throws IOException {
    return LogReader.read(new ByteArrayInputStream(log));
  }

  @Test
  void everyFormOfALogReadsTheSame() throws IOException {
    ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(bzip2)) {
      out.write(LOG.getBytes(UTF_8));
    }
    byte[] gzip = Packed.gzip(LOG.getBytes(UTF_8));
    for (byte[] form :
        List.of(
            LOG.getBytes(UTF_8),
            gzip,
            Arrays.copyOf(gzip, gzip.length - 4),
            bzip2.toByteArray(),
            LOG.getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + LOG).getBytes(UTF_8),
            LOG.replace("\n", "\r\n").getBytes(UTF_8),
            LOG.replace("ld: ", "50%\r\033[K\033[1;31mld:\033[0m ").getBytes(UTF_8))) {
      Reading reading = read(form);
      assertThat(reading.phase()).isEqualTo("build");
      assertThat(reading.diagnoses())
          .singleElement()
          .satisfies(
              diagnosis -> {
                assertThat(diagnosis.key()).isEqualTo("LIBRARY z");
                assertThat(diagnosis.line())
                    .isEqualTo("ld: cannot find -lz: No such file or directory");
              });
    }
  }

  @Test
  void aLongLineKeepsBothEnds() throws IOException {
    assertThat(
            read(("Can't locate A.pm in @INC (" + "/x ".repeat(100_000) + ") at t/a.t line 3.")
                    .getBytes(UTF_8))
                .diagnoses())
        .singleElement()
        .extracting(Diagnosis::file)
        .isEqualTo("t/a.t");
  }

  @Test
  void theCauseOutlastsGosEnvironment() throws IOException {
    assertThat(
            read(ScriptedGuix.log(
                        "build", "a.go:1: undefined: x\n" + "GOFLAGS='-error'\n".repeat(60))
                    .getBytes(UTF_8))
                .complaints())
        .containsExactly("a.go:1: undefined: x");
  }

  @Test
  void everyClueIsLongEnoughToBeFound() {
    for (String table : List.of("faults.tsv", "tests.tsv")) {
      assertThat(Table.rows(Rules.class, table))
          .allSatisfy(row -> assertThat(row.cell(2).length()).isGreaterThanOrEqualTo(3));
    }
  }

  @Property(seed = "1", tries = 300)
  void anyTextIsReadAndItsLinesAreShort(@ForAll("texts") String text) throws IOException {
    assertThat(read(("log\n" + text).getBytes(UTF_8)).diagnoses())
        .allSatisfy(diagnosis -> assertThat(diagnosis.line()).hasSizeLessThan(250));
  }

  @Provide
  Arbitrary<String> texts() {
    return Fuzz.textsOf(
        "\n",
        "\r",
        "starting phase `",
        "'",
        "error: in phase '",
        "=== RUN   T",
        "--- FAIL: T (",
        "FAILED a::",
        "Error: No module named '",
        "Searching for program",
        "collected 99999999999 items",
        "\033[",
        "/gnu/store/",
        ".drv");
  }
}
