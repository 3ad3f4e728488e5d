package guiximport.importer.cran;

import guiximport.model.Amendment;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Replaces bundled minified JavaScript, which Guix does not take for source. */
final class JavaScript {
  private static final String MINIFIED = ".min.js";
  private static final String MINIFY =
      """
      (lambda (file)
        (invoke "esbuild" (string-append file ".js") "--minify"
                (string-append "--outfile=" file ".min.js")))""";

  private JavaScript() {}

  /** What has its source beside it is minified anew, and the rest gets a warning. */
  static void addTo(Release.Builder release, SourceTree tree) {
    Map<Boolean, List<String>> stems =
        tree.matching("inst/.*\\.min\\.js").stream()
            .map(file -> file.substring(0, file.length() - MINIFIED.length()))
            .collect(Collectors.partitioningBy(stem -> tree.has(stem + ".js")));
    List<String> rebuilt = stems.getOrDefault(true, List.of());
    if (!rebuilt.isEmpty()) {
      String reason = rebuilt.get(0) + MINIFIED + " has its source beside it";
      release
          .dependency(Dependency.system("esbuild", Role.BUILD, reason))
          .amend(
              Amendment.of(
                  Phase.after(
                      "unpack",
                      "process-javascript",
                      Sexp.call(
                          "for-each",
                          SexpReader.readOne(MINIFY),
                          Sexp.call("list", rebuilt.stream().map(Sexp::text).toList()))),
                  reason));
    }
    stems.getOrDefault(false, List.of()).stream()
        .findFirst()
        .ifPresent(
            stem ->
                release.warn(
                    "bundles minified JavaScript, such as "
                        + stem
                        + MINIFIED
                        + ", which Guix wants built from source with esbuild"));
  }
}
