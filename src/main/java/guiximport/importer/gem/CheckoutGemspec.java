package guiximport.importer.gem;

import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes the gemspec of a checkout work in a build, which has neither Git nor the author's key. */
final class CheckoutGemspec {
  private static final String AT_TOP = "[^/]*\\.gemspec";
  static final Selection FILES = Selection.heads(AT_TOP, 256 << 10);

  /**
   * A command such as {@code `git ls-files -- lib`}, {@code %x(git ls-files)} or {@code %w[git
   * ls-files -z]}.
   */
  private static final Pattern LS_FILES =
      Pattern.compile(
          "`git ls-files([^`|\\n]{0,300}+)(?=[`|])|%x[({\\[]git ls-files([^)}\\]|\\n]{0,300}+)|%w[(\\[]git ls-files([^)\\]\\n]{0,300}+)[)\\]]");

  /** The two spellings that the build system replaces by itself. */
  private static final Set<String> KNOWN = Set.of("`git ls-files`", "`git ls-files -z`");

  /** The setting {@code signing_key = "~/.gem/key.pem"}. */
  private static final Pattern SIGNING_KEY = Pattern.compile("\\bsigning_key *+=.*");

  private CheckoutGemspec() {}

  /** The gem's own gemspec at the top of the tree. */
  static Optional<String> find(String name, SourceTree tree) {
    List<String> paths = tree.matching(AT_TOP);
    return paths.stream()
        .filter(path -> paths.size() == 1 || path.equals(name + ".gemspec"))
        .findFirst();
  }

  static void configure(Release.Builder release, String path, SourceTree tree) {
    // The build system takes the first gemspec that it finds, at any depth.
    String first = tree.matching(".*\\.gemspec").get(0);
    if (!first.equals(path)) {
      release.amend(
          Amendment.of(
              Phase.replacing(
                  "build",
                  Sexp.call("invoke", Sexp.text("gem"), Sexp.text("build"), Sexp.text(path))),
              first + " would be built in place of " + path));
    }
    Substitutions edits = new Substitutions();
    for (RubyFile.Line line : RubyFile.parse(path, tree.text(path).orElse("")).lines()) {
      for (MatchResult call : LS_FILES.matcher(line.text()).results().toList()) {
        if (call.group(3) != null) {
          edits.replace(call.group(), "\"" + finding(call.group(3)) + "\"");
        } else {
          String arguments = call.group(call.group(1) != null ? 1 : 2);
          String opening = call.group().substring(0, call.group().indexOf("git"));
          String closing =
              line.text().substring(call.end(), Math.min(call.end() + 1, line.text().length()));
          if (!first.equals(path) || !KNOWN.contains(call.group() + closing)) {
            edits.replace(
                call.group() + closing,
                opening + finding(arguments) + (closing.equals("|") ? " |" : closing));
          }
        }
      }
      Matcher key = SIGNING_KEY.matcher(line.text());
      if (key.find()
          && !line.opens()
          && line.runs() != RubyFile.Runs.NEVER
          && !line.text().contains(" if ")) {
        edits.replace(key.group(), "signing_key = nil");
      }
    }
    edits
        .phase("patch-gemspec", path)
        .ifPresent(
            phase -> release.amend(Amendment.of(phase, path + " needs Git or the author's key")));
  }

  /** The {@code find} command that lists the same files. */
  private static String finding(String arguments) {
    List<String> words = List.of(arguments.strip().split("\\s+"));
    String paths =
        words.stream()
            .filter(word -> !word.isEmpty() && !word.startsWith("-") && !word.contains(">"))
            .map(word -> word.replaceAll("[\"']", ""))
            .collect(Collectors.joining(" "));
    return "find "
        + (paths.isEmpty() ? "* ! -name '*.gem'" : paths)
        + " -type f"
        + (words.contains("-z") ? " -print0" : "");
  }
}
