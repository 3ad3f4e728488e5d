package guiximport.importer.gem;

import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Rakefile, and the files of tasks that it loads. */
record Rakefile(List<RubyFile> files) {
  private static final String MAIN = "[Rr]akefile(\\.rb)?";
  private static final String TASKS = "(rakelib|(lib/)?(\\w+_)?tasks?)/.*\\.(rake|rb)";
  static final Selection FILES = Selection.heads(MAIN + "|" + TASKS, 64 << 10);

  /** A task that runs tests, such as {@code RSpec::Core::RakeTask.new(:spec)}. */
  private static final Pattern TEST_TASK =
      Pattern.compile(
          "(RSpec::Core::RakeTask|(?:Rake|Minitest)::TestTask)\\.(?:new|create)\\b[( ]*+(?:[:\"']([\\w:]++)|(\\w++):|(?=do\\b|[{)]|$))");

  /** A task that runs the tests by code of its own: {@code task :test do}. */
  private static final Pattern OWN_TASK = Pattern.compile("^task[( ]:test\\)? do\\b");

  /** The command {@code bundle exec}, which wants every gem of the Gemfile. */
  private static final Pattern BUNDLE_EXEC = Pattern.compile("\\bbundle\\W{1,4}exec\\b");

  /** The call {@code Hoe.spec}, which defines the usual tasks. */
  private static final Pattern HOE = Pattern.compile("\\bHoe\\.spec\\b");

  /** The task of rake-compiler, {@code Rake::ExtensionTask.new}. */
  private static final Pattern COMPILES = Pattern.compile("\\bRake::ExtensionTask\\b");

  /** A prerequisite such as {@code task spec: :compile}. */
  private static final Pattern COMPILES_FIRST =
      Pattern.compile("^(?:task|Rake::Task)\\W{1,4}(?:test|spec)\\b.*\\bcompile\\b");

  static Optional<Rakefile> read(SourceTree tree) {
    return tree.matching(MAIN).stream()
        .findFirst()
        .map(
            main -> {
              String text = tree.text(main).orElse("");
              Stream<String> loaded =
                  tree.matching(TASKS).stream()
                      .filter(path -> path.startsWith("rakelib/") || names(text, path));
              return new Rakefile(
                  Stream.concat(Stream.of(main), loaded)
                      .map(path -> RubyFile.parse(path, tree.text(path).orElse("")))
                      .toList());
            });
  }

  /** Whether the text has the file's name, or a glob in its directory. */
  private static boolean names(String text, String path) {
    String inner = path.replaceFirst("^lib/", "");
    String directory = inner.substring(0, inner.indexOf('/'));
    String extension = inner.substring(inner.lastIndexOf('.'));
    return text.contains(inner.substring(0, inner.lastIndexOf('.')))
        || (Stream.of("/*", "', '*", "\", \"*").anyMatch(glob -> text.contains(directory + glob))
            && Stream.of("*" + extension, "*.{", "/*'", "/*\"").anyMatch(text::contains));
  }

  /** The task that runs the tests and nothing else. */
  Optional<String> testTask(boolean rspec) {
    String usual = rspec ? "spec" : "test";
    return lines()
        .filter(line -> !line.namespaced() && line.runs().compareTo(RubyFile.Runs.LATER) < 0)
        .flatMap(line -> TEST_TASK.matcher(line.text()).results())
        .filter(task -> task.group(1).startsWith("RSpec") == rspec)
        .map(
            task ->
                task.group(2) != null
                    ? task.group(2)
                    : Objects.requireNonNullElse(task.group(3), usual))
        .min(Comparator.comparing(name -> !name.equals(usual)))
        .or(() -> has(HOE) || (!rspec && hasOwnTask()) ? Optional.of(usual) : Optional.empty());
  }

  /** Such a task may know better than we do, as when each file needs a process of its own. */
  boolean hasOwnTask() {
    return !has(TEST_TASK)
        && !has(BUNDLE_EXEC)
        && lines().anyMatch(line -> !line.namespaced() && OWN_TASK.matcher(line.text()).find());
  }

  boolean compiles() {
    return has(COMPILES);
  }

  boolean compilesBeforeTests() {
    return has(COMPILES_FIRST);
  }

  boolean has(Pattern pattern) {
    return files.stream().anyMatch(file -> file.has(pattern));
  }

  private Stream<RubyFile.Line> lines() {
    return files.stream().flatMap(file -> file.lines().stream());
  }
}
