package guiximport.build.mend;

import guiximport.build.log.Diagnosis;
import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.scheme.PosixPattern;
import guiximport.scheme.Sexp;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Edits upstream's files where they ask for more than they need. */
record SourceMends(Patient patient) {
  /**
   * A directory that nothing imports, such as the {@code examples} of {@code
   * src/example.org/a/examples/b/main.go}.
   */
  private static final Pattern SAMPLES =
      Pattern.compile("(.*?/(?:examples?|samples?|demos?|tutorials?|bench(?:marks?)?))/.*");

  Optional<Mend> relaxBound(Diagnosis diagnosis) {
    String name = PosixPattern.quote(diagnosis.name());
    List<Sexp> edit =
        switch (diagnosis.ecosystem()) {
          case "pypi" -> List.of(pythonBounds(diagnosis.name()));
          case "hackage" ->
              List.of(
                  substitution(
                      "\\.cabal$",
                      clause("([ ,:]" + name + ") *(\\^>=|[<>=])[ 0-9.*<>=&|^]*", "")));
          case "gem" ->
              List.of(
                  substitution(
                      "\\.gemspec$|^Gemfile$",
                      clause(
                          "([\"'<]"
                              + name
                              + "[\"'>](\\.freeze)?) *,[][ 0-9.,<>=~!\"']*(\\.freeze)?[]]?",
                          "")));
          default -> List.of();
        };
    return edit.stream()
        .findFirst()
        .map(
            statement ->
                Mend.of(
                    diagnosis,
                    "relaxed the bound on " + diagnosis.name(),
                    "Guix's " + diagnosis.name() + " is outside upstream's bound.",
                    Amendment.of(Phase.after("unpack", "relax-requirements", statement), "")));
  }

  /** Manifests spell a name with either case and any separator; Poetry has a table of them. */
  private static Sexp pythonBounds(String project) {
    char first = project.charAt(0);
    String name =
        "["
            + Character.toUpperCase(first)
            + Character.toLowerCase(first)
            + "]"
            + project.substring(1).replaceAll("[-_.]", "[-_.]");
    return substitution(
        "^(pyproject\\.toml|setup\\.(py|cfg)|requirements.*\\.(txt|in))$",
        clause("((^|[\"' \t])" + name + "(\\[[^]]*])?) *([<>~!=]=|[<>])[ 0-9.,*<>=~!]*", ""),
        clause("^(" + name + " *= *)\"[^\"]*\"", "\"*\""));
  }

  Mend withoutBundler(Diagnosis diagnosis) {
    return Mend.of(
        diagnosis,
        "took Bundler out of the tests",
        "Bundler would insist on every gem of the Gemfile.",
        Amendment.of(
                Phase.before(
                    "check",
                    "do-not-use-bundler",
                    substitution(
                        "^Rakefile$|helper\\.rb$",
                        replacement(
                            "require ['\"]bundler/setup['\"]|Bundler\\.(setup|require).*", "nil"))),
                "")
            .forTests());
  }

  Mend listFilesWithoutGit(Diagnosis diagnosis) {
    return Mend.of(
        diagnosis,
        "replaced git ls-files",
        "The source is no Git repository.",
        Amendment.of(
            Phase.after(
                "unpack",
                "list-files-without-git",
                substitution(
                    "\\.gemspec$",
                    replacement(
                        "`git ls-files[^`]* -z[^`]*`|`git ls-files -z[^`]*`",
                        "`find * -type f -print0 | sort -z`"),
                    replacement("`git ls-files[^`]*`", "`find * -type f | sort`"))),
            ""));
  }

  /** Go tests every directory, so that samples with imports of their own fail all the tests. */
  Optional<Mend> removeSamples(Diagnosis diagnosis) {
    String root = "src/" + patient.textArgument("import-path");
    int start = diagnosis.file().indexOf(root + "/");
    Matcher samples =
        SAMPLES.matcher(start < 0 ? "" : diagnosis.file().substring(start + root.length()));
    if (!samples.matches() || samples.group(1).contains("..")) {
      return Optional.empty();
    }
    String directory = samples.group(1).substring(1);
    return Optional.of(
        Mend.of(
            diagnosis,
            "removed " + directory,
            "The " + directory + " directory has imports of its own.",
            Amendment.of(
                Phase.after(
                    "unpack",
                    "remove-examples",
                    Sexp.call("delete-file-recursively", Sexp.text(root + "/" + directory))),
                "")));
  }

  Mend dropNodeDependency(Diagnosis diagnosis) {
    String name = diagnosis.name().replaceAll("%2[fF]", "/");
    return Mend.of(
            diagnosis,
            "took " + name + " out of package.json",
            "FIXME: Guix lacks " + name + ".",
            Amendment.of(
                Phase.after(
                    "patch-dependencies",
                    "delete-missing-dependencies",
                    Sexp.call(
                        "modify-json",
                        Sexp.call("delete-dependencies", Sexp.quote(Sexp.list(Sexp.text(name)))))),
                ""))
        .inDoubt();
  }

  private static Sexp substitution(String files, Sexp... clauses) {
    return Sexp.call(
        "substitute*",
        Stream.concat(
                Stream.of(Sexp.call("find-files", Sexp.text("."), Sexp.text(files))),
                Stream.of(clauses))
            .toList());
  }

  /** Keeps the first group of a match, and puts some text after it. */
  private static Sexp clause(String pattern, String after) {
    Sexp kept = Sexp.symbol("kept");
    return Sexp.list(
        Sexp.list(Sexp.text(pattern), Sexp.symbol("_"), kept),
        after.isEmpty() ? kept : Sexp.call("string-append", kept, Sexp.text(after)));
  }

  private static Sexp replacement(String pattern, String text) {
    return Sexp.list(Sexp.list(Sexp.text(pattern)), Sexp.text(text));
  }
}
