package guiximport.importer.elpa;

import guiximport.importer.common.Commands;
import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Phase;
import guiximport.model.Release;
import guiximport.model.Role;
import guiximport.model.SourceTree;
import guiximport.scheme.Sexp;
import guiximport.source.Selection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Builds the Info manuals that a source has only as Texinfo or Org. */
final class Manuals {
  private static final String TEXINFO = "(docs?/)?[^/]+\\.texi(nfo)?";
  private static final String ORG = "README.org";
  static final Selection FILES = Selection.heads(TEXINFO, 512 << 10);

  /** The first line of a whole manual, {@code \input texinfo}, which its chapters lack. */
  private static final Pattern WHOLE = Pattern.compile("(?m)^(?:\\\\input texinfo|@setfilename )");

  /** A line such as {@code @include version.texi}. */
  private static final Pattern INCLUDE = Pattern.compile("(?m)^@(?:verbatim)?include ++(\\S++)");

  /** The line {@code #+texinfo_dir_title: Gear} of a README that is meant for export. */
  private static final Pattern FOR_EXPORT =
      Pattern.compile("(?im)^#\\+texinfo_dir_(?:title|name):");

  private Manuals() {}

  /** The paths of the manuals' sources. None if the build system finds an Info file to install. */
  static List<String> of(Project project) {
    SourceTree tree = project.tree();
    if (!tree.matching(Pattern.quote(project.directory()) + "(doc/)?[^/]+\\.info").isEmpty()) {
      return List.of();
    }
    List<String> manuals =
        tree.matching(TEXINFO).stream()
            .filter(path -> WHOLE.matcher(tree.text(path).orElse("")).find())
            .toList();
    return manuals.isEmpty()
            && project.directory().isEmpty()
            && FOR_EXPORT.matcher(tree.text(ORG).orElse("")).find()
        ? List.of(ORG)
        : manuals;
  }

  static void configure(Release.Builder release, Project project) {
    for (String path : of(project)) {
      Optional<String> absent = absentPart(project.tree(), path);
      if (absent.isPresent()) {
        release.warn(
            "the manual "
                + path
                + " is not built: it includes "
                + absent.get()
                + ", which the source lacks");
        continue;
      }
      Sexp command =
          path.equals(ORG)
              ? Sexp.call("emacs-makeinfo")
              : Sexp.call(
                  "invoke",
                  Sexp.text("makeinfo"),
                  Sexp.text("--no-split"),
                  Sexp.text(project.fromBuild(path)));
      String reason = path + " is a manual";
      release.amend(Amendment.of(Phase.before("install", "make-info", command), reason));
      Commands.find("makeinfo", Role.BUILD, reason).ifPresent(release::dependency);
    }
  }

  private static Optional<String> absentPart(SourceTree tree, String path) {
    return INCLUDE
        .matcher(tree.text(path).orElse(""))
        .results()
        .map(match -> match.group(1))
        .filter(
            name ->
                !tree.has(Projects.directoryOf(path) + name)
                    && !(name.startsWith("../") && tree.has(name.substring("../".length()))))
        .findFirst();
  }
}
