package guiximport.importer.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Foresees what the vet of {@code go test} rejects. Guix builds without modules, so the checks of
 * its Go apply whatever version go.mod names.
 */
final class Vet {
  /** A fault, in words that can follow "has". */
  record Finding(String file, int line, String fault) {}

  /** A test that would never run, such as {@code Testparse}. */
  private static final Pattern MISNAMED_TEST = Pattern.compile("(?:Test|Benchmark|Fuzz)\\p{Ll}.*");

  private static final String EXAMPLE = "Example";

  private final PrintCheck printing;
  private final Map<String, Set<String>> constants = new HashMap<>();
  private final Set<String> members = new HashSet<>();
  private final Map<String, Set<String>> names = new HashMap<>();
  private final Map<String, Set<String>> functions = new HashMap<>();
  private final String modulePath;

  private Vet(String modulePath, Map<String, GoFile> files) {
    this.modulePath = modulePath;
    this.printing = new PrintCheck(modulePath, files);
    files.forEach(
        (path, file) -> {
          String directory = ModulePaths.parent(path);
          in(constants, directory).addAll(file.code().constants());
          in(names, directory).addAll(file.code().names());
          members.addAll(file.code().members());
          file.code().routines().stream()
              .filter(routine -> !routine.method())
              .forEach(routine -> in(functions, directory).add(routine.name()));
        });
  }

  /** The first fault in those of a module's files that are tested. */
  static Optional<Finding> firstFault(
      String modulePath, NavigableMap<String, GoFile> files, Predicate<String> isTested) {
    Vet vet = new Vet(modulePath, files);
    return files.entrySet().stream()
        .filter(file -> isTested.test(file.getKey()))
        .flatMap(
            file ->
                file.getValue().code().routines().stream()
                    .flatMap(routine -> vet.faults(file.getKey(), file.getValue(), routine)))
        .findFirst();
  }

  private static Set<String> in(Map<String, Set<String>> byDirectory, String directory) {
    return byDirectory.computeIfAbsent(directory, unused -> new HashSet<>());
  }

  private Stream<Finding> faults(String path, GoFile file, GoCode.Routine routine) {
    List<Finding> found = new ArrayList<>();
    String directory = ModulePaths.parent(path);
    if (ModuleSource.isTest(path) && !routine.method()) {
      if (routine.testing() && MISNAMED_TEST.matcher(routine.name()).matches()) {
        found.add(new Finding(path, routine.line(), "a malformed name of a test"));
      } else if (routine.name().startsWith(EXAMPLE)
          && isMalformedExample(directory, file, routine)) {
        found.add(new Finding(path, routine.line(), "a malformed example"));
      }
    }
    if (routine.integerToString() > 0) {
      found.add(
          new Finding(path, routine.integerToString(), "a conversion of an integer to a string"));
    }
    for (GoCode.Call call : routine.calls()) {
      printing
          .fault(path, file, call, in(constants, directory))
          .ifPresent(fault -> found.add(new Finding(path, call.line(), fault)));
    }
    return found.stream();
  }

  /** The name must be {@code Example[Subject[_Member]][_suffix]}, with a subject that exists. */
  private boolean isMalformedExample(String directory, GoFile file, GoCode.Routine example) {
    List<String> parts = List.of(example.name().substring(EXAMPLE.length()).split("_", 3));
    String subject = parts.get(0);
    if (example.parameters() > 0
        || example.returns()
        || (!subject.isEmpty() && !isVisible(subject, directory, file))) {
      return true;
    }
    if (parts.size() == 1) {
      return false;
    }
    if (subject.isEmpty()) {
      return !isSuffix(parts.get(1));
    }
    boolean lacksMember =
        in(functions, directory).contains(subject) || !members.contains(parts.get(1));
    return (!isSuffix(parts.get(1)) && lacksMember)
        || (parts.size() == 3 && !isSuffix(parts.get(2)));
  }

  private boolean isVisible(String name, String directory, GoFile file) {
    return Stream.concat(
            Stream.of(directory),
            file.imports().stream()
                .filter(path -> ModulePaths.contains(modulePath, path))
                .map(path -> ModulePaths.below(modulePath, path)))
        .anyMatch(scope -> in(names, scope).contains(name));
  }

  private static boolean isSuffix(String text) {
    return !text.isEmpty() && Character.isLowerCase(text.codePointAt(0));
  }
}
