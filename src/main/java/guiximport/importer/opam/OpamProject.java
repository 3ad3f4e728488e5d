package guiximport.importer.opam;

import guiximport.importer.common.project.Projects;
import guiximport.model.Problem;
import guiximport.model.SourceTree;
import guiximport.source.SourceProject;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A package that is read from the opam file in its own source. */
record OpamProject(Repository.Listed listed, Fetched fetched) {
  /** The field {@code (version 1.0)} of dune-project, from which Dune writes the opam files. */
  private static final Pattern DUNE_VERSION =
      Pattern.compile("(?m)^\\(version\\s++\"?([\\w.~+-]++)");

  /**
   * {@code wanted} decides between several packages, and names one whose file is just called opam.
   */
  static OpamProject of(SourceProject project, String wanted) {
    SourceTree tree = Projects.tree(project, Fetched.FILES);
    List<String> files =
        project
            .manifestName()
            .map(List::of)
            .orElseGet(() -> tree.matching("(opam/)?([^/]+\\.)?opam"));
    String path =
        files.stream()
            .filter(
                each ->
                    files.size() == 1
                        || nameOf(each).equals(wanted)
                        || ("ocaml-" + nameOf(each)).equals(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    new Problem.Refused(
                            "expected one opam file in "
                                + project.place()
                                + ", found "
                                + (files.isEmpty() ? "none" : String.join(", ", files)),
                            files.isEmpty() ? "" : "give the one that you mean")
                        .exception());
    OpamFile file = Projects.parse(project, path, OpamSyntax::parse).orElseThrow();
    String name =
        Stream.of(file.text("name"), nameOf(path), wanted)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(wanted);
    String stated =
        Stream.concat(
                Stream.of(file.text("version")),
                project.text("dune-project").stream()
                    .flatMap(text -> DUNE_VERSION.matcher(text).results())
                    .map(match -> match.group(1)))
            .filter(text -> text.matches("v?\\d.*"))
            .findFirst()
            .orElse("");
    Projects.Version version = Projects.version(project, stated, path);
    return new OpamProject(
        new Repository.Listed(name, version.number(), () -> file),
        new Fetched(project.source(OpamVersion.inGuix(version.number())), tree, version.notes()));
  }

  private static String nameOf(String path) {
    return path.replaceFirst("^opam/", "").replaceFirst("\\.?opam$", "");
  }
}
