package guiximport.importer.common.project;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.Context;
import guiximport.importer.Flag;
import guiximport.importer.Host;
import guiximport.importer.Importer;
import guiximport.importer.Query;
import guiximport.model.Problem;
import guiximport.source.LocalProject;
import guiximport.source.SourceProject;
import guiximport.source.UserFiles;
import guiximport.source.git.RepositoryProject;
import guiximport.text.Credentials;
import guiximport.text.SyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Takes an importer's lock files from {@code --requirements} and from among its operands. */
public record LockOperands(Context context, Flag flag, Set<String> fileNames) {
  /** A lock file's text, and the directory from which its paths start. */
  public record Given(String name, String text, SourceProject directory) {
    public <T> T parse(Function<String, T> parser) {
      return SyntaxException.in(name, () -> parser.apply(text));
    }
  }

  public static Flag flag(String file) {
    return Flag.value(
        "--requirements", "FILE", "Import what this " + file + " lists and Guix lacks");
  }

  public List<Query> queries(
      List<String> operands,
      Function<Given, List<Query>> ofLock,
      Function<String, Query> ofOperand) {
    List<String> files = context.flags().values(flag);
    List<Query> queries = new ArrayList<>();
    files.forEach(file -> queries.addAll(read(file, ofLock)));
    for (String operand : files.isEmpty() ? Importer.required(operands) : operands) {
      queries.addAll(
          fileNames.contains(operand.substring(operand.lastIndexOf('/') + 1))
              ? read(operand, ofLock)
              : List.of(ofOperand.apply(operand)));
    }
    return queries;
  }

  private List<Query> read(String operand, Function<Given, List<Query>> ofLock) {
    Given given = given(operand);
    List<Query> queries = ofLock.apply(given);
    if (queries.isEmpty()) {
      context.warnings().accept(given.name() + " lists nothing to import");
    }
    return queries;
  }

  private Given given(String operand) {
    Host host = context.host();
    if (operand.equals("-")) {
      return new Given(
          "standard input",
          UserFiles.read(host.input(), "standard input"),
          LocalProject.at(host.directory()));
    }
    if (!operand.contains("://")) {
      Path file = host.path(operand);
      return new Given(
          operand,
          UserFiles.read(file),
          LocalProject.at(requireNonNullElse(file.getParent(), file)));
    }
    RepositoryProject page = RepositoryProject.at(context.git(), operand);
    String shown = Credentials.removed(operand);
    return new Given(
        shown,
        page.manifestName()
            .flatMap(page::text)
            .orElseThrow(
                () ->
                    new Problem.Malformed(shown, "expected a lock file, found a directory")
                        .exception()),
        new RepositoryProject(page.remote(), page.revision(), page.directory(), Optional.empty()));
  }
}
