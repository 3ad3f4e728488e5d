package guiximport.cli;

import static java.util.Objects.requireNonNullElse;

import guiximport.catalog.Catalog;
import guiximport.catalog.Channel;
import guiximport.catalog.Index;
import guiximport.catalog.PackageForm;
import guiximport.closure.Failure;
import guiximport.importer.Host;
import guiximport.importer.Query;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.text.Spelling;
import guiximport.text.SyntaxException;
import guiximport.update.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the operands of {@code update} select.
 *
 * @param targets the variables named, each with the version wanted or ""
 * @param failures files that could not be read, and variables that no file defines
 */
record UpdateOperands(
    List<UserModule> modules, Map<String, String> targets, List<Failure> failures) {
  /**
   * An operand is a variable if an earlier file defines it, and else a file or directory if it
   * looks like one.
   */
  static UpdateOperands parse(Host host, List<String> operands) {
    if (operands.isEmpty()) {
      throw new Problem.Usage("expected a file to update, found none", "").exception();
    }
    Map<Path, UserModule> modules = new LinkedHashMap<>();
    Map<String, String> targets = new LinkedHashMap<>();
    Set<String> defined = new HashSet<>();
    List<Failure> failures = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      String operand = operands.get(i);
      if (i > 0
          && (defined.contains(operand)
              || !(operand.endsWith(".scm") || Files.exists(host.path(operand))))) {
        Query query = Query.parse(operand);
        targets.put(query.name(), requireNonNullElse(query.version(), ""));
        continue;
      }
      for (UserModule module :
          Files.isDirectory(host.path(operand))
              ? modulesIn(host, operand, failures)
              : List.of(UserModule.open(host, operand))) {
        modules.putIfAbsent(realPath(module.path()), module);
        defined.addAll(module.file().variables());
      }
    }
    String where =
        modules.size() == 1
            ? modules.values().iterator().next().name() + " does not define it"
            : "none of the files defines it";
    targets.keySet().stream()
        .filter(variable -> !defined.contains(variable))
        .forEach(
            variable ->
                failures.add(
                    new Failure(
                        variable,
                        new Problem.Refused(
                            where,
                            Spelling.nearest(variable, defined)
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse("")),
                        List.of())));
    return new UpdateOperands(List.copyOf(modules.values()), targets, failures);
  }

  /** One broken file costs only its own packages. */
  private static List<UserModule> modulesIn(Host host, String directory, List<Failure> failures) {
    Path root = host.path(directory);
    List<UserModule> modules = new ArrayList<>();
    for (Path file : new Channel(root).files()) {
      String name = Path.of(directory).resolve(root.relativize(file)).normalize().toString();
      try {
        modules.add(UserModule.open(host, name));
      } catch (ImportException | SyntaxException e) {
        failures.add(new Failure(name, Problem.of(e), List.of()));
      }
    }
    return modules;
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw Problem.ofFile(file, e).exception();
    }
  }

  List<Subject> subjects(UserModule module) {
    return module.file().packages().stream()
        .filter(form -> targets.isEmpty() || targets.containsKey(form.variable()))
        .map(
            form ->
                new Subject(
                    module.file(),
                    form,
                    !targets.isEmpty(),
                    targets.getOrDefault(form.variable(), "")))
        .toList();
  }

  /** The variables that are selected, and may be packages, but are no package forms. */
  List<String> opaque(UserModule module) {
    Set<String> understood = Set.copyOf(module.packages());
    Index packages = module.file().index();
    return module.file().forms().stream()
        .filter(form -> !targets.isEmpty() || form.head().equals("define-public"))
        .flatMap(form -> PackageForm.variableOf(form).stream())
        .filter(
            variable ->
                !understood.contains(variable)
                    && (targets.isEmpty()
                        ? Catalog.of(packages).find(variable).isPresent()
                        : targets.containsKey(variable)))
        .toList();
  }
}
