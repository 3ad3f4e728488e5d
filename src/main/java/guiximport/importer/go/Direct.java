package guiximport.importer.go;

import guiximport.importer.common.Semver;
import guiximport.net.Download;
import guiximport.source.Selection;
import guiximport.source.git.Checkout;
import guiximport.source.git.Git;
import guiximport.source.git.Remote;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** GOPROXY's {@code direct}: versions are read from the module's own Git repository. */
record Direct(Repositories repositories, Git git) implements Server {
  private record Place(String path, Repository repository, Remote remote) {
    /** The module's go.mod at a commit; empty if the module is not there. */
    Optional<GoMod> goMod(Checkout checkout) {
      String directory = repository.directoryIn(checkout, path);
      Optional<GoMod> written =
          checkout
              .tree(directory, Selection.whole("go\\.mod"))
              .text("go.mod")
              .map(GoModParser::parse);
      if (!ModulePaths.withoutMajor(path).equals(path)) {
        return written.filter(
            mod -> ModulePaths.major(mod.module()).equals(ModulePaths.major(path)));
      }
      return directory.isEmpty()
          ? written.or(() -> Optional.of(GoModParser.parse("module " + path)))
          : written;
    }

    /** The module's tags, less their directory. */
    Stream<String> ownTags() {
      return remote.tags().stream()
          .map(
              tag ->
                  repository.directory().isEmpty()
                      ? tag
                      : ModulePaths.below(repository.directory(), tag));
    }

    Optional<Checkout> checkout(String revision) {
      return remote.checkout(
          Semver.parse(revision).isPresent()
              ? ModuleVersions.commit(revision).orElse(repository.tag(revision))
              : revision);
    }
  }

  private Optional<Place> place(String path) {
    return repositories
        .find(path)
        .filter(Repository::isPublicGit)
        .flatMap(
            repository ->
                git.open(repository.url()).map(remote -> new Place(path, repository, remote)));
  }

  @Override
  public List<String> versions(String path) {
    Optional<Long> major = ModulePaths.major(path);
    return place(path).stream()
        .flatMap(Place::ownTags)
        .filter(
            tag ->
                tag.startsWith("v")
                    && Semver.parse(tag)
                        .filter(
                            version ->
                                version.build().isEmpty()
                                    && major.orElse(version.major()) == version.major())
                        .isPresent())
        .map(version -> ModuleVersions.canonical(path, version))
        .toList();
  }

  @Override
  public Optional<Info> latest(String path) {
    return info(path, "HEAD");
  }

  @Override
  public Optional<Info> info(String path, String revision) {
    return place(path)
        .flatMap(
            place ->
                place
                    .checkout(revision)
                    .filter(checkout -> place.goMod(checkout).isPresent())
                    .map(
                        checkout ->
                            new Info(
                                Semver.parse(revision).isPresent()
                                    ? revision
                                    : ModuleVersions.pseudo(path, checkout),
                                place.repository(),
                                checkout.commit())));
  }

  @Override
  public Optional<GoMod> goMod(String path, String version) {
    return place(path).flatMap(place -> place.checkout(version).flatMap(place::goMod));
  }

  @Override
  public Optional<Download> zip(String path, String version) {
    return Optional.empty();
  }

  @Override
  public String toString() {
    return "its own host";
  }
}
