package guiximport.importer.gem;

import guiximport.importer.common.Commands;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out how a gem's tests are run, and what they need. */
final class GemTests {
  private static final String CODE = "(tests?|specs?)/.*\\.rb";
  static final Selection FILES = Rakefile.FILES.or(Selection.heads(CODE, 16 << 10));

  /** The usual names of a file of tests, as globs. */
  private static final List<String> TEST_NAMES =
      Table.rows(GemTests.class, "test-names.txt").get(0).words(0);

  /** A file that tests read and need not load, such as {@code spec/fixtures/a.rb}. */
  private static final Pattern SAMPLE =
      Pattern.compile(".*/(fixtures?|data|samples?|dummy|examples?|benchmarks?)/.*");

  /** A line such as {@code require "minitest/autorun"}. */
  private static final Pattern FRAMEWORK =
      Pattern.compile("^require[( ] *+[\"'](minitest|test[/-]unit)\\b");

  /** A sign of RSpec: {@code RSpec.describe}. */
  private static final Pattern RSPEC = Pattern.compile("\\bRSpec\\b");

  /** A program that is run, as in {@code `git init`} or {@code system("git", "init")}. */
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?:(?:^|[=(] ?)`|%x[({\\[]|\\b(?:system|popen3?|capture[23]e?|spawn)[( ][\"'])([\\w+.-]++)");

  /** Another Ruby that is started, as by {@code RbConfig.ruby} or {@code system("ruby")}. */
  private static final Pattern CHILD_RUBY =
      Pattern.compile(
          "\\b(?:RbConfig|Gem)\\.ruby\\b|(?:`|\\b(?:system|popen3?|capture[23]?e?|spawn)[( ]\\[?[\"'])ruby\\b");

  /** A question to Git, such as {@code `git ls-files`}. */
  private static final Pattern ASKS_GIT = Pattern.compile("(?:`|%x.)git (\\S*+)");

  /** A use of the home directory, such as {@code Dir.home}. */
  private static final Pattern HOME =
      Pattern.compile("Dir\\.home|ENV\\[[\"']HOME[\"']](?! ?=[^=])|expand_path[( ][\"']~");

  private final Release.Builder release;
  private final Gemspec spec;
  private final SourceTree tree;
  private final Providers providers;

  GemTests(Release.Builder release, Gemspec spec, SourceTree tree, Providers providers) {
    this.release = release;
    this.spec = spec;
    this.tree = tree;
    this.providers = providers;
  }

  static boolean areIn(SourceTree tree) {
    return tree.matching(CODE).stream().anyMatch(path -> globOf(path).isPresent());
  }

  /** {@code isInput} leaves out the development dependencies that Ruby itself has. */
  void configure(String name, Predicate<Dependency> isInput) {
    List<RubyFile> all =
        tree.matching(CODE).stream()
            .filter(path -> !SAMPLE.matcher(path).matches())
            .map(path -> RubyFile.parse(path, tree.text(path).orElse("")))
            .toList();
    Optional<Rakefile> rakefile = Rakefile.read(tree);
    Set<String> frameworks = new TreeSet<>();
    all.forEach(
        file ->
            file.matches(FRAMEWORK)
                .forEach(match -> frameworks.add(match.group(1).replace('/', '-'))));
    boolean rspec =
        all.stream().anyMatch(file -> file.path().endsWith("_spec.rb"))
            && (frameworks.isEmpty()
                || all.stream().anyMatch(file -> file.has(RSPEC))
                || rakefile.filter(tasks -> tasks.has(RSPEC)).isPresent());
    if (!spec.extensions().isEmpty() && rakefile.isEmpty()) {
      release.withoutTests("no Rakefile builds the extension for them");
      return;
    }
    (rspec ? Set.of("rspec") : frameworks)
        .forEach(
            runner ->
                release.dependency(
                    Dependency.upstream(
                        runner, Role.TEST_RUNNER, Constraint.ANY, "runs the tests")));
    List<RubyFile> files = withoutUnrunnable(all);
    String library =
        Stream.of(name, name.replace('-', '/'), name.replace('-', '_'))
            .filter(path -> tree.has("lib/" + path + ".rb"))
            .findFirst()
            .orElse("");
    DevelopmentTools.cutTools(release, files, providers);
    for (RubyFile file : files) {
      DevelopmentTools.cutBundler(release, file, library);
      addRequired(file, false);
      file.matches(PROGRAM)
          .map(match -> match.group(1))
          .filter(program -> !program.equals("ruby"))
          .forEach(
              program ->
                  Commands.find(program, Role.TEST, file.path() + " runs " + program)
                      .ifPresent(release::dependency));
    }
    files.stream()
        .filter(file -> file.has(HOME))
        .findFirst()
        .ifPresent(
            file ->
                release.amend(Amendment.setHomeForTests(file.path() + " uses the home directory")));
    files.stream()
        .filter(file -> file.has(CHILD_RUBY))
        .findFirst()
        .ifPresent(this::showLibraryToChildren);
    run(rakefile, rspec, files);
    // Development bounds are whatever the author last used, which says nothing of what is needed.
    spec.development().stream()
        .filter(gem -> !Features.isForDevelopers(gem))
        .map(gem -> Dependency.upstream(gem, Role.TEST, Constraint.ANY, "a development dependency"))
        .filter(isInput)
        .forEach(release::dependency);
  }

  private void run(Optional<Rakefile> rakefile, boolean rspec, List<RubyFile> files) {
    Optional<String> task = rakefile.flatMap(tasks -> tasks.testTask(rspec));
    Optional<String> obstacle = rakefile.flatMap(this::obstacle);
    // Only the Rakefile knows how to build an extension where the tests look for it.
    boolean compiled = !spec.extensions().isEmpty();
    boolean byRake = task.isPresent() && (compiled || obstacle.isEmpty());
    if (rakefile.isPresent() && (byRake || compiled)) {
      for (RubyFile file : rakefile.get().files()) {
        DevelopmentTools.cutBundler(release, file, "");
        addRequired(file, true);
        if (compiled && file.has(ASKS_GIT)) {
          Commands.find("git", Role.TEST, file.path() + " runs git").ifPresent(release::dependency);
        }
      }
      if (rakefile.get().hasOwnTask()) {
        showLibraryToChildren(rakefile.get().files().get(0));
      }
      if (rakefile.get().compiles() && !(byRake && rakefile.get().compilesBeforeTests())) {
        release.amend(
            Amendment.of(
                    Phase.before("check", "compile", whenTesting(List.of("rake", "compile")))
                        .taking("tests?"),
                    "the Rakefile's tests do not build the extension")
                .forTests());
      }
    }
    if (!byRake) {
      String reason =
          rakefile.isEmpty()
              ? "there is no Rakefile"
              : obstacle.orElse("the Rakefile has no plain task for the tests");
      release.amend(
          Amendment.of(
                  Phase.replacing("check", whenTesting(directCommand(rspec, files)))
                      .taking("tests?"),
                  reason)
              .commented("Rake is not used, since " + reason + ".")
              .forTests());
    } else if (!task.get().equals("test")) {
      release.amend(
          Amendment.argument(
                  "test-target", Sexp.text(task.get()), "the Rakefile's task for the tests")
              .forTests());
    }
  }

  private void showLibraryToChildren(RubyFile file) {
    Sexp option = SexpReader.readOne("(string-append \"-I\" (getcwd) \"/lib\")");
    release.amend(
        Amendment.of(
                Phase.before("check", "set-RUBYOPT", Amendment.setenv("RUBYOPT", option)),
                file.path() + " starts another Ruby")
            .commented("The tests start Ruby, which must find the library.")
            .forTests());
  }

  /** Why the Rakefile cannot be loaded with what the tests themselves need. */
  private Optional<String> obstacle(Rakefile rakefile) {
    for (RubyFile file : rakefile.files()) {
      for (RubyFile.Line line : file.lines()) {
        if (DevelopmentTools.setsUpBundler(line) && !rakefile.hasOwnTask()) {
          return Optional.of(file.path() + " wants every gem of the Gemfile");
        }
        // A list of files is for a specification, which is made on loading wherever its code
        // stands.
        Matcher git = ASKS_GIT.matcher(line.text());
        if (git.find() && (line.runs().isFatal() || git.group(1).startsWith("ls-files"))) {
          return Optional.of(file.path() + " needs a Git repository");
        }
        if (DevelopmentTools.loadsTool(line, providers) || lacked(line).isPresent()) {
          return Optional.of(file.path() + " loads " + line.required());
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> directCommand(boolean rspec, List<RubyFile> files) {
    List<String> tests =
        files.stream()
            .map(RubyFile::path)
            .filter(path -> globOf(path).isPresent() && (!rspec || path.endsWith("_spec.rb")))
            .toList();
    List<String> directories =
        tests.stream().map(path -> path.substring(0, path.indexOf('/'))).distinct().toList();
    if (rspec) {
      return directories.contains("spec")
          ? List.of("rspec")
          : Stream.concat(
                  Stream.of("rspec"),
                  directories.stream().flatMap(directory -> Stream.of("-I", directory, directory)))
              .toList();
    }
    String globs =
        tests.stream()
            .flatMap(path -> globOf(path).stream())
            .distinct()
            .map(glob -> "'./" + glob + "'")
            .collect(Collectors.joining(", "));
    return List.of(
        "ruby",
        "-Ilib:" + String.join(":", directories),
        "-e",
        "Dir[" + globs + "].each { |f| require f }");
  }

  /**
   * The glob, such as {@code test/**}{@code /*_test.rb}, that finds a file of tests; empty for a
   * helper.
   */
  private static Optional<String> globOf(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return TEST_NAMES.stream()
        .filter(glob -> !name.endsWith("helper.rb") && !name.endsWith("helpers.rb"))
        .filter(
            glob ->
                name.startsWith(glob.substring(0, glob.indexOf('*')))
                    && name.endsWith(glob.substring(glob.indexOf('*') + 1)))
        .findFirst()
        .map(glob -> path.substring(0, path.indexOf('/')) + "/**/" + glob);
  }

  /** Deletes the files of tests that need a gem which Guix lacks, unless none would be left. */
  private List<RubyFile> withoutUnrunnable(List<RubyFile> files) {
    Map<String, String> lacking = new TreeMap<>();
    List<RubyFile> tests = files.stream().filter(file -> globOf(file.path()).isPresent()).toList();
    for (RubyFile file : tests) {
      file.lines().stream()
          .filter(
              line ->
                  line.runs() == RubyFile.Runs.ALWAYS
                      && !DevelopmentTools.loadsTool(line, providers))
          .flatMap(line -> lacked(line).stream())
          .findFirst()
          .ifPresent(gem -> lacking.put(file.path(), gem));
    }
    if (lacking.size() == tests.size()) {
      return files;
    }
    lacking.forEach(
        (path, gem) ->
            release
                .warn(path + " is not run: it needs " + gem + ", which Guix lacks")
                .amend(
                    Amendment.of(
                            Phase.before(
                                "check",
                                "delete-unrunnable-tests",
                                Sexp.call("delete-file", Sexp.text(path))),
                            path + " requires " + gem)
                        .commented("Guix lacks " + gem + ".")
                        .forTests()));
    return files.stream().filter(file -> !lacking.containsKey(file.path())).toList();
  }

  private Optional<String> lacked(RubyFile.Line line) {
    return providers
        .gemFor(line.required())
        .filter(
            gem ->
                line.runs().isFatal()
                    && !DevelopmentTools.setsUpBundler(line)
                    && providers.isLacked(gem));
  }

  /** A Rakefile that is used keeps its tools, and only what it loads at once counts. */
  private void addRequired(RubyFile file, boolean isRakefile) {
    for (RubyFile.Line line : file.lines()) {
      boolean vital = line.runs() == RubyFile.Runs.ALWAYS;
      if (line.runs() != RubyFile.Runs.NEVER
          && !DevelopmentTools.setsUpBundler(line)
          && !(isRakefile && line.runs() == RubyFile.Runs.LATER)) {
        providers
            .gemFor(line.required())
            .filter(
                gem ->
                    !Features.isForDevelopers(gem)
                        || (isRakefile && (line.runs().isFatal() || gem.equals("rake-compiler"))))
            .filter(gem -> vital || !providers.isLacked(gem))
            .ifPresent(
                gem ->
                    release.dependency(
                        Dependency.upstream(
                            gem,
                            vital ? Role.TEST_RUNNER : Role.TEST,
                            Constraint.ANY,
                            "required by " + file.path())));
      }
    }
  }

  private static Sexp whenTesting(List<String> command) {
    return Sexp.call(
        "when",
        Sexp.symbol("tests?"),
        Sexp.call("invoke", command.stream().map(Sexp::text).toList()));
  }
}
