package guiximport.cli.install;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.cli.Subcommand;
import guiximport.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShareTest {
  @TempDir Path share;

  @BeforeEach
  void write() throws IOException {
    Share.write(share);
  }

  @Test
  void theManualAndTheCompletionsKnowEverySubcommand() {
    for (Subcommand command : Subcommand.all()) {
      assertThat(share.resolve("man/man1/guix-import.1"))
          .content()
          .contains(".SS \\&guix\\-import " + command.name().replace("-", "\\-") + " ");
      assertThat(share.resolve("zsh/site-functions/_guix-import"))
          .content()
          .contains(command.name() + ") _arguments");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "pypi --req,--requirements",
    "upd,update",
    "update ma,man",
    "mend --log ma,man",
    "-L ma,man",
    "--insert = ma,man",
    "pypi --source = g,git",
    "--format j,json",
    "./ma,./man"
  })
  void bashCompletesOptionsSubcommandsAndFiles(String typed, String expected) {
    Programs.assume("bash");
    assertThat(
            Programs.run(
                share,
                "bash",
                "-c",
                "source bash-completion/completions/guix-import; COMP_WORDS=(guix-import "
                    + typed
                    + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_guix-import; echo ${COMPREPLY[@]}"))
        .isEqualTo(expected);
  }

  @Test
  void zshAcceptsItsCompletion() {
    Programs.assume("zsh");
    assertThat(Programs.run(share, "zsh", "-n", "zsh/site-functions/_guix-import")).isEmpty();
  }
}
