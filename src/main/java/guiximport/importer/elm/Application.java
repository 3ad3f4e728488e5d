package guiximport.importer.elm;

import guiximport.model.Amendment;
import guiximport.model.Change;
import guiximport.model.Phase;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import guiximport.source.Selection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the phases of an application, since the standard ones make packages only. */
final class Application {
  /** The pages that may load the program, the likeliest first. */
  private static final List<String> PAGES =
      List.of(
          "index.html",
          "public/index.html",
          "static/index.html",
          "dist/index.html",
          "docs/index.html");

  static final Selection FILES =
      Selection.whole("([^/]+/)?index\\.html").or(Selection.heads(".*\\.elm", 128 << 10));

  /** The definition of a program's entry point, {@code main =}. */
  private static final Pattern MAIN = Pattern.compile("(?m)^main *+=");

  /** A page's reference to a file of its own site, such as {@code src="/elm.js"}. */
  private static final Pattern REFERENCE =
      Pattern.compile("\\b(?:src|href)=[\"'](?:\\.?/)?(\\w[\\w/-]*+(?:\\.\\w++){1,4})[\"']");

  private Application() {}

  static void configure(
      Release.Builder release, String guixName, Outline outline, SourceTree tree) {
    String main = mainModule(outline, tree);
    Optional<String> page = PAGES.stream().filter(tree::has).findFirst();
    String folder = page.orElse("").replace("index.html", "");
    List<String> references =
        REFERENCE
            .matcher(page.flatMap(tree::text).orElse(""))
            .results()
            .map(match -> match.group(1))
            .distinct()
            .toList();
    Optional<String> script =
        references.stream()
            .filter(file -> file.endsWith(".js"))
            .filter(file -> !tree.has(folder + file) || file.equals("elm.js"))
            .findFirst();
    String target = "/share/" + guixName + "/";
    List<String> files = new ArrayList<>(List.of("index.html"));
    if (script.isPresent()) {
      references.stream()
          .filter(file -> tree.has(folder + file) || file.equals(script.get()))
          .forEach(files::add);
    } else if (page.isPresent() || tree.has("package.json")) {
      release.warn(
          "no page of its own was found to load the program, so Elm's plain page is installed, without any JavaScript, flags or styles");
    }
    String output = script.map(file -> folder + file).orElse("index.html");
    String reason = "elm.json is that of an application";
    Stream.<Change>of(
            new Change.DeletedPhase("stage"),
            Phase.replacing("configure", Sexp.call("patch-application-dependencies")),
            Phase.replacing(
                "build",
                Sexp.call(
                    "invoke",
                    Stream.of("elm", "make", main, "--output=" + output).map(Sexp::text).toList())),
            Phase.replacing(
                "install",
                script.isPresent() && !folder.isEmpty()
                    ? Sexp.call("copy-recursively", Sexp.text(folder), inOutput(Sexp.text(target)))
                    : install(files, target)),
            new Change.DeletedPhase("validate-compiled"))
        .forEach(change -> release.amend(Amendment.of(change, reason)));
  }

  private static Sexp inOutput(Sexp... path) {
    return Sexp.call(
        "string-append",
        Stream.concat(Stream.of(SexpReader.readOne("#$output")), Stream.of(path)).toList());
  }

  private static Sexp install(List<String> files, String target) {
    Sexp folder =
        files.stream().anyMatch(file -> file.contains("/"))
            ? inOutput(Sexp.text(target), SexpReader.readOne("(dirname file)"))
            : inOutput(Sexp.text(target));
    return Sexp.call(
        "for-each",
        Sexp.call(
            "lambda", Sexp.call("file"), Sexp.call("install-file", Sexp.symbol("file"), folder)),
        Sexp.quote(Sexp.list(files.stream().distinct().map(Sexp::text).toList())));
  }

  private static String mainModule(Outline outline, SourceTree tree) {
    return outline.sourceDirectories().stream()
        .map(directory -> (directory + "/").replaceFirst("^\\./", "").replace("//", "/"))
        .flatMap(
            prefix ->
                tree.paths().stream()
                    .filter(path -> path.startsWith(prefix) && path.endsWith(".elm")))
        .filter(path -> isMain(path) || MAIN.matcher(tree.text(path).orElse("")).find())
        .min(
            Comparator.<String, Boolean>comparing(path -> !isMain(path))
                .thenComparing(String::length))
        .orElseThrow(
            () -> new Problem.Refused("no module of the application defines main", "").exception());
  }

  private static boolean isMain(String path) {
    return ("/" + path).endsWith("/Main.elm");
  }
}
