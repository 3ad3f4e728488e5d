package guiximport.importer.elpa;

import guiximport.importer.common.Commands;
import guiximport.importer.common.NativeLibraries;
import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the programs and native code that a package's Lisp relies on. */
final class Programs {
  static final Selection FILES = Selection.heads("([^/]+/)?[^/]+\\.(c|cc|cpp|h)", 4 << 10);

  /** An option such as {@code (defcustom gear-executable "gear"}, perhaps by executable-find. */
  private static final Pattern OPTION =
      Pattern.compile(
          "(?m)^\\(def(?:custom|var|const)\\s++([\\w/-]{1,100}-(?:program|executable|command|binary|bin|exe|path))\\s++(?:\\(executable-find )?\"([\\w+.-]++)\"");

  /** A call such as {@code (call-process "git"} or {@code (shell-command "git init")}. */
  private static final Pattern CALL =
      Pattern.compile(
          "\\((?:call-process|process-file|process-lines|shell-command(?:-to-string)?|start-(?:file-)?process\\s++\\S++\\s++\\S++)\\s++(?:\\((?:format|concat)\\s++)?\"([\\w+.-]++)[\" ]");

  /**
   * What the phase patch-el-files looks up among the inputs, even in comments: {@code "/bin/ls"}.
   */
  private static final Pattern ABSOLUTE = Pattern.compile("\"/s?bin/([^.\\n]\\S{0,200})\"");

  /** A line such as {@code #include <vterm.h>}. */
  private static final Pattern INCLUDE = Pattern.compile("(?m)^# *+include *+[<\"]([^>\"\\n]++)");

  private static final Set<String> WITH_STATE =
      Table.words(Programs.class, "programs-with-state.txt");

  private Programs() {}

  static void configure(Release.Builder release, Project project) {
    pinOptions(release, project);
    meetAbsoluteNames(release, project);
    warnOfModule(release, project.tree());
  }

  /** The inputs for the programs that a file runs from the PATH. */
  static List<Dependency> calledBy(LispFile file, Role role) {
    return file.all(CALL).stream()
        .flatMap(program -> Commands.find(program, role, file.path() + " runs " + program).stream())
        .toList();
  }

  /** Whether a file names a program that needs a home directory. */
  static boolean runsOneWithState(LispFile file) {
    return Stream.concat(
            file.all(CALL).stream(),
            OPTION.matcher(file.code()).results().map(option -> option.group(2)))
        .anyMatch(WITH_STATE::contains);
  }

  /** Only the main library's count, since the others tend to serve programs that few users have. */
  private static void pinOptions(Release.Builder release, Project project) {
    LispFile main = project.main();
    List<Sexp> arguments = new ArrayList<>(List.of(Sexp.text(project.fromBuild(main.path()))));
    for (MatchResult option : OPTION.matcher(main.code()).results().toList()) {
      Commands.find(
              option.group(2),
              Role.LINK,
              "the default of " + option.group(1) + " in " + main.path())
          .ifPresent(
              input -> {
                release.dependency(input);
                arguments.add(
                    Sexp.list(
                        Sexp.text(option.group(1)),
                        Sexp.call(
                            "search-input-file",
                            Sexp.symbol("inputs"),
                            Sexp.text("bin/" + option.group(2)))));
              });
    }
    if (arguments.size() > 1) {
      release.amend(
          Amendment.of(
              Phase.after(
                      "unpack",
                      "set-program-names",
                      Sexp.call("emacs-substitute-variables", arguments))
                  .taking("inputs"),
              main.path() + " has options that name programs"));
    }
  }

  private static void meetAbsoluteNames(Release.Builder release, Project project) {
    List<Dependency> inputs = new ArrayList<>();
    for (LispFile file : project.files()) {
      String text =
          file.path().startsWith(project.directory())
              ? project.tree().text(file.path()).orElse("")
              : "";
      for (MatchResult name : ABSOLUTE.matcher(text).results().toList()) {
        String reason = file.path() + " has " + name.group();
        Optional<Dependency> input =
            Commands.find(name.group(1), project.isTest(file) ? Role.BUILD : Role.LINK, reason)
                .filter(
                    found ->
                        name.group().startsWith("\"/bin/")
                            && file.strings().contains("/bin/" + name.group(1)));
        if (input.isEmpty()
            && !(name.group().startsWith("\"/bin/") && Commands.isImplicit(name.group(1)))) {
          release.amend(
              Amendment.of(new Change.DeletedPhase("patch-el-files"), reason)
                  .commented("This phase stops at a file name that no input has."));
          return;
        }
        input.ifPresent(inputs::add);
      }
    }
    release.dependencies(inputs);
  }

  private static void warnOfModule(Release.Builder release, SourceTree tree) {
    List<String> headers =
        tree.paths().stream()
            .filter(path -> FILES.bytes(path) > 0)
            .flatMap(path -> INCLUDE.matcher(tree.text(path).orElse("")).results())
            .map(match -> match.group(1))
            .toList();
    if (headers.stream().anyMatch(header -> header.endsWith("emacs-module.h"))) {
      String libraries =
          headers.stream()
              .flatMap(header -> NativeLibraries.ofHeader(header, "").stream())
              .map(Dependency::name)
              .distinct()
              .collect(Collectors.joining(", "));
      String text =
          "a module in C, which takes a phase to build"
              + (libraries.isEmpty() ? "" : " with " + libraries);
      release.warn("has " + text).comment("arguments", "There is also " + text + ".");
    }
  }
}
