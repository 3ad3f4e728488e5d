package guiximport.importer.go;

import guiximport.importer.Context;
import guiximport.importer.common.Runtimes;
import guiximport.license.LicenseEvidence;
import guiximport.model.Amendment;
import guiximport.model.Licensing;
import guiximport.model.ProjectFiles;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.VersionOrder;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Makes a release of a module's files, wherever they came from. */
record ReleaseReader(Context context, UnaryOperator<String> moduleOf, OtherModules others) {
  /** Captures the {@code 1.21} of {@code 1.21.3}. */
  private static final Pattern LANGUAGE_VERSION = Pattern.compile("^(\\d+\\.\\d+).*");

  private static final String USUAL_GO = "1.24";

  /**
   * {@code site} is asked only for what the files do not say. A main module is one that is built
   * for its programs.
   */
  Release.Builder read(
      String path,
      String version,
      GoMod mod,
      Origin origin,
      ModuleSource source,
      Optional<Program> program,
      boolean isMain,
      boolean importsTestInputs,
      Supplier<PkgSite> site) {
    Release.Builder release = Release.builder(path, version, origin.source(), "go-build-system");
    chooseCompiler(release, mod);
    Companions companions =
        Companions.of(
            path,
            mod,
            origin,
            source,
            isMain,
            module -> context.catalog().find(ModulePaths.name(module)).isPresent());
    new Build(
            context,
            companions.mod(),
            origin,
            companions.source(),
            companions.beside(),
            new Owners(
                path,
                companions.mod(),
                companions.source(),
                this::isLacking,
                importsTestInputs,
                moduleOf),
            others)
        .addTo(release, program);
    companions.amendments().forEach(release::amend);
    release.notes(companions.notes());
    mod.unknown().stream()
        .limit(3)
        .forEach(
            line ->
                release.warn(
                    "go.mod:"
                        + line.line()
                        + ": expected a directive, found '"
                        + line.text().substring(0, Math.min(80, line.text().length()))
                        + "'; the line is ignored"));
    if (!mod.module().isEmpty() && !mod.module().equals(path)) {
      release.warn(
          "its go.mod names the module " + mod.module() + ", which may be the path to import");
    }

    new ModuleTexts(path, origin, source).addTo(release, site);
    return release.licensing(licensing(origin, source.tree(), site));
  }

  private boolean isLacking(String module) {
    return context.catalog().isComplete()
        && context.catalog().find(ModulePaths.name(module)).isEmpty();
  }

  private void chooseCompiler(Release.Builder release, GoMod mod) {
    String needed = language(mod.go());
    String usual = Runtimes.version(context.catalog(), "go", USUAL_GO);
    if (VersionOrder.compare(needed, language(usual)) > 0) {
      String variable = "go-" + needed;
      release.amend(
          Amendment.argument(
                  "go",
                  Sexp.symbol(variable),
                  "go.mod asks for Go " + mod.go() + ", and the default is " + usual)
              .mentioning(variable));
      if (context.catalog().isComplete() && context.catalog().find(variable).isEmpty()) {
        release.warn("needs Go " + mod.go() + ", but Guix lacks " + variable);
      }
    }
  }

  private static String language(String version) {
    return LANGUAGE_VERSION.matcher(version).replaceFirst("$1");
  }

  private static Licensing licensing(Origin origin, SourceTree own, Supplier<PkgSite> site) {
    SourceTree enclosing = hasLicense(own) ? SourceTree.EMPTY : origin.enclosing().get();
    SourceTree tree = hasLicense(enclosing) ? enclosing : own;
    SourceTree code = origin.reader().apply(Selection.heads("[^/]+\\.go", 2 << 10));
    LicenseEvidence evidence =
        new LicenseEvidence().files(tree).notices(code, file -> file.endsWith(".go"), 20);
    Licensing licensing = evidence.decide();
    return licensing.verdict() == Licensing.Verdict.UNKNOWN
        ? evidence.statements("pkg.go.dev", site.get().licenses()).decide()
        : licensing;
  }

  private static boolean hasLicense(SourceTree tree) {
    return tree.texts().keySet().stream().anyMatch(ProjectFiles::isLicense);
  }
}
