package guiximport.importer.elpa;

import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Release;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says a recipe's {@code :files} in the terms of the Emacs build system. */
final class RecipeFiles {
  /** A name such as {@code data/words.txt}, which is taken for a file's. */
  private static final Pattern WITH_EXTENSION = Pattern.compile(".*\\.\\w+");

  /** A file that no library loads, such as {@code doc/gear.texi}. */
  private static final Pattern DOCUMENT =
      Pattern.compile(".*\\.(texi|texinfo|info)|(.*/)?(dir|LICENSE|COPYING)");

  /** What the build system installs unasked, such as {@code gear.info}. */
  private static final Pattern INSTALLED_BY_DEFAULT = Pattern.compile("[^/]*\\.(el|info)");

  /** A Lisp file that users do not load, such as {@code gear-pkg.el}. */
  private static final Pattern NO_LIBRARY = Pattern.compile("(.*/)?\\..*|.*(-pkg|tests?)\\.el");

  /** Stars, a question mark, a set such as {@code [!a-z]}, a character to escape, or any other. */
  private static final Pattern GLOB_PIECE =
      Pattern.compile(
          "(\\*+)|(\\?)|\\[([!^]?)((?:a-z|A-Z|0-9|[\\w.]){1,20})]|([.+^$(){}|\\[\\\\])|(?s:.)");

  private static final List<String> DEFAULTS = List.of("*.el", "lisp/*.el");
  private static final int LONGEST_GLOB = 200;
  private static final int MAX_WILDCARDS = 4;

  private final List<String> included = new ArrayList<>();
  private final List<String> excluded = new ArrayList<>();
  private final List<String> moved = new ArrayList<>();

  private final List<String> flattened = new ArrayList<>();
  private final String origin;

  /** The origin is what the list was read from, for {@code -v}. */
  RecipeFiles(List<Sexp> files, String origin) {
    this.origin = origin;
    add(files.isEmpty() ? List.of(Sexp.symbol(":defaults")) : files, "", included);
  }

  private void add(List<Sexp> specs, String target, List<String> globs) {
    for (Sexp spec : specs) {
      if (spec instanceof Sexp.Text glob && glob.value().length() <= LONGEST_GLOB) {
        String path = glob.value().replaceFirst("^\\./", "").replaceFirst("/$", "");
        globs.add(path);
        if (target.isEmpty() && path.endsWith(".el")) {
          flattened.add(path);
        }
        if (!target.isEmpty() && !("/" + Projects.directoryOf(path)).endsWith("/" + target)) {
          moved.add(path + " in " + target);
        }
      } else if (Lisp.text(spec).equals(":defaults")) {
        globs.addAll(DEFAULTS);
        flattened.addAll(DEFAULTS);
      } else if (spec.head().equals(":exclude")) {
        add(spec.rest(), "", excluded);
      } else if (!spec.items().isEmpty() && spec.items().get(0) instanceof Sexp.Text directory) {
        add(spec.rest(), target + directory.value().replaceFirst("/?$", "/"), globs);
      }
    }
  }

  /** The package's main library: the file of its name, or else the first one. */
  Optional<String> mainFile(String name, SourceTree tree) {
    List<String> libraries =
        matches(included, tree).stream()
            .filter(path -> path.endsWith(".el") && !NO_LIBRARY.matcher(path).matches())
            .toList();
    return libraries.stream()
        .filter(path -> ("/" + path).endsWith("/" + name + ".el"))
        .findFirst()
        .or(() -> libraries.stream().findFirst());
  }

  /** The Lisp files that belong beside the main library, wherever they are now. */
  List<LispFile> libraries(Project project) {
    Set<String> unwanted = new HashSet<>(matches(excluded, project.tree()));
    return matches(flattened, project.tree()).stream()
        .filter(path -> !unwanted.contains(path) && !NO_LIBRARY.matcher(path).matches())
        .map(project::file)
        .toList();
  }

  /** The Lisp files within the directories of data, which the build compiles too. */
  List<LispFile> lispInData(Project project) {
    return included.stream()
        .filter(glob -> !glob.endsWith(".el") && isSimple(glob))
        .flatMap(glob -> project.tree().matching(regex(glob) + "/.*\\.el").stream())
        .map(project::file)
        .toList();
  }

