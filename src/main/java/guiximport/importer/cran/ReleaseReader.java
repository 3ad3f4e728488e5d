package guiximport.importer.cran;

import guiximport.importer.Context;
import guiximport.importer.common.Runtimes;
import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.model.Texts;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import guiximport.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a release of an R package's files, wherever they came from. */
record ReleaseReader(Context context) {
  /** A newline within a paragraph, as in {@code "a\nb"}. */
  private static final Pattern LINE_BREAK = Pattern.compile("(?<!\n)\n(?!\n)");

  static final Selection FILES =
      Selection.whole("DESCRIPTION").or(NativeCode.FILES).or(TestPackages.FILES);

  /** A reference such as {@code <doi:10.1000/1>}. */
  private static final Pattern CITATION =
      Pattern.compile(
          "(?i)[,;]? ?(?:\\(<(?:doi|arxiv|isbn):[^<>]{0,200}>\\)|<(?:doi|arxiv|isbn):[^<>]{0,200}>)");

  private static final Set<String> WRITING_TO_HOME =
      Table.words(ReleaseReader.class, "home-writers.txt");

  /** The page is the home page if the package names none. */
  Release.Builder read(Description description, SourceTree tree, Source source, String page) {
    Release.Builder release =
        Release.builder(description.name(), description.version(), source, "r-build-system")
            .property("upstream-name", Sexp.text(description.name()))
            .homePage(
                Stream.concat(description.urls().stream(), Stream.of(page)).toArray(String[]::new))
            .texts(texts(description, tree))
            .licensing(RLicense.decide(description.fields().get("License"), tree))
            .dependencies(NativeCode.dependencies(tree));
    List<Dependency> packages = new ArrayList<>(description.dependencies());
    TestPackages tests = new TestPackages(description, tree, context);
    if (context.tests()) {
      packages.addAll(tests.addTo(release));
    }
    tests.home().ifPresent(release::amend);
    release.dependencies(packages);
    packages.stream()
        .map(Dependency::name)
        .filter(WRITING_TO_HOME::contains)
        .findFirst()
        .ifPresent(
            name -> release.amend(Amendment.setHome(name + " writes to the home directory")));
    SystemRequirements system =
        SystemRequirements.read(description.fields().get("SystemRequirements"), context.catalog());
    release.dependencies(system.dependencies());
    system
        .unknown()
        .forEach(
            text ->
                release
                    .comment("inputs", "Upstream also asks for: " + text)
                    .warn("found no input for the system requirement '" + text + "'"));
    description.requirements("Depends").stream()
        .filter(entry -> entry.name().equals("R"))
        .forEach(
            entry ->
                release.notes(
                    Runtimes.check(
                        "R",
                        Runtimes.version(context.catalog(), "r-minimal", "4.5.2"),
                        entry.constraint())));
    JavaScript.addTo(release, tree);
    return release;
  }

  private static Texts texts(Description description, SourceTree tree) {
    String body =
        CITATION
            .matcher(LINE_BREAK.matcher(description.fields().get("Description")).replaceAll(" "))
            .replaceAll("");
    return Prose.about(CranImporter.nameOf(description.name()).guix(), description.name())
        .title(description.fields().get("Title"), body)
        .description(body)
        .readme(tree)
        .texts();
  }
}
