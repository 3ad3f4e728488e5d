package guiximport.importer.go;

import static java.util.stream.Collectors.joining;

import guiximport.importer.common.Semver;
import guiximport.importer.common.project.Projects;
import guiximport.model.Dependency;
import guiximport.model.ImportException;
import guiximport.model.Problem;
import guiximport.model.Source;
import guiximport.source.SourceProject;
import guiximport.source.git.Checkout;
import guiximport.source.git.Remote;
import guiximport.source.git.RepositoryProject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A module that is read from the user's machine or from a repository, with the version that Git
 * gives it.
 */
record GoProject(GoMod mod, Projects.Version version, Origin origin) {
  private static final int MOST_LISTED = 8;

  static GoProject of(SourceProject project) {
    String manifest = project.manifestName().orElse("go.mod");
    GoMod own =
        Projects.parse(project, manifest, GoModParser::parse)
            .orElseThrow(() -> withoutManifest(project));
    String path = own.module();
    if (path.isEmpty()) {
      throw new Problem.Malformed(
              project.place() + "/" + manifest, "expected a line 'module PATH', found none")
          .exception();
    }
    GoMod mod = inWorkspace(project, own);
    if (project instanceof RepositoryProject repository) {
      return ofRevision(repository, mod);
    }
    // The source has to reach as far up as the modules that are taken from beside this one.
    SourceProject top =
        mod.directories().values().stream()
            .filter(
                directory ->
                    !directory.startsWith("/") && Projects.at(project, directory).isPresent())
            .map(Projects::climbs)
            .sorted(Comparator.reverseOrder())
            .flatMap(levels -> Projects.upwards(project).skip(levels).limit(1))
            .findFirst()
            .orElse(project);
    Projects.Version version = Projects.version(project, "", manifest);
    return new GoProject(
        mod, version, origin(project, path, top.source(version.number()), project.pathFrom(top)));
  }

  private static ImportException withoutManifest(SourceProject project) {
    List<String> uses = project.text("go.work").map(GoWork::uses).orElse(List.of());
    return uses.isEmpty()
        ? new Problem.Malformed(project.place(), "expected a go.mod file, found none").exception()
        : new Problem.Refused(
                project.place() + " is a workspace, and no module",
                "give the directory of one of its modules: "
                    + uses.stream()
                        .sorted(Comparator.comparing(String::length))
                        .limit(MOST_LISTED)
                        .collect(joining(", ", "", uses.size() > MOST_LISTED ? ", ..." : "")))
            .exception();
  }

  /**
   * A go.work replaces each module that it uses by its directory, whether or not go.mod requires
   * it.
   */
  private static GoMod inWorkspace(SourceProject project, GoMod mod) {
    Optional<SourceProject> root = Projects.holding(project, "go.work");
    if (root.isEmpty()) {
      return mod;
    }
    String own = project.pathFrom(root.get());
    List<String> uses =
        root.get().text("go.work").map(GoWork::uses).orElse(List.of()).stream()
            .map(Projects::normalized)
            .toList();
    if (!uses.contains(own)) {
      return mod;
    }
    Set<String> imported =
        ModuleSource.read(project::tree, mod).files().values().stream()
            .flatMap(file -> file.imports().stream())
            .collect(Collectors.toSet());
    List<GoMod.Replace> replaces = new ArrayList<>();
    for (String use : uses) {
      Projects.at(root.get(), use)
          .flatMap(member -> Projects.parse(member, "go.mod", GoModParser::parse))
          .map(GoMod::module)
          .filter(
              path ->
                  !use.equals(own)
                      && (mod.required(path).isPresent()
                          || imported.stream()
                              .anyMatch(
                                  name ->
                                      ModulePaths.contains(path, name)
                                          && !(ModulePaths.contains(path, mod.module())
                                              && ModulePaths.contains(mod.module(), name)))))
          .ifPresent(
              path ->
                  replaces.add(
                      new GoMod.Replace(
                          new GoMod.Coordinate(path, ""),
                          new GoMod.Coordinate(
                              ModulePaths.contains(own, use)
                                  ? ModulePaths.below(own, use)
                                  : "../".repeat(ModulePaths.prefixes(own).size()) + use,
                              ""))));
    }
    replaces.addAll(mod.replaces());
    return mod.with(mod.requires(), replaces);
  }

