package guiximport.importer.gem;

import guiximport.model.Amendment;
import guiximport.model.Release;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts coverage, style and debugging tools, and Bundler's check of the Gemfile, out of a file. */
final class DevelopmentTools {
  /** A statement that makes Bundler want every gem of the Gemfile: {@code Bundler.setup}. */
  private static final Pattern BUNDLER =
      Pattern.compile("require[( ] *+[\"']bundler/setup|Bundler\\.(?:setup|require)\\b");

  /** The constant that a statement starts with, as in {@code SimpleCov.start}. */
  private static final Pattern CONSTANT = Pattern.compile("(?:::)?([A-Z]\\w*+)(?:\\.|::)");

  private DevelopmentTools() {}

  static boolean setsUpBundler(RubyFile.Line line) {
    return line.runs() != RubyFile.Runs.NEVER && BUNDLER.matcher(line.text()).lookingAt();
  }

  /** Whether loading the file would stop here for want of a tool. */
  static boolean loadsTool(RubyFile.Line line, Providers providers) {
    return line.runs().isFatal()
        && providers
            .gemFor(line.required())
            .filter(
                gem ->
                    !gem.equals("bundler")
                        && !gem.equals("hoe")
                        && !gem.startsWith("rake-compiler")
                        && Features.isForDevelopers(gem))
            .isPresent();
  }

  /** {@code library} is the path that loads the gem itself, or "". */
  static void cutBundler(Release.Builder release, RubyFile file, String library) {
    Substitutions edits = new Substitutions();
    file.lines().stream()
        .filter(DevelopmentTools::setsUpBundler)
        .forEach(
            line ->
                edits.replaceLine(
                    line.text(),
                    line.text().startsWith("Bundler.require") && !library.isEmpty()
                        ? "require \"" + library + "\"\n"
                        : ""));
    edits
        .phase("ignore-gemfile", file.path())
        .ifPresent(
            phase ->
                release.amend(
                    Amendment.of(phase, file.path() + " has Bundler resolve the Gemfile")
                        .forTests()));
  }

  static void cutTools(Release.Builder release, List<RubyFile> files, Providers providers) {
    // SimpleCov is the constant of simplecov, and CodeClimate that of codeclimate-test-reporter.
    Set<String> tools =
        files.stream()
            .flatMap(file -> file.lines().stream())
            .filter(line -> loadsTool(line, providers))
            .map(line -> line.required().split("[/-]", 2)[0].replace("_", ""))
            .collect(Collectors.toSet());
    for (RubyFile file : files) {
      Substitutions edits = new Substitutions();
      for (RubyFile.Line line : file.lines()) {
        Matcher constant = CONSTANT.matcher(line.text());
        if (loadsTool(line, providers)) {
          edits.replaceLine(line.text(), "");
        } else if (line.runs().compareTo(RubyFile.Runs.LATER) < 0
            && !line.continued()
            && constant.lookingAt()
            && tools.contains(constant.group(1).toLowerCase(Locale.ROOT))) {
          // substitute* sees one line at a time, so a longer statement is disabled and not removed.
          if (line.opens()) {
            edits.replace(line.text(), "false and " + line.text());
          } else {
            edits.replaceLine(line.text(), "");
          }
        }
      }
      edits
          .phase("remove-development-tools", file.path())
          .ifPresent(
              phase ->
                  release.amend(
                      Amendment.of(
                              phase, file.path() + " loads tools that the tests can do without")
                          .forTests()));
    }
  }
}