  /** Sets the directory of the build and what it installs, less the libraries that are dropped. */
  void configure(Release.Builder release, Project project, List<LispFile> dropped) {
    String directory = project.directory();
    if (!directory.isEmpty()) {
      release.argument("lisp-directory", Sexp.text(directory.substring(0, directory.length() - 1)));
    }
    List<String> globs =
        within(directory, included.stream().filter(glob -> !isMoved(glob, directory)).toList());
    List<String> extra = globs.stream().filter(glob -> !DEFAULTS.contains(glob)).toList();
    if (globs.contains("*.el")) {
      patterns(
          release,
          "include",
          extra.stream().filter(glob -> !INSTALLED_BY_DEFAULT.matcher(glob).matches()).toList(),
          "%default-include");
    } else if (!extra.isEmpty()) {
      Stream<String> arrivals =
          included.stream().filter(glob -> isMoved(glob, directory)).map(RecipeFiles::nameOf);
      Stream<String> manuals = Manuals.of(project).isEmpty() ? Stream.of() : Stream.of("*.info");
      List<Sexp> patterns =
          Stream.of(extra.stream(), arrivals, manuals)
              .flatMap(part -> part)
              .distinct()
              .map(RecipeFiles::pattern)
              .toList();
      release.amend(
          Amendment.argument(
              "include", Sexp.gexp(Sexp.call("list", patterns)), "named by " + origin));
    }
    patterns(
        release,
        "exclude",
        Stream.concat(
                within(directory, excluded).stream(),
                dropped.stream().map(file -> nameOf(file.path())))
            .distinct()
            .toList(),
        "%default-exclude");
    List<String> lost = new ArrayList<>(moved);
    for (String glob : included) {
      if (!glob.startsWith(directory)
          && !flattened.contains(glob)
          && !DOCUMENT.matcher(glob).matches()) {
        lost.add(glob + " beside the main library");
      }
    }
    if (!lost.isEmpty()) {
      String text = "MELPA installs " + String.join(", ", lost) + ", which may take a phase";
      release.comment("arguments", text + ".").warn(text);
    }
  }

  String origin() {
    return origin;
  }

  private boolean isMoved(String glob, String directory) {
    return flattened.contains(glob) && !Projects.directoryOf(glob).equals(directory);
  }

  private static List<String> matches(List<String> globs, SourceTree tree) {
    return globs.stream()
        .filter(RecipeFiles::isSimple)
        .flatMap(glob -> tree.matching(regex(glob)).stream())
        .distinct()
        .toList();
  }

  private static boolean isSimple(String glob) {
    return glob.chars().filter(c -> c == '*').count() <= MAX_WILDCARDS;
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static List<String> within(String directory, List<String> globs) {
    return globs.stream()
        .filter(glob -> glob.startsWith(directory))
        .map(glob -> glob.substring(directory.length()))
        .distinct()
        .toList();
  }

  private void patterns(
      Release.Builder release, String keyword, List<String> globs, String defaults) {
    if (!globs.isEmpty()) {
      List<Sexp> items =
          Stream.concat(globs.stream().map(RecipeFiles::pattern), Stream.of(Sexp.symbol(defaults)))
              .toList();
      release.amend(
          Amendment.argument(
              keyword,
              Sexp.gexp(Sexp.call(globs.size() == 1 ? "cons" : "cons*", items)),
              String.join(", ", globs) + ", going by " + origin));
    }
  }

  /** What has no extension may be a directory, all of which is meant. */
  private static Sexp pattern(String glob) {
    return Sexp.text(
        glob.endsWith("/*")
            ? "^" + regex(Projects.directoryOf(glob))
            : "^" + regex(glob) + (WITH_EXTENSION.matcher(glob).matches() ? "$" : "(/|$)"));
  }

  /** A regular expression that means the same to Java and to Guile. */
  private static String regex(String glob) {
    StringBuilder regex = new StringBuilder();
    Matcher piece = GLOB_PIECE.matcher(glob);
    while (piece.find()) {
      regex.append(
          piece.group(1) != null
              ? "[^/]*"
              : piece.group(2) != null
                  ? "[^/]"
                  : piece.group(4) != null
                      ? "[" + (piece.group(3).isEmpty() ? "" : "^") + piece.group(4) + "]"
                      : piece.group(5) != null ? "\\" + piece.group() : piece.group());
    }
    return regex.toString();
  }
}