  /**
   * As for the go command, the module's own tag is its version, and any other commit has a
   * pseudo-version.
   */
  private static GoProject ofRevision(RepositoryProject project, GoMod mod) {
    String path = mod.module();
    Remote remote = project.remote();
    Checkout checkout = remote.require(project.revision());
    Repository repository =
        new Repository(
            "git",
            remote.url(),
            ModulePaths.withoutMajor("/" + project.directory()).replaceFirst("^/", ""));
    List<String> tags =
        remote.tags().contains(project.revision())
            ? List.of(project.revision())
            : remote.tagsAt(checkout.commit());
    Optional<String> tagged = Semver.newest(versions(repository, tags));
    // Programs are often tagged in other ways than the go command knows.
    Optional<String> foreign =
        project
            .taggedVersion()
            .filter(
                version ->
                    tagged.isEmpty()
                        && project.directory().isEmpty()
                        && tags.contains(project.revision()));
    String version =
        tagged.or(() -> foreign).orElseGet(() -> pseudo(remote, repository, path, checkout));
    Source source =
        foreign.isPresent()
            ? project.source(version)
            : new Source.Checkout(
                remote.url(),
                tagged.isPresent()
                    ? OriginFinder.refOfTag(repository)
                    : OriginFinder.refOfVersion(repository),
                checkout.hash(),
                false);
    return new GoProject(
        mod,
        new Projects.Version(version, List.of()),
        origin(project, path, source, project.directory()));
  }

  /** The versions among some tags that are the module's own. */
  private static List<String> versions(Repository repository, List<String> tags) {
    return tags.stream()
        .flatMap(
            tag ->
                Stream.of(ModuleVersions.plain(tag.substring(tag.lastIndexOf('/') + 1)))
                    .filter(
                        version ->
                            Semver.parse(version).isPresent()
                                && tag.equals(repository.tag(version))))
        .toList();
  }

  /** It builds on the newest release if that came before, so that it is the newer of the two. */
  private static String pseudo(
      Remote remote, Repository repository, String path, Checkout checkout) {
    String plain = ModuleVersions.plain(ModuleVersions.pseudo(path, checkout));
    return versions(repository, remote.tags()).stream()
        .flatMap(version -> Semver.parse(version).stream())
        .filter(
            base ->
                !base.isPrerelease()
                    && ModulePaths.major(path).orElse(Math.min(1, base.major())) == base.major())
        .max(Comparator.naturalOrder())
        .filter(
            base ->
                remote
                    .checkout(
                        repository.tag(base.major() + "." + base.minor() + "." + base.patch()))
                    .filter(release -> remote.isLater(checkout, release))
                    .isPresent())
        .map(
            base ->
                base.major()
                    + "."
                    + base.minor()
                    + "."
                    + (base.patch() + 1)
                    + "-0."
                    + plain.substring(plain.indexOf('-') + 1))
        .orElse(plain);
  }

  private static Origin origin(
      SourceProject project, String path, Source source, String directory) {
    return new Origin(
        source,
        project
            .repository()
            .orElse(
                ModulePaths.isRemote(path)
                    ? "https://" + Repositories.forgeRoot(path).orElse(path)
                    : ""),
        project.directory(),
        directory,
        project::tree,
        () -> Projects.topFiles(project),
        Optional.of(project),
        release -> {
          OriginFinder.unpackingFrom(directory, path).ifPresent(release::amend);
          if (project.place().endsWith(".zip")) {
            release.dependency(Dependency.UNZIP);
          }
        });
  }
}
