package guiximport.importer.pypi;

import guiximport.importer.common.ReleaseTag;
import guiximport.model.ImportException;
import guiximport.model.SourceTree;
import guiximport.source.git.Git;
import guiximport.text.SyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks for the Git tag that has the tests which an sdist leaves out. */
record TestedTag(Git git, Metadata metadata, Sdist sdist) {
  /** What gets installed or compiled, such as {@code gear/cog.py}. */
  private static final Pattern CODE =
      Pattern.compile("(?!setup\\.py|docs?/|examples?/).*\\.(py|pyx|c|cc|cpp|h|rs|js)");

  /**
   * A file that the back end may write when it makes an sdist, such as {@code gear/_version.py}.
   */
  private static final Pattern VERSION_FILE = Pattern.compile("(.*/)?_*(\\w+_)?version_*\\.py");

  private static final Pattern TESTS = Pattern.compile(KeptFiles.TESTS);

  /** Why an sdist's tests cannot run, as a clause; empty if they can. */
  static Optional<String> lackOf(Sdist sdist) {
    TestSuite suite = new TestSuite(sdist);
    return suite.files().isEmpty()
        ? Optional.of("the sdist has no tests")
        : suite.running().stream()
            .flatMap(file -> suite.lostHelperOf(file).stream())
            .findFirst()
            .map(helper -> "the sdist lacks the tests' " + helper);
  }

  ReleaseTag find() {
    String url = metadata.repository().orElse(null);
    if (url == null) {
      return new ReleaseTag.Unusable("it names no Git repository");
    }
    if (sdist.tree().has("versioneer.py")
        || sdist.buildRequirements().stream()
            .anyMatch(requirement -> requirement.key().startsWith("version"))) {
      return new ReleaseTag.Unusable("a checkout without history would not know its version");
    }
    ReleaseTag tag =
        ReleaseTag.find(
            git,
            url,
            new ReleaseTag.Released(
                metadata.name(), metadata.version(), sdist.tree(), this::isCode),
            KeptFiles.selection());
    return tag instanceof ReleaseTag.Found found
        ? flawOf(found.tree())
            .<ReleaseTag>map(flaw -> new ReleaseTag.Unusable("the tag " + found.tag() + " " + flaw))
            .orElse(tag)
        : tag;
  }

  private Optional<String> flawOf(SourceTree tree) {
    if (Stream.of("pyproject.toml", "setup.py", "setup.cfg").noneMatch(tree::has)) {
      return Optional.of("has no project at its root");
    }
    Sdist tagged;
    try {
      tagged = Sdist.of(tree, sdist.python());
    } catch (SyntaxException | ImportException e) {
      return Optional.of("has a pyproject.toml that cannot be read");
    }
    Metadata stated = tagged.metadata();
    if (!stated.version().isEmpty()
        && !Version.same(stated.version(), metadata.version())
        && !asksGitForVersion()) {
      return Optional.of("states the version " + stated.version());
    }
    return lackOf(tagged).map(lack -> "lacks them too");
  }

  private boolean isCode(String path) {
    String stem = path.substring(0, Math.max(0, path.lastIndexOf('.')));
    return CODE.matcher(path).matches()
        && !TESTS.matcher(path).matches()
        && !(VERSION_FILE.matcher(path).matches() && asksGitForVersion())
        && !(!path.endsWith(".pyx") && sdist.tree().has(stem + ".pyx"));
  }

  private boolean asksGitForVersion() {
    return sdist.buildRequirements().stream()
        .map(Requirement::key)
        .anyMatch(
            key ->
                Stream.of("-scm", "-vcs", "-dynamic-versioning", "pdm-backend")
                    .anyMatch(key::endsWith));
  }
}
