package guiximport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import guiximport.catalog.PackageForm;
import guiximport.scheme.Printer;
import guiximport.scheme.SexpReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a command did. */
public record Result(int status, String out, String err) {
  /** This result, once it is known to be a success. */
  public Result succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }

  public List<PackageForm> packages() {
    return SexpReader.read(out).stream().flatMap(form -> PackageForm.of(form).stream()).toList();
  }

  public List<String> variables() {
    return packages().stream().map(PackageForm::variable).toList();
  }

  /** The package that was printed last. */
  public PackageForm last() {
    return succeeded().packages().get(packages().size() - 1);
  }

  /** A field of the last package on one line, or "" if it has no such field. */
  public String field(String name) {
    return last()
        .field(name)
        .map(value -> Printer.print(value.value()).replaceAll("\n *", " "))
        .orElse("");
  }

  /** A string field of the last package, with its lines joined. */
  public String text(String name) {
    return last().text(name).orElseThrow().replace('\n', ' ');
  }

  /** Compares the output with a file under tests-fixtures/golden; -Dgolden=write rewrites it. */
  public void matchesGolden(String name) {
    Path file = Path.of("tests-fixtures", "golden", name);
    try {
      if ("write".equals(System.getProperty("golden"))) {
        Files.createDirectories(file.getParent());
        Files.writeString(file, succeeded().out);
      }
      assertThat(succeeded().out).isEqualTo(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
