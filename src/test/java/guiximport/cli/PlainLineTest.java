package guiximport.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainLineTest {
  private static final Usage USAGE = usageOf("cran");
  private static final List<String> WORDS =
      List.of(
          "gear",
          "a=b",
          "@file",
          "",
          " ",
          "\"q\"",
          "true",
          "json",
          "-",
          "--",
          "-1",
          "-r",
          "-rq",
          "-j",
          "-j4",
          "-j=4",
          "-p",
          "--recursive",
          "--recursive=true",
          "--rec",
          "--format",
          "--format=json",
          "--format=xml",
          "--module",
          "--module=",
          "--module=(a b)",
          "--module=a=b",
          "--module=\"a\"",
          "--module=-r",
          "--archive=git",
          "-L",
          "-L=dir",
          "--file-to-insert",
          "--help");

  private static Usage usageOf(String name) {
    Subcommand command = Subcommand.named(name).orElseThrow();
    return Usage.of(command, command.ecosystem());
  }

  @Test
  void whatItReadsItReadsAsPicocliDoes() {
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      List<String> line =
          random.ints(random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get).toList();
      Optional<Grammar.Invocation> plain = PlainLine.parse(USAGE.allFlags(), line);
      if (plain.isPresent()) {
        assertThat(plain.get()).as("%s", line).isEqualTo(Grammar.parseFully(USAGE, line));
        read++;
      }
    }
    assertThat(read).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gear", "-r gear@1.0", "--format=json -j 4 gear cog", "--help"})
  void theUsualLinesNeedNoPicocli(String line) {
    assertThat(PlainLine.parse(USAGE.allFlags(), List.of(line.split(" ")))).isPresent();
  }
}
