package guiximport.cli;

import guiximport.catalog.PackageForm;
import guiximport.edit.EditedFile;
import guiximport.edit.SchemeFile;
import guiximport.edit.ThreeWay;
import guiximport.edit.UnifiedDiff;
import guiximport.importer.Flag;
import guiximport.importer.Flags;
import guiximport.importer.Host;
import guiximport.model.Problem;
import guiximport.text.Spelling;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A file that a subcommand is to change, as it was when the run began.
 *
 * @param name as the user gave it
 */
record UserModule(String name, Path path, SchemeFile file) {
  static UserModule open(Host host, String name) {
    Path path = host.path(name);
    if (Files.notExists(path)) {
      throw Problem.ofFile(path, new NoSuchFileException(name)).exception();
    }
    return new UserModule(name, path, SchemeFile.parse(new EditedFile(path).read(), name));
  }

  /** Such a subcommand prints a diff or a report, and no definitions. */
  static void refuseOtherOutput(Flags flags, Usage usage) {
    for (Flag flag : List.of(CommonFlags.INSERT, CommonFlags.MODULE, CommonFlags.FORMAT)) {
      if (flags.isSet(flag)
          && !(flag.equals(CommonFlags.FORMAT) && flags.choice(flag).equals("json"))) {
        throw new Problem.Usage(
                (flag.equals(CommonFlags.FORMAT) ? "--format=" + flags.choice(flag) : flag.name())
                    + " does not go with "
                    + usage.name(),
                "")
            .exception();
      }
    }
  }

  /** The variables of its package forms. */
  List<String> packages() {
    return file.packages().stream().map(PackageForm::variable).toList();
  }

  Optional<Problem> lacks(String variable) {
    Set<String> defined = file.variables();
    return defined.contains(variable)
        ? Optional.empty()
        : Optional.of(
            new Problem.Refused(
                name + " does not define " + variable,
                Spelling.nearest(variable, defined)
                    .map(near -> "did you mean '" + near + "'?")
                    .orElse("")));
  }

  String diff(String text) {
    return UnifiedDiff.of(name, file.text(), text);
  }

  /** Writes a new text. Builds take long, so what the user has changed meanwhile is merged in. */
  void replace(String text) {
    new EditedFile(path)
        .change(
            current ->
                ThreeWay.merge(file.text(), text, current)
                    .orElseThrow(
                        () ->
                            new Problem.FileFailure(
                                    name,
                                    "the same lines were changed meanwhile, so nothing was written")
                                .exception()));
  }
}
