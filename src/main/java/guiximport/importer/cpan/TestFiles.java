package guiximport.importer.cpan;

import guiximport.model.Amendment;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the scripts in t/ show that they need. */
record TestFiles(SourceTree tree) {
  private static final String CODE = "t/.*\\.(t|pm|pl)";
  private static final int MOST_KEPT = 32 << 20;
  private static final int HEAD = 16 << 10;

  /** A statement that cannot be caught, such as {@code use Test::Time;}. */
  private static final Pattern LOAD = Pattern.compile("(?m)^(?:use|require) ++([A-Za-z][\\w:]*+)");

  /** A check that skips the script without a module, such as {@code use Test::Requires}. */
  private static final Pattern GUARD =
      Pattern.compile("Test::(?:Requires|Needs)|Test2::Require|skip_all");

  /** A look at the home directory, such as <code>$ENV{HOME}</code>. */
  private static final Pattern READS_HOME =
      Pattern.compile("\\$ENV\\{['\"]?HOME['\"]?}|\\bFile::HomeDir\\b");

  /** A home of the script's own, as in <code>$ENV{HOME} = $dir</code>. */
  private static final Pattern SETS_HOME =
      Pattern.compile("\\$ENV\\{['\"]?HOME['\"]?}\\s*+=(?![=~])|File::HomeDir::Test");

  /** The heads of the scripts, for as many as there is room. A selection serves one reading. */
  static Selection selection() {
    Selection scripts = Selection.heads(CODE, HEAD);
    Set<String> taken = new HashSet<>();
    return path ->
        scripts.bytes(path) > 0
                && (taken.contains(path) || (taken.size() < MOST_KEPT / HEAD && taken.add(path)))
            ? HEAD
            : 0;
  }

  /** The scripts and helpers that load a module without first asking for it. */
  List<String> loading(String module) {
    return tree.matching(CODE).stream()
        .filter(
            file -> {
              String code = tree.text(file).orElse("");
              return LOAD.matcher(code)
                  .results()
                  .filter(load -> load.group(1).equals(module))
                  .findFirst()
                  .filter(load -> !GUARD.matcher(code).region(0, load.start()).find())
                  .isPresent();
            })
        .toList();
  }

  /** Whether no test is left without these files, or one is a helper that any test may load. */
  boolean areEssential(List<String> files) {
    return !files.isEmpty()
        && (files.stream().anyMatch(file -> !file.endsWith(".t"))
            || files.containsAll(tree.matching("t/.*\\.t")));
  }

  Optional<Amendment> home() {
    return tree.matching(CODE).stream()
        .filter(
            file ->
                tree.text(file)
                    .filter(READS_HOME.asPredicate())
                    .filter(SETS_HOME.asPredicate().negate())
                    .isPresent())
        .findFirst()
        .map(file -> Amendment.setHomeForTests(file + " uses the home directory"));
  }
}
