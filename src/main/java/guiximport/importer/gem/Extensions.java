package guiximport.importer.gem;

import guiximport.importer.common.NativeLibraries;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.source.Selection;
import java.util.regex.Pattern;

/** Finds what a gem's native extensions are linked with. */
final class Extensions {
  /** A line such as {@code # have_library('z')}. */
  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*+#.*");

  private static final String SCRIPTS = "(.*/)?extconf\\.rb";
  static final Selection FILES = Selection.heads(SCRIPTS, 128 << 10);

  /** A question of mkmf's, such as {@code have_library('yaml')}. */
  private static final Pattern PROBE =
      Pattern.compile("\\b(have_library|find_library|pkg_config)[( ] *+[\"']([\\w+.-]++)");

  private Extensions() {}

  static void configure(Release.Builder release, Gemspec spec, SourceTree tree) {
    if (spec.extensions().isEmpty()) {
      return;
    }
    release.evidence(
        "build-system", "native extensions are built by " + String.join(", ", spec.extensions()));
    for (String file : tree.matching(SCRIPTS)) {
      String code = COMMENT_LINE.matcher(tree.text(file).orElse("")).replaceAll("");
      release.dependencies(NativeLibraries.inBuildScript(code, file));
      PROBE
          .matcher(code)
          .results()
          .forEach(
              probe ->
                  NativeLibraries.find(
                          probe.group(2),
                          probe.group(1) + " asks for " + probe.group(2) + " in " + file)
                      .ifPresent(release::dependency));
    }
    if (!tree.matching("(.*/)?Cargo\\.toml").isEmpty()) {
      release.warn("has Rust code, whose crates must be added by hand; see 'crate --lockfile'");
    }
    if (spec.runtime().stream()
        .anyMatch(dependency -> dependency.name().startsWith("mini_portile"))) {
      release.warn(
          "its extension builds its own copies of libraries; look for a flag that uses the system's");
    }
  }
}
