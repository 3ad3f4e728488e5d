package guiximport.importer.elpa;

import guiximport.importer.Context;
import guiximport.importer.common.project.Projects;
import guiximport.model.Problem;
import guiximport.model.ProjectFiles;
import guiximport.model.Release;
import guiximport.model.Source;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.SourceProject;
import guiximport.source.UserFiles;
import guiximport.text.SyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a package from the user's machine or from a repository, going by its main library's header.
 */
record ProjectReader(Context context, SourceProject project) {
  /** Where a package keeps its libraries, as in {@code lisp/gear.el}. */
  private static final String LIBRARY = "((lisp|elisp|src)/)?[^./][^/]*\\.el";

  /** A file that is no library, such as {@code gear-pkg.el}. */
  private static final Pattern NO_LIBRARY =
      Pattern.compile(".*-(pkg|autoloads|tests?)\\.el|(.*/)?tests?(-.*)?\\.el");

  /**
   * The summary in the first line, {@code ;;; gear.el --- Turn knobs -*- lexical-binding: t -*-}.
   */
  private static final Pattern SUMMARY = Pattern.compile(";;;? \\S++ -{2,3} (.*)");

  Release read() {
    Optional<Path> lone = loneFile();
    SourceTree own =
        lone.map(file -> SourceTree.of(Map.of(file.getFileName().toString(), UserFiles.read(file))))
            .orElseGet(() -> Projects.tree(project, ReleaseReader.FILES));
    String main = mainFile(own);
    String name = feature(main);
    LibraryHeader header = header(own, main);
    List<Sexp> descriptor = descriptor(own, main);
    Optional<Map<String, ElpaVersion>> requirements =
        header.requirements().or(() -> requirements(descriptor));
    Projects.Version version =
        Projects.version(
            project,
            header.version().orElse(descriptor.size() > 1 ? Lisp.text(descriptor.get(1)) : ""),
            main);
    Listed entry =
        new Listed(
            name,
            ElpaVersion.parse(version.number()),
            requirements.orElse(Map.of()),
            summary(own.text(main).orElse("")),
            false,
            "",
            "");
    Release.Builder release =
        Release.builder(
                name,
                version.number(),
                lone.<Source>map(file -> new Source.Local(file, false, false))
                    .orElseGet(() -> project.source(version.number())),
                "emacs-build-system")
            .notes(version.notes());
    if (requirements.isEmpty() && !header.field("Package-Requires").isEmpty()) {
      release.warn(
          "the Package-Requires of "
              + main
              + " cannot be read, so the inputs are only what its files require");
    }
    // The build system enters the package's directory by itself.
    String prefix = project.directory().isEmpty() ? "" : project.directory() + "/";
    List<String> others =
        otherPackages(own, main, entry).stream().map(path -> prefix + path).toList();
    return new ReleaseReader(context, Optional.empty(), entry, below(prefix, own), prefix + main)
        .complete(
            release,
            files -> others.isEmpty() ? ArchiveFiles.of(files) : without(files, others),
            project.repository().orElse(""));
  }

  /**
   * A library that is named outside any checkout, and has no others beside it, is the whole source.
   */
  private Optional<Path> loneFile() {
    return Projects.localDirectory(project)
        .filter(
            directory ->
                Projects.upwards(project)
                    .flatMap(above -> Projects.localDirectory(above).stream())
                    .noneMatch(above -> Files.exists(above.resolve(".git"))))
        .flatMap(
            directory ->
                project
                    .manifestName()
                    .filter(
                        file ->
                            !file.endsWith("-pkg.el")
                                && Projects.fileNames(project).stream()
                                    .noneMatch(other -> other.startsWith(feature(file) + "-")))
                    .map(directory::resolve));
  }

