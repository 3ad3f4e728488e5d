package guiximport.importer.hackage;

import guiximport.importer.Context;
import guiximport.license.LicenseEvidence;
import guiximport.model.Licensing;
import guiximport.model.Note;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.Sha256;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.net.Download;
import guiximport.net.Request;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Archives;
import guiximport.source.Selection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a release of a configured package and its files. */
record ReleaseReader(
    Context context, Registry registry, Configuration configuration, String guixName) {
  /** Cabal files, and the tops of the modules, where the licence notices are. */
  static final Selection FILES =
      Selection.whole("[^/]+\\.cabal").or(Selection.heads("[^/]*(?:/[^/]+){0,3}\\.l?hs", 1500));

  /** The release on Hackage; {@code served} is null if the Cabal file is the user's own. */
  Release.Builder published(Registry.@Nullable Served served) {
    CabalFile cabal = configuration.cabal();
    String url = Registry.archiveUrl(cabal);
    Optional<Download> archive = context.http().download(Request.file(url), List.of());
    if (archive.isEmpty()) {
      if (served != null) {
        throw new Problem.Gone(url).exception();
      }
      return read(Source.none(), SourceTree.EMPTY)
          .comment("source", "This version is not on Hackage.")
          .notes(
              List.of(
                  new Note.Warning(
                      "this version is not on Hackage, so it has no source",
                      "give the project's directory instead of --stdin")));
    }
    Sexp uri = Sexp.call("hackage-uri", Sexp.text(cabal.name()), Sexp.symbol("version"));
    Release.Builder release =
        read(
            new Source.Archive(url, uri, archive.get().sha256(), null),
            Archives.tree(archive.get(), FILES));
    String revision = cabal.text("x-revision");
    if (!revision.isEmpty() && !revision.equals("0")) {
      Sha256 hash = served != null ? served.hash() : registry.revisionHash(cabal, revision);
      release.argument(
          "cabal-revision", Sexp.quote(Sexp.list(Sexp.text(revision), Sexp.text(hash.base32()))));
    }
    return release;
  }

  Release.Builder read(Source source, SourceTree tree) {
    CabalFile cabal = configuration.cabal();
    Release.Builder release =
        Release.builder(cabal.name(), cabal.version(), source, "haskell-build-system")
            .property("upstream-name", Sexp.text(cabal.name()))
            .homePage(
                cabal.text("homepage"),
                source instanceof Source.Archive ? Registry.page(cabal.name()) : repository(cabal))
            .texts(
                Prose.about(guixName, cabal.name())
                    .summary(cabal.text("synopsis"))
                    .description(String.join("\n\n", Haddock.paragraphs(cabal.text("description"))))
                    .readme(tree)
                    .texts())
            .licensing(licensing(cabal, tree));
    Inputs.addSystem(release, configuration, context.catalog());
    Ghc ghc = configuration.ghc();
    for (Requirement need : configuration.misfits()) {
      release.warn(
          "needs "
              + need.name()
              + " "
              + need.bounds()
              + ", but GHC "
              + ghc.version()
              + " has "
              + ghc.versionOf(need.name()).orElseThrow());
    }
    return release;
  }

  private static String repository(CabalFile cabal) {
    return cabal.sections("source-repository").stream()
        .map(
            section -> Stanza.value(section.body(), "location").replaceFirst("^git://", "https://"))
        .findFirst()
        .orElse("");
  }

  private static Licensing licensing(CabalFile cabal, SourceTree tree) {
    return new LicenseEvidence()
        .statement("the license field", cabal.text("license").replaceAll("\\s+", " "))
        .files(tree)
        .notices(tree, file -> file.endsWith("hs"), 20)
        .decide();
  }
}
