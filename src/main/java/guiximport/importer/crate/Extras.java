package guiximport.importer.crate;

import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Installs the manuals and shell completions that a crate ships, which Cargo leaves behind. */
final class Extras {
  /** Where test data and other projects' files are, such as {@code tests/}. */
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?:^|/)(?:tests?|testdata|fixtures|examples?|vendor|target)/");

  /** A directory of completions, such as {@code contrib/completion/}. */
  private static final Pattern COMPLETIONS = Pattern.compile("complet[a-z]*/");

  /** The section that ends the name of a manual, as in {@code gear.1}. */
  private static final Pattern MANUAL = Pattern.compile("(?:[-_.][a-z][a-z_.-]*)?\\.([158])");

  private Extras() {}

  static Optional<Amendment> installation(SourceTree tree, String program) {
    Map<String, String> sources = new TreeMap<>();
    tree.paths().stream()
        .filter(path -> !ELSEWHERE.matcher(path).find())
        .forEach(
            path -> target(path, program).ifPresent(target -> sources.putIfAbsent(target, path)));
    List<Sexp> statements = new ArrayList<>();
    sources.forEach(
        (target, path) -> {
          Sexp directory = output(target.substring(0, target.lastIndexOf('/')));
          if (baseName(target).equals(baseName(path))) {
            statements.add(Sexp.call("install-file", Sexp.text(path), directory));
          } else {
            statements.add(Sexp.call("mkdir-p", directory));
            statements.add(Sexp.call("copy-file", Sexp.text(path), output(target)));
          }
        });
    return sources.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Amendment.of(
                Phase.after("install", "install-extras", statements.toArray(Sexp[]::new)),
                "the source has " + String.join(", ", sources.values())));
  }

  private static Optional<String> target(String path, String program) {
    String name = baseName(path);
    Matcher manual =
        MANUAL.matcher(name.startsWith(program) ? name.substring(program.length()) : "");
    if (manual.matches()) {
      return Optional.of("share/man/man" + manual.group(1) + "/" + name);
    }
    if (!COMPLETIONS.matcher(path).find()) {
      return Optional.empty();
    }
    if (name.equals(program + ".bash") || path.endsWith("/bash/" + program)) {
      return Optional.of("share/bash-completion/completions/" + program);
    }
    if (name.equals("_" + program) || name.equals(program + ".zsh")) {
      return Optional.of("share/zsh/site-functions/_" + program);
    }
    return name.equals(program + ".fish")
        ? Optional.of("share/fish/vendor_completions.d/" + name)
        : Optional.empty();
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static Sexp output(String path) {
    return Sexp.call(
        "string-append", Sexp.call("ungexp", Sexp.symbol("output")), Sexp.text("/" + path));
  }
}