  private String mainFile(SourceTree tree) {
    Optional<String> named =
        project
            .manifestName()
            .filter(file -> file.endsWith(".el"))
            .map(file -> file.replaceFirst("-pkg\\.el$", ".el"))
            .filter(tree::has);
    List<String> libraries = libraries(tree);
    List<String> headed = libraries.stream().filter(path -> isMain(tree, path)).toList();
    List<String> likely = headed.isEmpty() ? libraries : headed;
    String own = Projects.baseName(project).toLowerCase(Locale.ROOT).replaceFirst("[.-]el$", "");
    return named
        .or(
            () ->
                likely.stream()
                    .filter(
                        path -> feature(path).equals(own) || ("emacs-" + feature(path)).equals(own))
                    .findFirst())
        .or(
            () ->
                likely.stream()
                    .filter(
                        path ->
                            likely.stream()
                                .allMatch(
                                    other ->
                                        (feature(other) + "-").startsWith(feature(path) + "-")))
                    .findFirst())
        .orElseThrow(
            () ->
                new Problem.Refused(
                        "expected one package's main library in "
                            + project.place()
                            + ", found "
                            + (likely.isEmpty() ? "none" : String.join(", ", likely)),
                        likely.isEmpty() ? "" : "give the file that you mean")
                    .exception());
  }

  private static List<String> libraries(SourceTree tree) {
    return tree.matching(LIBRARY).stream()
        .filter(path -> !NO_LIBRARY.matcher(path).matches())
        .toList();
  }

  private static boolean isMain(SourceTree tree, String path) {
    return header(tree, path).requirements().isPresent()
        || tree.has(path.replaceFirst("\\.el$", "-pkg.el"));
  }

  /**
   * The main libraries of other packages in the same place: those that it needs, or that are not
   * named after it.
   */
  private static List<String> otherPackages(SourceTree tree, String main, Listed entry) {
    return libraries(tree).stream()
        .filter(
            path ->
                !path.equals(main)
                    && isMain(tree, path)
                    && (entry.requirements().containsKey(feature(path))
                        || !feature(path).startsWith(entry.name() + "-")))
        .toList();
  }

  private static RecipeFiles without(Project files, List<String> others) {
    String stem = files.directory() + files.main().feature();
    return new RecipeFiles(
        List.of(
            Sexp.text(stem + ".el"),
            Sexp.text(stem + "-*.el"),
            Sexp.call(":exclude", others.stream().map(Sexp::text).toList())),
        "the headers of the libraries");
  }

  /** The arguments of {@code define-package}, by which older packages describe themselves. */
  private List<Sexp> descriptor(SourceTree tree, String main) {
    String path = main.replaceFirst("\\.el$", "-pkg.el");
    return tree.text(path)
        .map(
            text ->
                SyntaxException.in(
                        project.place() + "/" + path,
                        () -> Lisp.list(Lisp.firstList(text), "a define-package form"))
                    .rest())
        .orElse(List.of());
  }

  private static Optional<Map<String, ElpaVersion>> requirements(List<Sexp> descriptor) {
    return descriptor.stream()
        .skip(3)
        .findFirst()
        .map(
            list -> {
              Map<String, ElpaVersion> needs = new LinkedHashMap<>();
              (list.head().equals("quote") && !list.rest().isEmpty() ? list.rest().get(0) : list)
                  .items().stream()
                      .filter(need -> !need.head().isEmpty())
                      .forEach(
                          need ->
                              needs.put(
                                  need.head(),
                                  ElpaVersion.parse(
                                      need.rest().isEmpty()
                                          ? "0"
                                          : Lisp.text(need.rest().get(0)))));
              return needs;
            });
  }

  /** The licence files and README stay at the top, where they are looked for. */
  private static SourceTree below(String prefix, SourceTree tree) {
    UnaryOperator<String> moved =
        path -> ProjectFiles.isLicense(path) || ProjectFiles.isReadme(path) ? path : prefix + path;
    SourceTree whole = new SourceTree(new TreeSet<>(), new TreeMap<>());
    tree.paths().forEach(path -> whole.paths().add(moved.apply(path)));
    tree.texts().forEach((path, text) -> whole.texts().put(moved.apply(path), text));
    return whole;
  }

  private static String summary(String code) {
    Matcher line = SUMMARY.matcher(code.lines().findFirst().orElse(""));
    return line.matches() ? line.group(1).split("-\\*-", 2)[0].strip() : "";
  }

  private static LibraryHeader header(SourceTree tree, String path) {
    return LibraryHeader.parse(tree.text(path).orElse(""));
  }

  private static String feature(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.el$", "");
  }
}
