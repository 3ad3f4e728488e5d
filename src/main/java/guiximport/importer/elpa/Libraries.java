package guiximport.importer.elpa;

import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Constraint;
import guiximport.model.Dependency;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.scheme.Sexp;
import guiximport.scheme.SexpReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Sees to it that each library is installed where Emacs looks, and can be compiled there. */
record Libraries(Project project, RecipeFiles files, Providers providers) {
  /** A directory made on loading: {@code (unless (file-exists-p d) (make-directory d))}. */
  private static final Pattern WRITES_ON_LOAD =
      Pattern.compile(
          "(?m)^(?:\\((?:unless|when|if) .{0,200}\\s{0,20})?\\((?:make-directory|mkdir) ");

  /** Code that runs as soon as another library is there: {@code (eval-after-load 'x}. */
  private static final Pattern LOAD_HOOK = Pattern.compile("(?m)^\\((?:with-)?eval-after-load\\s");

  /** Returns the libraries that are installed. */
  List<LispFile> configure(Release.Builder release) {
    List<LispFile> all = files.libraries(project);
    Set<String> needed = new HashSet<>(Set.of(project.main().feature()));
    all.forEach(library -> needed.addAll(library.required()));
    List<LispFile> kept = new ArrayList<>();
    List<LispFile> dropped = new ArrayList<>();
    for (LispFile library : all) {
      List<String> lacked = providers.lackedBy(library);
      if (needed.contains(library.feature()) || (lacked.isEmpty() && !project.isTest(library))) {
        kept.add(library);
        addUnstatedInputs(release, library);
      } else {
        dropped.add(library);
        if (!project.isTest(library)) {
          String text =
              library.path()
                  + " is left out: it needs "
                  + String.join(", ", lacked)
                  + ", which Guix lacks";
          release.comment("arguments", text + ".").warn(text);
        }
      }
    }
    files.configure(release, project, dropped);
    move(release, kept);
    homeEvidence(kept).ifPresent(reason -> release.amend(Amendment.setHome(reason)));
    return kept;
  }

  /** Compiling a file loads what it requires, whether or not Package-Requires has it. */
  private void addUnstatedInputs(Release.Builder release, LispFile library) {
    library.required().stream()
        .flatMap(feature -> providers.inputFor(feature).stream())
        .forEach(
            name ->
                release.dependency(
                    Dependency.upstream(
                        name, Role.RUN, Constraint.ANY, "required by " + library.path())));
  }

  private void move(Release.Builder release, List<LispFile> libraries) {
    Map<String, List<String>> byDirectory = new TreeMap<>();
    for (LispFile library : libraries) {
      String directory = Projects.directoryOf(library.path());
      if (!project.tree().has(project.directory() + library.feature() + ".el")) {
        byDirectory.computeIfAbsent(directory, unused -> new ArrayList<>()).add(library.path());
      }
    }
    byDirectory.forEach(
        (directory, paths) -> {
          boolean whole =
              project.files().stream().filter(file -> file.path().startsWith(directory)).count()
                  == paths.size();
          Sexp sources =
              whole
                  ? Sexp.call(
                      "find-files",
                      Sexp.text(project.fromBuild(directory).replaceFirst("/$", "")),
                      Sexp.text("\\.el$"))
                  : Sexp.call(
                      "list", paths.stream().map(project::fromBuild).map(Sexp::text).toList());
          Sexp rename = SexpReader.readOne("(lambda (file) (rename-file file (basename file)))");
          release.amend(
              Amendment.of(
                      Phase.after(
                          "unpack", "move-libraries", Sexp.call("for-each", rename, sources)),
                      String.join(", ", paths) + " are libraries, going by " + files.origin())
                  .commented("Only the top directory gets autoloads and is on the load path."));
        });
  }

  private Optional<String> homeEvidence(List<LispFile> libraries) {
    LispFile main = project.main();
    return libraries.stream()
        .filter(library -> library.has(WRITES_ON_LOAD))
        .map(library -> library.path() + " makes a directory when it is loaded")
        .findFirst()
        .or(
            () ->
                files.lispInData(project).stream()
                    .filter(file -> file.required().contains(main.feature()) && main.has(LOAD_HOOK))
                    .map(
                        file ->
                            "compiling "
                                + file.path()
                                + " runs the start-up code of "
                                + main.path())
                    .findFirst());
  }
}
