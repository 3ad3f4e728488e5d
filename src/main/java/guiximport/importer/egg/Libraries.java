package guiximport.importer.egg;

import guiximport.catalog.Catalog;
import guiximport.importer.common.NativeLibraries;
import guiximport.importer.common.SystemInputs;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the system libraries that an egg declares or links to. */
record Libraries(Release.Builder release, Catalog catalog) {
  /** A linker flag such as {@code -lz}, but none of csc's own options, such as {@code -library}. */
  private static final Pattern LINKED =
      Pattern.compile("(?<![\\w-])-l(?!(?:ibrary|ibs|ink|ocal|d|t|e|fa2)\\b)(\\w++)(?!-)");

  void add(EggFile egg, String file, SourceTree tree) {
    scan(egg.text("link-options") + " " + egg.text("csc-options"), file);
    for (String script : egg.texts("custom-build")) {
      // A script often leaves the search for libraries to a program in Scheme.
      for (String path : List.of(script, script + ".scm", "build.scm")) {
        tree.text(path).ifPresent(text -> scan(text, path));
      }
    }
    egg.texts("foreign-dependencies")
        .forEach(name -> need(name, name, "foreign-dependencies in " + file));
  }

  private void scan(String text, String file) {
    release.dependencies(NativeLibraries.inBuildScript(text, file));
    LINKED
        .matcher(text)
        .results()
        .forEach(flag -> need(flag.group(1), "lib" + flag.group(1), flag.group() + " in " + file));
  }

  private void need(String name, String shown, String evidence) {
    if (!NativeLibraries.isImplicit(name)) {
      SystemInputs.find(catalog, name, evidence)
          .ifPresentOrElse(release::dependency, () -> release.notes(SystemInputs.unmapped(shown)));
    }
  }
}
