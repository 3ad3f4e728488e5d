package guiximport.importer.pypi;

import guiximport.importer.common.project.Projects;
import guiximport.model.SourceTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a project's tests, and what they load. */
final class TestSuite {
  /** The head of a test, such as {@code def test_it(self):}. */
  private static final Pattern TEST = Pattern.compile("^(?:async )?def (?:test|load_tests\\b)");

  /** A place that is meant for tests, such as {@code gear/tests/a.py} or {@code test_a.py}. */
  private static final Pattern TEST_PLACE =
      Pattern.compile("(.*/)?(tests?/.*|test_[^/]*|tests\\.py)");

  /** A directory that pytest passes over, such as {@code .venv/}, or that holds others' code. */
  private static final Pattern FOREIGN_PLACE =
      Pattern.compile("(^|/)(\\.[^/]+|node_modules|_?vendor(ed)?|third_?party)/|^(build|dist)/");

  /** The list in a conftest.py, as in {@code collect_ignore.append("test_win.py")}. */
  private static final Pattern COLLECT_IGNORE = Pattern.compile("^collect_ignore.*");

  /**
   * An import of something from outside the project.
   *
   * @param file the file that has the statement
   * @param fatal whether the test file cannot even be loaded without it
   */
  record Need(String module, String file, boolean fatal) {}

  private final SourceTree tree;
  private final Scripts scripts;
  private final PytestConfig pytest;
  private final List<String> files;
  private final List<String> conftests;
  private final Set<String> loaded = new TreeSet<>();
  private final Map<String, Links> links = new HashMap<>();

  /** What one file imports: outside modules, own files as it loads and later, and lost files. */
  private record Links(
      List<Need> needs, List<String> eager, List<String> lazy, List<String> lost) {}

  TestSuite(Sdist sdist) {
    this.tree = sdist.tree();
    this.scripts = sdist.scripts();
    this.pytest = PytestConfig.of(sdist);
    List<String> named =
        tree.matching(KeptFiles.TESTS).stream()
            .filter(file -> !FOREIGN_PLACE.matcher(file).find())
            .toList();
    List<String> wanted =
        named.stream().filter(file -> !isConftest(file) && holdsTests(file)).toList();
    List<String> included = wanted.stream().filter(file -> !pytest.excludes(file)).toList();
    List<String> chosen = included.isEmpty() ? wanted : included;
    Set<String> directories = new HashSet<>(Set.of(""));
    for (String file : chosen) {
      for (String up = Projects.directoryOf(file); directories.add(up); ) {
        up = Scripts.parentOf(up);
      }
    }
    this.conftests =
        named.stream()
            .filter(file -> isConftest(file) && directories.contains(Projects.directoryOf(file)))
            .toList();
    this.files = chosen;
  }

  boolean exists() {
    return !files.isEmpty() || pytest.hasOption("--doctest");
  }

  PytestConfig pytest() {
    return pytest;
  }

  /** The files that are named as tests are, whether or not a runner would find them. */
  List<String> files() {
    return files;
  }

  List<String> conftests() {
    return conftests;
  }

  /** The files that a runner loads: those that pytest finds, or all if it finds none. */
  List<String> running() {
    Set<String> ignored =
        conftests.stream()
            .flatMap(file -> scripts.get(file).find(COLLECT_IGNORE, Statement.Reach.GUARDED))
            .flatMap(list -> Script.literalsIn(list.group()).stream())
            .map(path -> path.substring(path.lastIndexOf('/') + 1))
            .collect(Collectors.toSet());
    List<String> found = files.stream().filter(pytest::collects).toList();
    return (found.isEmpty() ? files.stream().filter(this::mayDefineTests) : found.stream())
        .filter(file -> !ignored.contains(file.substring(file.lastIndexOf('/') + 1)))
        .toList();
  }

  /** The running tests with their conftests and helpers, but not the code that they test. */
  List<String> code() {
    if (loaded.isEmpty()) {
      loaded.addAll(conftests);
      loaded.addAll(running());
      for (String file : List.copyOf(loaded)) {
        linksOf(file).eager().stream().filter(TEST_PLACE.asMatchPredicate()).forEach(loaded::add);
      }
    }
    return List.copyOf(loaded);
  }

  /** The outside modules that a file imports, itself or through the project's other files. */
  List<Need> needsOf(String file) {
    List<Need> needs = new ArrayList<>(linksOf(file).needs());
    Set<String> seen = new HashSet<>(Set.of(file));
    follow(linksOf(file).eager(), true, seen, needs);
    follow(linksOf(file).lazy(), false, seen, needs);
    return needs;
  }

  /** Whether the code under test cannot load without a module, which its inputs must then have. */
  boolean isUsedByLibrary(String module) {
    Set<String> tests = Set.copyOf(code());
    return links.values().stream()
        .flatMap(found -> found.needs().stream())
        .anyMatch(
            need ->
                need.fatal()
                    && !tests.contains(need.file())
                    && Modules.topOf(need.module()).equals(module));
  }

  /** A helper that a test imports and the source lacks, as when an sdist has only test*.py. */
  Optional<String> lostHelperOf(String file) {
    return linksOf(file).lost().stream().findFirst();
  }

  private void follow(List<String> start, boolean fatal, Set<String> seen, List<Need> needs) {
    for (Deque<String> pending = new ArrayDeque<>(start); !pending.isEmpty(); ) {
      String next = pending.remove();
      if (seen.add(next)) {
        linksOf(next).needs().stream()
            .filter(Need::fatal)
            .forEach(need -> needs.add(new Need(need.module(), need.file(), fatal)));
        pending.addAll(linksOf(next).eager());
      }
    }
  }

  private Links linksOf(String file) {
    return links.computeIfAbsent(file, this::readLinks);
  }

  private Links readLinks(String file) {
    Links found =
        new Links(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Script.Import statement : scripts.get(file).imports()) {
      boolean eager = statement.reach() == Statement.Reach.ALWAYS;
      Optional<String> root = scripts.rootOf(file, statement);
      if (root.isPresent()) {
        (eager ? found.eager() : found.lazy()).addAll(scripts.filesOf(root.get(), statement));
        String stem = root.get() + statement.module().replace('.', '/');
        if (eager && isLost(stem)) {
          found.lost().add(statement.module().isEmpty() ? stem + "__init__.py" : stem + ".py");
        }
      } else if (!Modules.isStandard(statement.module())) {
        statement.fullNames().forEach(name -> found.needs().add(new Need(name, file, eager)));
      }
    }
    return found;
  }

  private boolean isLost(String stem) {
    if (stem.endsWith("/")) {
      return TEST_PLACE.matcher(stem).matches()
          && !tree.has(stem + "__init__.py")
          && tree.has("PKG-INFO");
    }
    return TEST_PLACE.matcher(stem).matches()
        && tree.paths().subSet(stem + ".", stem + "0").isEmpty();
  }

  /** A module such as {@code gear/testing.py} is part of the library. */
  private boolean holdsTests(String file) {
    return TEST_PLACE.matcher(file).matches() || mayDefineTests(file);
  }

  private boolean mayDefineTests(String file) {
    return tree.text(file).orElse("").isEmpty() || scripts.get(file).has(TEST);
  }

  private static boolean isConftest(String file) {
    return file.endsWith("conftest.py");
  }
}
