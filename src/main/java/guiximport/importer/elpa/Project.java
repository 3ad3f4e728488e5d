package guiximport.importer.elpa;

import guiximport.importer.common.project.Projects;
import guiximport.model.SourceTree;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A package's source, with each of its Lisp files read once. */
final class Project {
  /**
   * A file of the tests, such as {@code test/util.el}, {@code gear-tests.el} or {@code
   * test-gear.el}.
   */
  private static final Pattern TEST =
      Pattern.compile("(.*/)?(tests?|specs?|t)/.*|(.*/)?([^/]*-tests?|tests?|test-[^/]*)\\.el");

  private final SourceTree tree;
  private final String main;
  private final Map<String, LispFile> files = new TreeMap<>();
  private final Set<String> features = new HashSet<>();

  /** {@code main} is the path of the main library. */
  Project(SourceTree tree, String main) {
    this.tree = tree;
    this.main = main;
    for (String path : tree.matching(".*\\.el")) {
      LispFile file = LispFile.parse(path, tree.text(path).orElse(""));
      files.put(path, file);
      features.add(file.feature());
    }
  }

  SourceTree tree() {
    return tree;
  }

  LispFile main() {
    return file(main);
  }

  LispFile file(String path) {
    return files.containsKey(path) ? files.get(path) : LispFile.parse(path, "");
  }

  Collection<LispFile> files() {
    return files.values();
  }

  boolean isTest(LispFile file) {
    return !file.path().equals(main) && TEST.matcher(file.path()).matches();
  }

  boolean provides(String feature) {
    return features.contains(feature.substring(feature.lastIndexOf('/') + 1));
  }

  /** Where the build runs: "", or a path that ends in a slash. */
  String directory() {
    return Projects.directoryOf(main);
  }

  /** A path of the source as the build must spell it. */
  String fromBuild(String path) {
    return path.startsWith(directory())
        ? path.substring(directory().length())
        : "../".repeat((int) directory().chars().filter(c -> c == '/').count()) + path;
  }
}
