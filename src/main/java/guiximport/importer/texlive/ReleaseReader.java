package guiximport.importer.texlive;

import guiximport.catalog.Catalog;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Licensing;
import guiximport.model.Origins;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.Source;
import guiximport.net.Urls;
import guiximport.prose.Prose;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.text.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a release of one package of the database. */
record ReleaseReader(
    Catalog catalog, Repository repository, Repository.Edition edition, Tlpdb.Item item) {
  private static final String SITE = "https://www.tug.org/texlive/";
  private static final Map<String, String> INTERPRETERS =
      Table.pairs(ReleaseReader.class, "interpreters.tsv");
  private static final Pattern FORMAT = Pattern.compile("^AddFormat (?:.* )?name=(\\S+)");
  private static final Pattern NOT_IN_GUIX =
      Pattern.compile(
          ".*\\.(ARCH|windows|win32)|.*-dev|texlive[-.].*|tlshell|asymptote|(collection-)?texworks");
  private static final Pattern HYPHENATION =
      Pattern.compile("hyphen-.*|hyph-utf8|dehyph(-exptl)?|ruhyphen|ukrhyph");

  /** The build system's own inputs, which cannot be built with it as it usually is. */
  private static final List<String> BOOTSTRAP = List.of("latex-bin", "metafont", "modes", "tex");

  Release read(String packageName) {
    List<String> locations = Locations.of(item);
    List<String> formats =
        item.all("execute").stream()
            .map(FORMAT::matcher)
            .filter(Matcher::find)
            .map(match -> match.group(1))
            .distinct()
            .toList();
    boolean empty = locations.isEmpty() && formats.isEmpty();
    Release.Builder release =
        Release.builder(
            item.name(),
            edition.version(),
            new Source.Other(locations.isEmpty() ? Sexp.bool(false) : origin(locations)),
            empty ? "trivial-build-system" : "texlive-build-system");
    if (!packageName.equals("texlive-" + item.name())) {
      release.property("upstream-name", Sexp.text(item.name()));
    }
    if (!locations.isEmpty() && !item.all("docfiles").isEmpty()) {
      release.outputs(List.of("out", "doc"));
    }
    if (empty) {
      release.argument("builder", SexpReader.readOne("#~(mkdir #$output)"));
    } else if (edition.database().closure(BOOTSTRAP).contains(item.name())) {
      release.argument("texlive-latex-bin?", Sexp.bool(false));
    }
    List<String> scripts = scripts();
    release.listArgument("link-scripts", scripts);
    release.listArgument("create-formats", formats);
    addTools(release, scripts);
    addPrograms(release, packageName, scripts, formats);
    Prose prose =
        Prose.about(packageName, item.name())
            .summary(TexText.plain(item.text("shortdesc")))
            .description(TexText.plain(item.text("longdesc")));
    return release
        .dependencies(dependencies())
        .homePage(
            locations.isEmpty()
                ? SITE
                : "https://ctan.org/pkg/"
                    + Urls.segment(
                        item.all("catalogue").isEmpty() ? item.name() : item.text("catalogue")))
        .texts(prose.texts())
        .licensing(
            locations.isEmpty()
                ? Licensing.free(
                    List.of(Sexp.call("fsf-free", Sexp.text(SITE + "copying.html"))),
                    "it has no files, so TeX Live's own terms apply")
                : CatalogueLicense.decide(item.text("catalogue-license")))
        .build();
  }

  List<Dependency> dependencies() {
    List<String> names =
        item.all("depend").stream().filter(name -> !NOT_IN_GUIX.matcher(name).matches()).toList();
    // Guix has one package of all hyphenation patterns, which includes hyphen-base.
    boolean patterns =
        names.stream()
            .anyMatch(name -> HYPHENATION.matcher(name).matches() && !name.equals("hyphen-base"));
    return names.stream()
        .map(
            name ->
                patterns && HYPHENATION.matcher(name).matches()
                    ? Dependency.system("texlive-hyphen-complete", Role.RUN, "stands for " + name)
                    : Dependency.upstream(
                        name, Role.RUN, Constraint.ANY, "listed in texlive.tlpdb"))
        .toList();
  }

  private Sexp origin(List<String> locations) {
    Sexp reference =
        Sexp.call(
            "svn-multi-reference",
            Sexp.call("url", Sexp.call("texlive-packages-repository", Sexp.symbol("version"))),
            Sexp.call("revision", Sexp.number(edition.revision())),
            Sexp.call("locations", Sexp.call("list", locations.stream().map(Sexp::text).toList())));
    return Origins.of(
        "svn-multi-fetch",
        reference,
        Sexp.call("git-file-name", Sexp.symbol("name"), Sexp.symbol("version")),
        repository.hash(edition, locations));
  }

  /** The scripts that TeX Live makes commands of. */
  private List<String> scripts() {
    List<String> commands = edition.database().commands(item);
    return item.all("runfiles").stream()
        .filter(path -> path.startsWith("texmf-dist/scripts/"))
        .map(Tlpdb::fileName)
        .filter(
            file ->
                commands.contains(stem(file))
                    && (file.equals(stem(file)) || INTERPRETERS.containsKey(extension(file))))
        .distinct()
        .sorted()
        .toList();
  }

  private void addTools(Release.Builder release, List<String> scripts) {
    for (String script : scripts) {
      Stream.of(INTERPRETERS.getOrDefault(extension(script), "").split(" "))
          .filter(variable -> !variable.isEmpty())
          .forEach(
              variable ->
                  release.dependency(Dependency.system(variable, Role.LINK, "runs " + script)));
    }
    Set<String> files =
        item.all("runfiles").stream().map(Tlpdb::fileName).collect(Collectors.toSet());
    if (files.stream()
        .anyMatch(file -> file.endsWith(".mf") && files.contains(stem(file) + ".tfm"))) {
      release.dependency(
          Dependency.upstream("metafont", Role.BUILD, Constraint.ANY, "makes the font metrics"));
    }
  }

  /**
   * Commands that are neither scripts nor formats are compiled, which Guix does in other packages.
   */
  private void addPrograms(
      Release.Builder release, String packageName, List<String> scripts, List<String> formats) {
    List<String> others =
        edition.database().commands(item).stream()
            .filter(
                command ->
                    !formats.contains(command)
                        && scripts.stream().noneMatch(script -> stem(script).equals(command)))
            .toList();
    if (others.isEmpty()) {
      return;
    }
    String variable = item.name().equals("kpathsea") ? "texlive-libkpathsea" : packageName + "-bin";
    if (catalog.find(variable).isPresent()) {
      release.dependency(
          Dependency.system(variable, Role.RUN, "has the programs " + String.join(", ", others)));
    } else {
      String text =
          "TeX Live also gives it the commands "
              + String.join(", ", others)
              + ", which this package does not build";
      release.comment("propagated-inputs", text + ".").warn(text);
    }
  }

  private static String stem(String file) {
    return file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  private static String extension(String file) {
    return file.contains(".") ? file.substring(file.lastIndexOf('.') + 1) : "";
  }
}
