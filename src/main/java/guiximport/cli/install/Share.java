package guiximport.cli.install;

import static java.util.Objects.requireNonNull;

import guiximport.cli.Grammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;

/** Writes a release's {@code share} directory from the model of the command line. */
public final class Share {
  private Share() {}

  public static void main(String[] arguments) throws IOException {
    write(Path.of(arguments[0]));
  }

  static void write(Path share) throws IOException {
    CommandSpec model = Grammar.model();
    write(share.resolve("man/man1/guix-import.1"), ManualPage.text(model));
    write(share.resolve("zsh/site-functions/_guix-import"), ZshCompletion.text(model));
    write(share.resolve("bash-completion/completions/guix-import"), BashCompletion.text(model));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.writeString(file, text);
  }
}
