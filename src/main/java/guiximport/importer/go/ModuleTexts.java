package guiximport.importer.go;

import guiximport.model.Release;
import guiximport.model.Texts;
import guiximport.prose.Prose;
import java.util.function.Supplier;

/** Writes a module's synopsis and description. */
record ModuleTexts(String path, Origin origin, ModuleSource source) {

  void addTo(Release.Builder release, Supplier<PkgSite> site) {
    Prose prose = prose();
    PackageComment.of(source.rootPackage()).ifPresent(prose::description);
    Texts texts = prose.readme(source.tree()).texts();
    if (texts.description().isEmpty()) {
      texts = prose().description(PackageComment.introduction(site.get().summary(), "")).texts();
    }
    release.texts(texts.description().isEmpty() ? borrowed() : texts);
  }

  /**
   * A module in a subdirectory often leaves it to the repository's README to say what it is part
   * of.
   */
  private Texts borrowed() {
    Texts whole = prose().readme(origin.enclosing().get()).texts();
    if (origin.part().isEmpty() || whole.description().isEmpty()) {
      return whole;
    }
    String project =
        origin.homePage().substring(origin.homePage().indexOf('/', "https://".length()) + 1);
    Texts part =
        prose()
            .summary("Module `" + origin.part() + "` of " + project)
            .description(
                "This package provides the `" + origin.part() + "` module of `" + project + "`.")
            .texts();
    return new Texts(
        part.synopsis(),
        part.description()
            + "  "
            + whole.description().replaceFirst("^This package", "That project"),
        "the module does not describe itself");
  }

  private Prose prose() {
    String last = ModulePaths.baseName(path);
    return Prose.about(
        ModulePaths.name(path).guix(),
        path,
        last,
        ModulePaths.withoutLanguage(last),
        source.rootPackage().stream().map(GoFile::packageName).findFirst().orElse(last));
  }
}
