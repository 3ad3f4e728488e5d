package guiximport.importer.elpa;

import guiximport.importer.common.project.Projects;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A project's own way to run its ERT tests, if that works in a build.
 *
 * @param origin the file that it was read from
 * @param files the Lisp files that it names
 */
record OwnCommand(List<String> words, String origin, List<LispFile> files) {
  private static final String MAKEFILE = "(GNUm|M|m)akefile";
  private static final String SCRIPT = "((tests?|scripts?|bin)/)?(run[-_]?tests?|tests?)(\\.sh)?";
  static final Selection FILES = Selection.heads(MAKEFILE + "|" + SCRIPT, 64 << 10);

  private static final List<String> TARGETS =
      Table.rows(OwnCommand.class, "test-targets.txt").get(0).words(0);

  /** The function that makes failed tests fail the command. */
  private static final String RUNS_ERT = "ert-run-tests-batch-and-exit";

  /** The option {@code --batch} or {@code --script}, without which Emacs wants a terminal. */
  private static final Pattern BATCH = Pattern.compile("\\s--?(?:batch|script)\\b");

  /** What needs the network, another tool or a spotless compilation, such as {@code cask exec}. */
  private static final Pattern UNFIT =
      Pattern.compile(
          "(?i)(?<![\\w-])(?:cask|eask|eldev|keg|makem|evm|curl|wget|git|docker|nix|clean|make|checkdoc)(?![\\w-])|package-(?:install|refresh|lint)|error-on-warn|\\.\\./\\w");

  /**
   * A Lisp file on a command line, such as {@code test/all.el} or the operand of {@code -l all}.
   */
  private static final Pattern LOADED =
      Pattern.compile(
          "(?<![\\w./-])(?:\\./)?([\\w./-]{1,200}?)\\.elc?\\b|\\s(?:-l|--load)[ =]++([\\w/-]++)(?!\\.)");

  /** A line of the shell such as {@code # needs cask}. */
  private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t@]*+#.*");

  static Optional<OwnCommand> find(Project project) {
    SourceTree tree = project.tree();
    List<Optional<OwnCommand>> found = new ArrayList<>();
    for (String path : tree.matching(MAKEFILE)) {
      Makefile makefile = Makefile.parse(tree.text(path).orElse(""));
      for (String target : TARGETS) {
        List<String> words =
            project.directory().isEmpty()
                ? List.of("make", target)
                : List.of("make", "-C", project.fromBuild(""), target);
        found.add(of(project, words, path, makefile.workOf(target)));
      }
    }
    for (String path : project.directory().isEmpty() ? tree.matching(SCRIPT) : List.<String>of()) {
      found.add(of(project, List.of("bash", path), path, tree.text(path).orElse("")));
    }
    return found.stream().flatMap(Optional::stream).findFirst();
  }

  private static Optional<OwnCommand> of(
      Project project, List<String> words, String origin, String text) {
    String work = COMMENT.matcher(text).replaceAll("");
    Set<String> names =
        LOADED
            .matcher(work)
            .results()
            .map(match -> match.group(match.group(1) == null ? 2 : 1))
            .collect(Collectors.toSet());
    List<LispFile> files =
        project.files().stream()
            .filter(
                file ->
                    names.contains(file.feature())
                        || names.contains(Projects.directoryOf(file.path()) + file.feature()))
            .toList();
    boolean runs =
        work.contains(RUNS_ERT) || files.stream().anyMatch(file -> file.code().contains(RUNS_ERT));
    boolean installs =
        files.stream().anyMatch(file -> file.code().contains("(package-refresh-contents"));
    return runs && !installs && BATCH.matcher(work).find() && !UNFIT.matcher(work).find()
        ? Optional.of(new OwnCommand(words, origin, files))
        : Optional.empty();
  }
}
