package guiximport.importer.crate;

import guiximport.importer.Context;
import guiximport.importer.common.cargo.CrateNames;
import guiximport.importer.common.cargo.Manifest;
import guiximport.importer.common.project.Projects;
import guiximport.model.Amendment;
import guiximport.model.Problem;
import guiximport.model.Release;
import guiximport.source.SourceProject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a crate or a workspace from the user's machine or from a repository. */
record CargoProject(Context context, SourceProject project) {
  Release read() {
    String file =
        project
            .manifestName()
            .filter(name -> !name.equals("Cargo.lock"))
            .orElse(Workspace.MANIFEST);
    Manifest own = Projects.parse(project, file, Manifest::parse).orElse(Manifest.NONE);
    if (!own.data().get("workspace").isPresent() && !CrateNames.isValid(own.field("name"))) {
      throw new Problem.Refused(
              "expected a Cargo.toml with a [package] name or a [workspace] in "
                  + project.place()
                  + ", found none",
              "")
          .exception();
    }
    SourceProject root = rootOf(own);
    String directory = project.pathFrom(root);
    Workspace workspace =
        Workspace.of(
            Projects.tree(root, Workspace.FILES),
            directory.isEmpty() ? file : Workspace.MANIFEST,
            root.place());
    if (!workspace.members().containsKey(directory)) {
      throw new Problem.Refused(
              "the workspace in "
                  + root.place()
                  + " neither lists nor excludes "
                  + directory
                  + ", so Cargo would not build it",
              "")
          .exception();
    }
    Application application =
        !directory.isEmpty()
            ? Application.ofMember(workspace, directory)
            : own.field("name").isEmpty()
                ? ofVirtualRoot(workspace)
                : Application.ofRoot(workspace);
    return release(application, root);
  }

  private Release release(Application application, SourceProject root) {
    Manifest manifest = application.manifest();
    List<String> outside = application.workspace().outside();
    List<String> reachable =
        outside.stream()
            .filter(
                path ->
                    !path.startsWith("/")
                        && above(root, Projects.climbs(path)).isPresent()
                        && Projects.at(root, path).isPresent())
            .toList();
    SourceProject top =
        above(root, reachable.stream().mapToInt(Projects::climbs).max().orElse(0)).orElse(root);
    boolean several = application.installed().size() > 1 && !application.directory().isEmpty();
    String name =
        several && CrateNames.isValid(Projects.baseName(root))
            ? Projects.baseName(root)
            : manifest.field("name");
    Projects.Version version =
        Projects.version(project, manifest.field("version"), Workspace.MANIFEST);
    Release.Builder release =
        application
            .release(context, name, version.number(), top.source(version.number()), "", "")
            .notes(version.notes())
            .homePage(
                manifest.field("homepage"),
                manifest.field("repository"),
                project.repository().orElse(""));
    String inside = Projects.normalized(top.directory() + "/" + root.pathFrom(top));
    if (!inside.isEmpty()) {
      release.amend(Amendment.enter(inside));
    }
    if (several) {
      release.evidence(
          "version", "that of " + application.directory() + ", like the texts and the licence");
    }
    outside.stream()
        .filter(path -> !reachable.contains(path))
        .forEach(
            path ->
                release.warn(
                    "Cargo.toml takes a crate from " + path + ", which is not in the source"));
    return release.build();
  }

  private static Optional<SourceProject> above(SourceProject project, int levels) {
    return Projects.upwards(project).skip(levels).findFirst();
  }

  /** As for Cargo, the nearest workspace that does not exclude the crate. */
  private SourceProject rootOf(Manifest own) {
    if (own.data().get("workspace").isPresent()) {
      return project;
    }
    String stated = own.data().get("package", "workspace").text();
    Optional<SourceProject> root =
        Projects.upwards(project)
            .skip(Math.max(1, Projects.climbs(stated)))
            .filter(
                ancestor ->
                    Projects.parse(ancestor, Workspace.MANIFEST, Manifest::parse)
                        .filter(
                            manifest ->
                                manifest.data().get("workspace").isPresent()
                                    && !Workspace.excludes(manifest, project.pathFrom(ancestor)))
                        .isPresent())
            .findFirst();
    if (root.isEmpty()
        && own.data().get("package").fields().values().stream()
            .anyMatch(field -> field.get("workspace").isTrue())) {
      throw new Problem.Refused(
              "the Cargo.toml in "
                  + project.place()
                  + " inherits from a workspace, but none is above it",
              "give the crate's directory within its whole repository")
          .exception();
    }
    return root.orElse(project);
  }

  /** A root without a package stands for its programs, led by the one that is named like it. */
  private Application ofVirtualRoot(Workspace workspace) {
    List<String> programs = workspace.programs();
    if (programs.isEmpty()) {
      throw new Problem.Refused(
              "expected a program among the members of the workspace in "
                  + project.place()
                  + ", found none",
              "give the directory of a member, or use --lockfile for the crates alone")
          .exception();
    }
    return new Application(
        workspace,
        programs.stream()
            .filter(member -> isNamesake(workspace.member(member), project))
            .findFirst()
            .orElse(programs.get(0)),
        programs);
  }

  private static boolean isNamesake(Manifest member, SourceProject root) {
    return Stream.concat(
            Stream.of(member.field("name")),
            member.data().get("bin").items().stream().map(program -> program.get("name").text()))
        .anyMatch(Projects.baseName(root)::equalsIgnoreCase);
  }
}
