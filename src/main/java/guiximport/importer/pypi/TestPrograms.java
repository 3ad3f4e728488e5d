package guiximport.importer.pypi;

import static java.util.Objects.requireNonNullElse;

import guiximport.importer.common.Commands;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Role;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Provides the programs that tests call. */
final class TestPrograms {
  /** The program in {@code subprocess.run(["git", "init"])} or {@code cmd = "ps ax"}. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?:\\b(?:run|call|check_call|check_output|[Pp]open|system|spawn|getoutput|getstatusoutput|create_subprocess_(?:exec|shell))\\( ?(?:args ?= ?)?|^(?:cmd|cmdline|command) ?= ?)[\\[(]? ?[fr]?[\"']((?:/usr)?/bin/)?([\\w+.-]++)[ \"']");

  /** A statement such as {@code from subprocess import run} or {@code os.system(command)}. */
  private static final Pattern STARTS_PROCESSES =
      Pattern.compile(
          "^(?:import|from) .{0,200}?\\b(?:subprocess|pexpect)\\b|\\bos\\.(?:system|popen)\\(|\\bcreate_subprocess_");

  /** A look for a program that tests can do without, such as {@code shutil.which("git")}. */
  private static final Pattern LOOK_UP =
      Pattern.compile("\\b(?:which|find_executable)\\( ?[\"']([\\w+.-]++)");

  private TestPrograms() {}

  static List<Amendment> of(TestSuite suite, Scripts scripts) {
    List<Amendment> amendments = new ArrayList<>();
    Set<String> optional =
        suite.code().stream()
            .flatMap(
                file ->
                    scripts
                        .get(file)
                        .mentioning("which", "find_executable")
                        .find(LOOK_UP, Statement.Reach.GUARDED))
            .map(look -> look.group(1))
            .collect(Collectors.toSet());
    for (String file : suite.code()) {
      Script script = scripts.get(file);
      if (startsProcesses(script)) {
        script
            .find(CALL, Statement.Reach.GUARDED)
            .filter(call -> !optional.contains(call.group(2)))
            .forEach(
                call ->
                    amendments.addAll(
                        forCall(file, requireNonNullElse(call.group(1), ""), call.group(2))));
      }
      script
          .embedded()
          .filter(TestPrograms::startsProcesses)
          .flatMap(program -> program.find(CALL, Statement.Reach.GUARDED))
          .map(call -> call.group(2))
          .filter(program -> !optional.contains(program))
          .flatMap(program -> inputFor(program, file + " has code that calls " + program).stream())
          .forEach(input -> amendments.add(Amendment.input(input)));
    }
    return amendments;
  }

  private static boolean startsProcesses(Script script) {
    return script
        .mentioning("subprocess", "pexpect", "os.system", "os.popen")
        .has(STARTS_PROCESSES);
  }

  private static List<Amendment> forCall(String file, String directory, String program) {
    String evidence = file + " calls " + directory + program;
    if (program.equals("cc") && directory.isEmpty()) {
      return List.of(
          patch(
              file,
              "([\"'])cc([ \"'])",
              List.of("_", "before", "after"),
              Sexp.call(
                  "string-append", Sexp.symbol("before"), Sexp.text("gcc"), Sexp.symbol("after")),
              evidence));
    }
    Optional<Dependency> input = inputFor(program, evidence);
    List<Amendment> amendments = new ArrayList<>(input.map(Amendment::input).stream().toList());
    if (!directory.isEmpty() && (input.isPresent() || Commands.isImplicit(program))) {
      amendments.add(
          patch(
              file,
              "([\"'])" + PosixPattern.quote(directory + program),
              List.of("_", "mark"),
              Sexp.call(
                  "string-append", Sexp.symbol("mark"), Sexp.call("which", Sexp.text(program))),
              evidence));
    }
    return amendments;
  }

  /** The build system brings Python. */
  private static Optional<Dependency> inputFor(String program, String evidence) {
    return program.startsWith("python")
        ? Optional.empty()
        : Commands.find(program, Role.TEST, evidence);
  }

  private static Amendment patch(
      String file, String pattern, List<String> groups, Sexp replacement, String evidence) {
    return Amendment.of(
            Phase.after(
                "unpack",
                "patch-test-commands",
                Substitution.of(file, pattern, groups, replacement)),
            evidence)
        .forTests();
  }
}
